import { configOf, LARAVEL_PROJECT, PHPSTAN_PROJECT } from './support/config.ts';
import { expect, test } from './support/test.ts';

test('the filter and the switches narrow the tree', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFolder(PHPSTAN_PROJECT);
  await page.getByRole('checkbox', { name: 'Set again to the same value' }).check();
  await expect(app.status).toHaveText(/^2 of \d+ keys$/);
  await expect(config.key('checkUninitializedProperties')).toBeVisible();
  await page.getByRole('checkbox', { name: 'Set again to the same value' }).uncheck();
  await page.getByRole('checkbox', { name: 'Overridden' }).check();
  await expect(config.key('level')).toBeVisible();
  await expect(config.key('checkUninitializedProperties')).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'Overridden' }).uncheck();

  await app.filter.fill('checkNullab');
  await page.getByRole('button', { name: 'Show 1 key that this project does not set' }).click();
  await expect(config.key('checkNullables false')).toBeVisible();
});

test('a dotted path looks a key up, and its chain leads both ways', async ({ app, page }) => {
  await app.openFolder(LARAVEL_PROJECT);
  await app.filter.fill('app.hosts.s');
  await page.getByRole('option', { name: 'app.hosts."shop.example"' }).click();
  await expect(app.detail).toContainText('443');

  await app.filter.fill('app.name');
  await expect(app.detail).toContainText('The name in the title bar.');
  await app.detail.getByRole('button', { name: 'database.label' }).click();
  await expect(app.detail.getByRole('list', { name: 'Chain' }).getByRole('listitem')).toHaveText([
    /database\.label.*config\/database\.php:6.*config\('app\.name'\)/,
    /app\.name.*config\/app\.php:4/,
    /APP_NAME.*\.env:1/,
  ]);
  await app.expectAccessible();
});

test('the tree works by keyboard, with a large baseline in it', async ({ app, page }) => {
  const config = configOf(page);
  const entries = Array.from(
    { length: 10_000 },
    (_, nth) => `\t\t- {rawMessage: Fault ${nth}., count: 1, path: src/Cart.php}\n`,
  );
  await app.openFolder({
    ...PHPSTAN_PROJECT,
    'phpstan-baseline.neon': `parameters:\n\tignoreErrors:\n${entries.join('')}`,
  });
  await expect(config.key('ignoreErrors 10,000 entries')).toHaveAttribute('aria-expanded', 'false');

  await app.filter.fill('ignoreErrors.');
  await expect(app.status).toHaveText(/^10,000 of/);
  await app.filter.press('Enter');
  await page.keyboard.press('End');
  await expect(config.key('9999')).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('ArrowRight');
  await expect(config.key("rawMessage 'Fault 9999.'")).toBeAttached();
  await page.keyboard.press('ArrowRight');
  await expect(app.detail.getByRole('heading', { name: 'ignoreErrors.9999.rawMessage' })).toBeVisible();
  await expect(config.openLine).toHaveAttribute('data-line', '10002');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(config.key('9999')).toHaveAttribute('aria-expanded', 'false');
});
