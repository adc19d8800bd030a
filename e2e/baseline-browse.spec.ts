import { BASELINE, BASELINED, entry, generated, openBaseline } from './support/baselines.ts';
import { expect, test } from './support/test.ts';

test('a baseline alone is browsed, filtered and explained', async ({ app, page }) => {
  await app.paste(await generated(BASELINED, 'baseline.php'));
  await expect(app.status).toHaveText('5 entries for 7 errors');
  await app.expectAccessible();

  await page.getByRole('button', { name: 'missingType.return 3' }).click();
  await expect(app.status).toHaveText('3 of 5 entries for 3 errors');
  await page.getByRole('group', { name: 'Treemap by folder' }).getByRole('button', { name: 'Cart/' }).click();
  await expect(app.filter).toHaveValue('id:missingType.return path:src/Cart/');

  await expect(app.detail).toContainText('::add() has no return type specified.');
  await page.keyboard.press('j');
  await expect(app.detail).toContainText('::clear() has no return type specified.');
  await expect(app.detail.getByRole('heading', { name: 'How to fix it' })).toBeVisible();
  await app.expectAccessible();
});

test('a pasted "was not matched" line finds its entry from any tab', async ({ app, page }) => {
  await openBaseline(app, page);
  await app.showTab('Config');
  await app.paste(`  Ignored error pattern #^Undefined variable\\: \\$tax$# (variable.undefined) in path
         /builds/shop/src/Billing/Invoice.php was not matched in reported errors.`);
  await expect(app.status).toHaveText('1 of 5 entries for 3 errors');
  await expect(entry(page, '$tax')).toBeVisible();
  await expect(app.detail).toContainText(`${BASELINE}:9`);
});

test('a folder that is only a split baseline is read through its loader', async ({ app }) => {
  await app.openFolder({
    '_loader.neon': 'includes:\n\t- return.type.neon\n',
    'return.type.neon': await generated(BASELINED.slice(0, 2), 'baselines/return.type.neon'),
  });
  await app.showTab('Baseline');
  await expect(app.status).toHaveText('2 entries for 2 errors');
});
