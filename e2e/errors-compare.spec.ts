import { SHOP } from './support/reports.ts';
import { expect, test } from './support/test.ts';

const LATER = `/ci/src/Billing/Invoice.php:40:Access to an undefined property Shop\\Order::$items.
/ci/src/Billing/Invoice.php:48:Access to an undefined property Shop\\Order::$items.
/ci/src/Billing/Invoice.php:50:Undefined variable: $tax
/ci/src/Cart.php:2:Access to an undefined property Shop\\Order::$items.
/ci/src/Cart.php:24:Method Shop\\Cart::sum() has no return type specified.
`;

test.beforeEach(async ({ app }) => {
  await app.openFiles({ 'before.json': SHOP, 'after.txt': LATER });
  await expect(app.status).toHaveText('5 errors');
});

test('reports stand side by side, to switch between, view together or close', async ({ app, page }) => {
  await page.getByRole('button', { name: 'before.json 6' }).click();
  await expect(app.status).toHaveText('6 errors');
  await page.getByRole('button', { name: 'Together' }).click();
  await expect(app.status).toHaveText('11 errors');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Close before.json' }).click();
  await expect(app.status).toHaveText('5 errors');
});

test('a report that is loaded is shown, whichever was chosen before', async ({ app, page }) => {
  await page.getByRole('button', { name: 'before.json 6' }).click();
  await app.paste('Undefined variable: $a');
  await expect(app.status).toHaveText('1 error');
});

test('two runs compare as new, fixed and unchanged, whatever the lines', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Compare' }).click();
  await expect(page.getByRole('radio', { name: '4 unchanged' })).toBeAttached();
  await page.getByRole('radio', { name: '2 fixed' }).check();
  const errors = page.getByRole('treeitem', { level: 2 });
  await expect(errors).toHaveText([/Cannot call method.*fixed/, /Parameter #1.*fixed/]);
  await app.expectAccessible();
  await page.getByRole('radio', { name: '1 new' }).check();
  await expect(app.filter).toHaveValue('is:new');
  await expect(errors).toHaveText([/Undefined variable: \$tax.*new/]);
  await page.getByRole('button', { name: 'Compare' }).click();
  await expect(app.status).toHaveText('5 errors');
});
