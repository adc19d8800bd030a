import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './support/test.ts';

const PROJECT = {
  'composer.json': '{"require": {"laravel/framework": "^12.0"}, "autoload": {"psr-4": {"App\\\\": "app/"}}}',
  '.env': 'API_URL=https://bot:tr0ub4dor@api.test:8443/v2\nWORKERS=4\n',
  '.env.production': 'API_URL=api.example\nPAGE_SIZE=50\nWORKERS=many\n',
  'config/shop.php': "<?php return [\n  'page_size' => env('PAGE_SIZE', 20),\n  'api' => env('API_URL'),\n];",
  'app/ShopConfig.php': `<?php namespace App;
    class ShopConfig { function __construct(int $pageSize, Mail $mail, float $vatRate = 0.2) {} }`,
  'app/Mail.php': '<?php namespace App; class Mail { function __construct(string $fromName, ?int $port) {} }',
};

const fileOf = (...expectations) => JSON.stringify({ version: 1, expectations });
const showExpectations = (page) => page.getByRole('radio', { name: 'Expectations' }).check();
const rows = (page) => page.getByRole('listbox', { name: 'Expectations by environment' }).getByRole('option');

async function act(page, name) {
  await page.getByRole('button', { name: 'Actions on the expectations' }).click();
  await page.getByRole('menuitem', { name }).click();
}

async function addExpectation(app, key, suggested) {
  await app.filter.fill(key);
  await expect(app.detail.getByRole('heading', { name: key })).toBeVisible();
  await app.detail.getByRole('button', { name: 'Add an expectation' }).click();
  await expect(app.detail.getByRole('combobox', { name: 'Check' })).toHaveValue(suggested);
  await app.expectAccessible();
  await app.detail.getByRole('button', { name: 'Add', exact: true }).click();
  return app.detail.getByRole('group', { name: suggested });
}

test('adds expectations to keys, sees them in every environment, and saves them', async ({ app, page }) => {
  const disk = await app.dropWritableFolder(PROJECT);
  await app.showTab('Config');
  const size = await addExpectation(app, 'shop.page_size', 'getInt');
  await expect(size).toContainText('shop.page_size must be int, but is string.');
  await expect(size.getByRole('button', { name: '.env.production:2' })).toBeVisible();

  const api = await addExpectation(app, 'shop.api', 'ServiceUrl');
  await expect(api.getByRole('list', { name: 'Parts' })).toContainText('getEffectivePort 8443');
  await expect(page.locator('body')).not.toContainText('tr0ub4dor');

  await showExpectations(page);
  await expect(app.status).toHaveText('2 expectations, 2 failing');
  await app.expectAccessible();
  await rows(page).first().click();
  await app.detail.getByRole('button', { name: 'Remove getInt' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByText('not saved')).toBeHidden();
  expect(JSON.parse(await disk.read('strata-expect.json'))).toEqual({
    version: 1,
    expectations: [{ key: 'shop.api', check: 'ServiceUrl' }],
  });
  await expect(app.status).toHaveText('1 expectation, 1 failing');
});

test('reads expectations from a config class, and shows a skeleton of what is missing', async ({ app, page }) => {
  await app.openFolder(PROJECT);
  await app.showTab('Config');
  await showExpectations(page);
  await page.getByRole('button', { name: 'Read expectations from a PHP class' }).click();
  await expect(page.getByLabel('Built from the key')).toHaveValue('shop');
  await expect(page.getByLabel('Keys are in snake_case')).toBeChecked();
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Add 5 expectations' }).click();

  await app.filter.fill('fail');
  await expect(app.status).toHaveText('2 of 5 expectations, 2 failing');
  await rows(page).filter({ hasText: 'from_name' }).click();
  await expect(app.detail).toContainText('shop.mail.from_name must be string, but is not set.');

  await act(page, 'Show a skeleton');
  await expect(page.getByRole('textbox', { name: 'Skeleton' })).toHaveValue(
    /'from_name' => '',\s+'port' => null,[^]*'vat_rate' => 0\.2/,
  );
  await app.expectAccessible();
});

test("takes the project's file, loads another, adds an expectation by name and downloads them all", async ({
  app,
  page,
}) => {
  await app.openFolder({ ...PROJECT, 'strata-expect.json': fileOf({ variable: 'WORKERS', check: 'typedEnv.getInt' }) });
  await app.showTab('Config');
  await showExpectations(page);
  await rows(page).first().click();
  await expect(app.detail).toContainText('WORKERS must be int, but is string once it is cast.');

  const folder = app.writeFolder({
    'bad.json': fileOf({ key: 'a', check: 'nope' }),
    'good.json': fileOf({ key: 'shop', check: 'hash' }),
  });
  for (const [name, notice] of [
    ['bad.json', 'names no check'],
    ['good.json', 'Loaded 1 expectation'],
  ]) {
    const chooser = page.waitForEvent('filechooser');
    await act(page, 'Load a file');
    await (await chooser).setFiles(path.join(folder, name));
    await expect(page.getByText(notice)).toBeVisible();
  }

  await act(page, 'Add an expectation by name');
  await page.getByLabel('Dotted path').fill('shop.retries');
  await page.getByRole('combobox', { name: 'Check' }).selectOption('getIntOr');
  await page.getByLabel('Default (int)').fill('3');
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(app.status).toHaveText('3 expectations, 1 failing');

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download', exact: true }).first().click();
  const { expectations } = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect(expectations.at(-1)).toEqual({ key: 'shop.retries', check: 'getIntOr', default: 3 });
  expect(expectations).toHaveLength(3);
});
