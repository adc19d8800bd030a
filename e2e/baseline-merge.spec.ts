import { BASELINE, BASELINED, button, ERRORS, generated, openBaseline, saveEdits } from './support/baselines.ts';
import { expect, test } from './support/test.ts';

const { total, tax, send, add, clear, fresh } = ERRORS;

test('conflict markers are merged by entry, and what both sides changed is reviewed', async ({ app, page }) => {
  const conflict = ['<<<<<<< HEAD', 4, '||||||| base', 5, '=======', 3, '>>>>>>> other'].map((line) =>
    typeof line === 'number' ? `\t\t\tcount: ${line}` : line,
  );
  const conflicted = (await generated(BASELINED)).replace('\t\t\tcount: 3', conflict.join('\n'));
  const disk = await openBaseline(app, page, { files: { [BASELINE]: conflicted } });
  await expect(app.status).toHaveText('5 entries for 6 errors');

  await button(page, 'Review 1 entry that both sides changed').click();
  await expect(page.getByRole('radio', { name: 'merged: 2' })).toBeChecked();
  await app.expectAccessible();
  await page.getByRole('radio', { name: 'theirs: 3' }).click();
  await expect(page.getByRole('radio', { name: 'theirs: 3' })).toBeChecked();
  await button(page, 'Done').click();
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated(BASELINED));
});

test('without git or a base section, the banner says that fixed entries may be back', async ({ app, page }) => {
  const conflict = '<<<<<<< HEAD\n\t\t\tcount: 3\n=======\n\t\t\tcount: 2\n>>>>>>> other';
  await app.openFiles({ [BASELINE]: (await generated(BASELINED)).replace('\t\t\tcount: 3', conflict) });
  await expect(page.getByText('fixed entries may have come back')).toBeVisible();
});

test('several baselines give a trend and a diff by entry', async ({ app, page }) => {
  await app.openFiles({
    'baseline-1.neon': await generated(BASELINED),
    'baseline-2.neon': await generated([total, tax, tax, send, add, clear]),
    'baseline-3.php': await generated([tax, add, clear, fresh], 'baseline.php'),
  });
  await button(page, 'Summary').click();
  await expect(page.getByRole('img', { name: 'Errors over time: 7, 6, 4' })).toBeVisible();
  await button(page, 'Move baseline-2.neon earlier').click();
  await expect(page.getByRole('img', { name: 'Errors over time: 6, 7, 4' })).toBeVisible();
  await button(page, 'Move baseline-2.neon later').click();
  await page.getByLabel('File to show').selectOption('baseline-1.neon');
  await expect(app.status).toHaveText('5 entries for 7 errors');

  await button(page, 'Compare').click();
  await expect(page.getByRole('dialog')).toContainText('1 added, 2 removed, 1 recounted');
  await expect(page.getByRole('listbox', { name: 'Differences' }).getByRole('option').first()).toContainText('empty()');
  await app.expectAccessible();
});
