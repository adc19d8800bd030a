import { BASELINE, BASELINED, button, entry, ERRORS, generated, openBaseline, saveEdits } from './support/baselines.ts';
import { expect, test } from './support/test.ts';

const { total, tax, send, fresh } = ERRORS;

test('several entries become one rule, after a look at what else it hides', async ({ app, page }) => {
  const disk = await openBaseline(app, page, { report: [...BASELINED, fresh] });
  await page.getByRole('combobox', { name: 'Group' }).selectOption('file');
  await entry(page, 'src/Cart/Cart.php').click();
  await button(page, 'Replace by one rule').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('textbox', { name: 'Message' })).toHaveValue(
    'Method App\\Cart\\Cart::**() has no return type specified.',
  );
  await expect(dialog).toContainText('Covers 2 of the 2 entries');
  await expect(dialog.getByRole('list', { name: 'Also fits 1 new error' })).toContainText('empty()');
  await app.expectAccessible();

  await button(dialog, 'Replace 2 entries').click();
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated([total, tax, tax, tax, send]));
  expect(await disk.read('phpstan.neon')).toContain(`	ignoreErrors:
		-
			message: '#^Method App\\\\Cart\\\\Cart\\:\\:.*\\(\\) has no return type specified\\.$#'
			identifier: missingType.return
			path: src/Cart/Cart.php
`);
});

test('the pattern editor warns of slips and refuses what PHP would', async ({ app, page }) => {
  await openBaseline(app, page);
  await entry(page, '$tax').dblclick();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: 'Regular expression' }).check();
  await dialog.getByRole('textbox', { name: 'Pattern' }).fill('#variable: $tax#');
  await expect(dialog).toContainText('"$" means the end of the message');
  await expect(dialog).toContainText('Misses 1 entry');
  await dialog.getByRole('textbox', { name: 'Pattern' }).fill('#variable (#');
  await expect(dialog).toContainText('PHP refuses this pattern');
  await expect(button(dialog, 'Apply')).toBeDisabled();
});
