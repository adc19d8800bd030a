import { baselineOf, createShop, FAULTS, FILES, PHPSTAN, phpClass } from '../src/cli/phpstan/fixtures/shop.ts';
import { button, saveEdits } from './support/baselines.ts';
import { withServer } from './support/command.ts';
import { expect, test } from './support/test.ts';

test.slow(Boolean(process.env.STRATA_PHPSTAN), 'A real PHPStan compiles its container for each project.');

const barOf = (page) => page.getByRole('region', { name: 'PHPStan', exact: true });
const errorsOf = (page) => page.getByRole('tree', { name: 'Reported errors' });

async function watchShop(page, shop, work) {
  await withServer({ paths: [shop.folder, '--watch', '--phpstan', PHPSTAN] }, async (url, server) => {
    await page.goto(url);
    await work(server);
  }).finally(shop.remove);
}

test('the page opens during the run, shows what is hidden, and a fixed error is shrunk', async ({ app, page }) => {
  const shop = createShop();
  shop.hold();
  await watchShop(page, shop, async () => {
    await expect(barOf(page).getByRole('progressbar')).toBeVisible();
    await button(page, 'Cancel').click();
    await expect(barOf(page)).toContainText('The run was cancelled');
    shop.release();
    await button(page, 'Run again').click();
    await expect(app.status).toHaveText('1 error');

    await page.getByLabel('Show the 4 errors that the baseline and ignoreErrors hide').check();
    await errorsOf(page).getByText('strlen').click();
    await expect(app.detail).toContainText(/src\/Cart.php:11.*Hidden by an entry in phpstan.neon/s);
    await app.expectAccessible();

    await app.showTab('Baseline');
    await app.filter.fill('missing');
    await expect(app.detail).toContainText(/line 9.*line 10/s);
    shop.write({ 'src/Cart.php': phpClass('Cart', 'echo $missing;', 'echo strlen(12);') });
    await expect(barOf(page)).toContainText('1 fixed');
    await button(page, 'Shrink 1').click();
    await saveEdits(page);
    expect(shop.read('phpstan-baseline.neon')).toBe(
      baselineOf(['missing', 1, 'src/Cart.php'], ['absent', 1, 'src/Till.php']),
    );
    await expect(barOf(page)).not.toContainText('old result');
  });
});

test('a save keeps the filter, the selection, the scroll position and pending edits', async ({ app, page }) => {
  const many = Array.from({ length: 150 }, () => 'echo $unknown;');
  const shop = createShop({ 'src/Yard.php': phpClass('Yard', ...many) });
  await watchShop(page, shop, async () => {
    await errorsOf(page).getByRole('treeitem', { name: /^10\b/ }).first().click();
    await button(page, 'Add to baseline').click();
    await app.filter.fill('path:src/Yard.php');
    // The filter lets every error pass only while the pending edit hides the one in another file.
    await expect(app.status).toHaveText('150 errors');
    await errorsOf(page).getByRole('treeitem', { name: /^12\b/ }).click();
    await errorsOf(page).evaluate((list) => list.scrollTo(0, 2000));

    shop.write({ 'src/Yard.php': phpClass('Yard', 'echo $absent;', '', ...many) });
    await expect(barOf(page)).toContainText('1 new');
    await expect(app.status).toHaveText('151 errors');
    await expect(app.detail).toContainText('src/Yard.php:14');
    await expect(app.filter).toHaveValue('path:src/Yard.php');
    expect(await errorsOf(page).evaluate((list) => list.scrollTop)).toBe(2000);
  });
});

test('the what-if for the level lists what a real run adds', async ({ app, page }) => {
  await watchShop(page, createShop(), async () => {
    await app.showTab('Config');
    await page.getByRole('combobox', { name: 'Level' }).selectOption('7');
    await expect(page.getByText('Level 7 adds 1 error')).toBeVisible({ timeout: 60_000 });
    await button(page, 'List them').click();
    await expect(app.status).toHaveText('1 error');
    await expect(app.detail).toContainText('function abs expects');
  });
});

test('a refused config leads to its line, and the old result stays but shrinks nothing', async ({ app, page }) => {
  const shop = createShop({ 'src/Till.php': phpClass('Till') });
  await watchShop(page, shop, async (server) => {
    await app.showTab('Baseline');
    await expect(button(page, 'Shrink 1')).toBeEnabled();
    shop.write(FAULTS.config);
    await expect(barOf(page)).toContainText(/old result.*refused its config.*levle/s);
    await expect(button(page, 'Shrink 1')).toBeDisabled();
    await button(page, 'Show phpstan.neon:5').click();
    await expect(app.detail).toContainText('levle');

    shop.write({ 'phpstan.neon': FILES['phpstan.neon'] });
    await app.showTab('Baseline');
    await expect(button(page, 'Shrink 1')).toBeEnabled();
    server.kill();
    await expect(barOf(page)).toContainText('old result');
    await button(page, 'Shrink 1').click();
    await expect(page.getByText('Nothing was changed')).toBeVisible();
    expect(await app.stored()).not.toContain('totals');
  });
});
