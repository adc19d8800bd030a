import { configOf, LARAVEL_PROJECT, PHPSTAN_PROJECT } from './support/config.ts';
import { expect, test } from './support/test.ts';

test('the environment can be switched, and all of them compared', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFolder(LARAVEL_PROJECT);
  await expect(config.key("port '3306'")).toContainText('string');
  await page.getByRole('combobox', { name: 'Environment' }).selectOption('production');
  await expect(config.key("host 'db.internal'")).toContainText('.env.production');

  await config.showList('Environments');
  await expect(app.status).toHaveText(/^3 of \d+ keys$/);
  await expect(config.row('database.host')).toHaveText(/127\.0\.0\.1.*db\.internal.*differs/);
  await expect(config.row('app.mirrors.first')).toContainText('missing');
  await config.row('database.host').click();
  await expect(app.detail).toContainText(/production.*db\.internal.*\.env\.production/);
  await app.expectAccessible();
  await page.getByRole('checkbox', { name: 'Only keys that differ' }).uncheck();
  await expect(config.row('database.port')).not.toContainText('differs');
});

test("another project does not inherit this one's choices", async ({ app, page }) => {
  await app.openFolder(LARAVEL_PROJECT, 'shop');
  await page.getByRole('combobox', { name: 'Environment' }).selectOption('production');
  await app.openFolder(PHPSTAN_PROJECT, 'library');
  await expect(configOf(page).key('level 6')).toBeVisible();
});
