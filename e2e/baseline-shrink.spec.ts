import { BASELINE, BASELINED, button, entry, ERRORS, generated, openBaseline, saveEdits } from './support/baselines.ts';
import { expect, test } from './support/test.ts';

const { total, tax, send, add, clear, fresh } = ERRORS;

test('one click drops what is fixed and never adds', async ({ app, page }) => {
  const disk = await openBaseline(app, page, { report: [total, tax, add, add, clear, fresh] });
  await expect(entry(page, '$tax')).toContainText('under count');
  await expect(entry(page, 'send()')).toContainText('stale');
  await expect(entry(page, 'add()')).toContainText('over count');
  await expect(
    page.getByText('PHPStan would report 5 errors: 2 in the code, 3 about the baseline itself'),
  ).toBeVisible();
  await app.expectAccessible();

  await button(page, 'Shrink 2').click();
  await expect(
    page.getByText('PHPStan would report 3 errors (was 5): 2 in the code, 1 about the baseline itself'),
  ).toBeVisible();
  await expect(app.detail.locator('.monaco-diff-editor')).toContainText('count: 1');
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated([total, tax, add, clear]));
  await expect(app.status).toHaveText('4 entries for 4 errors');
});

test('a report made with the baseline shrinks by its notices alone', async ({ app, page }) => {
  const notice =
    'src/Billing/Invoice.php | Ignored error pattern #^Undefined variable\\: \\$tax$# (variable.undefined) in path /app/src/Billing/Invoice.php was not matched in reported errors. | ignore.unmatched';
  const disk = await openBaseline(app, page, { report: [notice, fresh] });
  await button(page, 'Shrink 1').click();
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated([total, send, add, clear]));
  await expect(button(page, 'Shrink')).toBeDisabled();
});

test('a report of uncertain kind or reach is asked about first', async ({ app, page }) => {
  await openBaseline(app, page, { report: [fresh] });
  await expect(page.getByText('Was this report made with the baseline in force?')).toBeVisible();
  await expect(button(page, 'Shrink')).toBeDisabled();
  await app.expectAccessible();

  await button(page, 'No, made without it').click();
  await expect(button(page, 'Shrink')).toBeDisabled();
  await button(page, 'Only the files that it names').click();
  await expect(button(page, 'Shrink 2')).toBeEnabled();
  await expect(entry(page, 'send()')).toContainText('cannot tell');
});

test('a stale entry follows the error that it nearly fits', async ({ app, page }) => {
  const report = [total.replace('returns string', 'returns null'), tax, tax, tax, send, add, clear];
  const disk = await openBaseline(app, page, { report });
  await entry(page, 'message changed?').click();
  await button(page, 'Update the entry to it').click();
  await expect(page.getByText('PHPStan would report no errors')).toBeVisible();
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated(report));
});

test('errors added from an ordinary report do not make the other entries look fixed', async ({ app, page }) => {
  const disk = await openBaseline(app, page, { report: [fresh] });
  await app.showTab('Errors');
  await app.filter.fill('is:new');
  await button(app.detail, 'Add to baseline').click();
  await app.showTab('Baseline');
  await saveEdits(page);

  await button(page, 'Summary').click();
  await page.getByLabel('What the run covered').selectOption('whole');
  await expect(page.getByText('Was this report made with the baseline in force?')).toBeVisible();
  await expect(button(page, 'Shrink')).toBeDisabled();
  await button(page, 'No, made without it').click();
  await page.getByLabel('Whether the baseline was in force').selectOption('with');
  await expect(entry(page, 'send()')).not.toContainText(/stale|cannot tell/);
  await expect(button(page, 'Shrink')).toBeDisabled();
  expect(await disk.read(BASELINE)).toBe(await generated([...BASELINED, fresh]));
});
