import { SHOP } from './support/reports.ts';
import { expect, test } from './support/test.ts';

test.beforeEach(async ({ app }) => {
  await app.paste(SHOP);
  await expect(app.status).toHaveText('6 errors');
});

test('the filter narrows the list as it is typed', async ({ app, page }) => {
  await page.keyboard.press('/');
  await page.keyboard.type('path:src/* class:Order -items');
  await expect(app.status).toHaveText('1 of 6 errors');
  await expect(page.getByRole('treeitem')).toHaveText([/Rate\.php/, /Cannot call method total\(\)/]);
  await app.filter.fill('nowhere');
  await page.getByRole('button', { name: 'Show everything' }).click();
  await expect(app.status).toHaveText('6 errors');
});

test('keys and values are completed', async ({ app, page }) => {
  await app.filter.pressSequentially('cl');
  await page.getByRole('option', { name: 'class:' }).click();
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['Shop\\Order4', 'Shop\\Cart2']);
  await app.expectAccessible();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(app.filter).toHaveValue('class:Shop\\Cart ');
  await expect(app.status).toHaveText('2 of 6 errors');
});

test('a wrong term says what it takes', async ({ app, page }) => {
  await app.filter.fill('is:new ');
  await expect(page.getByText(/is:new needs a baseline, or another run to compare with/)).toBeVisible();
  await app.filter.fill('level:high');
  await expect(page.getByText(/level: takes 0 to 10/)).toBeVisible();
  await app.expectAccessible();
});

test('bars filter on click, add up, and exclude with Alt', async ({ app, page }) => {
  const bar = (name) => page.getByRole('region', { name: 'Overview' }).getByRole('button', { name });
  await bar('property.notFound 3').click();
  await expect(app.status).toHaveText('3 of 6 errors');
  await bar('argument.type 1').click();
  await expect(app.status).toHaveText('4 of 6 errors');
  await expect(bar('argument.type 1')).toHaveAttribute('aria-pressed', 'true');
  await bar('Access to an undefined property').click({ modifiers: ['Alt'] });
  await expect(app.status).toHaveText('1 of 6 errors');
  await app.filter.fill('');
  await app.filter.blur();
  await bar('Level 6 1').click();
  await expect(app.filter).toHaveValue('level:6');
});

test('the treemap goes down the folders and back', async ({ app, page }) => {
  const treemap = page.getByRole('group', { name: 'Treemap by folder' });
  await treemap.getByRole('button', { name: 'src/: 5' }).click();
  await treemap.getByRole('button', { name: 'Billing/: 3' }).click();
  await expect(app.filter).toHaveValue('path:src/Billing/');
  await expect(app.status).toHaveText('3 of 6 errors');
  await page.getByRole('button', { name: 'All folders' }).click();
  await expect(app.status).toHaveText('6 errors');
});

test('Fix first names the symbol behind the most errors', async ({ app, page }) => {
  await page.getByRole('button', { name: /Order::\$items ?: 3 errors in 2 files/ }).click();
  await expect(app.status).toHaveText('3 of 6 errors');
});

test('a name in a message filters by it', async ({ app, page }) => {
  await page.getByRole('treeitem', { name: /Cannot call method/ }).click();
  await app.detail.locator('[data-message]').getByRole('button', { name: 'Shop\\Order', exact: true }).click();
  await expect(app.filter).toHaveValue('class:Shop\\Order');
  await expect(app.status).toHaveText('4 of 6 errors');
});
