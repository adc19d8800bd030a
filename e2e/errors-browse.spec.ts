import { jsonReport, SHOP } from './support/reports.ts';
import { expect, test } from './support/test.ts';

const place = (app) => app.detail.getByRole('heading').first();

test('errors are grouped by file, folder, identifier or shape', async ({ app, page }) => {
  await app.paste(SHOP);
  const groups = page.getByRole('treeitem', { level: 1 });
  await expect(groups).toHaveText([
    'src/Billing/Invoice.php2',
    'src/Billing/Tax/Rate.php1',
    'src/Cart.php2',
    'tests/CartTest.php1',
  ]);
  const groupBy = (name) => page.getByRole('combobox', { name: 'Group' }).selectOption(name);
  const sort = page.getByRole('combobox', { name: 'Sort' });
  await sort.selectOption('count');
  await expect(groups.nth(1)).toHaveText('src/Cart.php2');
  await sort.selectOption('name');
  await groupBy('folder');
  await expect(groups).toHaveText(['src/2', 'src/Billing/2', 'src/Billing/Tax/1', 'tests/1']);
  await groupBy('identifier');
  await sort.selectOption('count');
  await expect(groups.first()).toHaveText('property.notFound3');
  await groupBy('shape');
  await expect(groups.first()).toHaveText('Access to an undefined property ….3');
  await groups.first().click();
  await expect(page.getByRole('treeitem', { level: 2 })).toHaveCount(3);
});

test('j and k go from error to error, and Enter to the detail', async ({ app, page }) => {
  await app.paste(SHOP);
  await expect(app.status).toHaveText('6 errors');
  await expect(place(app)).toHaveText('src/Billing/Invoice.php:12');
  expect(page.url()).not.toContain('sel');
  for (const key of 'jj') await page.keyboard.press(key);
  await expect(place(app)).toHaveText('src/Billing/Tax/Rate.php:7');
  for (const key of 'kkk') await page.keyboard.press(key);
  await expect(place(app)).toHaveText('src/Billing/Invoice.php:12');
  await app.expectAccessible();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('treeitem').first()).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('End');
  await expect(place(app)).toHaveText('tests/CartTest.php:5');
  await page.keyboard.press('Enter');
  await expect(app.detail).toBeFocused();
});

test('the URL brings back the filter and the selection, far down a long list', async ({ app, page }) => {
  const rows = Array.from({ length: 5000 }, (_, i) => [
    `/app/src/F${1000 + (i >> 3)}.php`,
    i + 1,
    'a.b',
    `Variable $v${i} might not be defined.`,
  ]);
  await app.openFiles({ 'report.json': jsonReport(rows) });
  await app.filter.fill('-$v0');
  await expect(app.status).toHaveText('4,999 of 5,000 errors');
  await page.getByRole('tree').press('End');
  await expect(place(app)).toHaveText('src/F1624.php:5000');
  expect(await page.getByRole('treeitem').count()).toBeLessThan(60);

  await page.reload();
  await expect(app.status).toHaveText('4,999 of 5,000 errors');
  await expect(page.getByRole('treeitem', { selected: true })).toContainText('$v4999');
  await page.goBack();
  await expect(place(app)).toHaveText('src/F1000.php:2');
  await page.goBack();
  await expect(app.status).toHaveText('5,000 errors');
});

test('the view fits a phone, in the dark', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.paste(SHOP);
  await page.getByRole('treeitem', { name: /Cannot call method/ }).click();
  await expect(place(app)).toBeInViewport();
  await page.getByText('Overview').click();
  await page.getByRole('button', { name: /^Likely bugs/ }).click();
  await expect(app.status).toHaveText('3 of 6 errors');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await app.expectAccessible();
});
