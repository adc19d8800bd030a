import { BASELINE, BASELINED, button, ERRORS, generated, openBaseline, saveEdits } from './support/baselines.ts';
import { expect, test } from './support/test.ts';

test('a new error is added from Errors, and a baselined one leads to its entry', async ({ app, page }) => {
  const report = [...BASELINED, ERRORS.fresh];
  const disk = await openBaseline(app, page, { report });
  await app.showTab('Errors');
  await app.filter.fill('is:new');
  await expect(app.status).toHaveText('1 of 8 errors');
  await button(app.detail, 'Add to baseline').click();
  await expect(app.status).toHaveText('0 of 8 errors');

  await app.filter.fill('empty()');
  await button(app.detail, 'Show the entry').click();
  await expect(app.detail).toContainText('added, not yet saved');
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated(report));
});

test('a wrapped message of a pasted table is added once it is confirmed', async ({ app, page }) => {
  const disk = await openBaseline(app, page);
  const rule = ` ------ ${'-'.repeat(50)}`;
  const table = [
    rule,
    '  Line   Cart/Cart.php',
    rule,
    '  14     Method App\\Cart\\Cart::empty() has no return type',
    '         specified.',
    '         🪪  missingType.return',
    rule,
    ' [ERROR] Found 1 error',
  ];
  await app.openFiles({ 'job.log': table.join('\n') });
  await app.filter.fill('empty()');
  await button(app.detail, /^Add to (the )?baseline/).click();
  await expect(page.getByRole('list', { name: 'Errors to check' })).toContainText('return type specified.');
  await app.expectAccessible();
  await button(page, 'Add 1 error').click();
  await expect(page.getByText('Added 1 error to the baseline')).toBeVisible();
  await app.showTab('Baseline');
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated([...BASELINED, ERRORS.fresh]));
});
