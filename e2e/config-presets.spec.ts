import { configOf } from './support/config.ts';
import { expect, test } from './support/test.ts';

const php = (array) => `<?php\n\nreturn ${array};\n`;

test("Laravel's files lie over the framework's, and their comments describe the keys", async ({ app, page }) => {
  const config = configOf(page);
  await app.drop(
    app.writeFolder({
      'composer.json': '{"require": {"laravel/framework": "^12.0"}}',
      '.env': 'APP_DEBUG=off\n',
      'config/app.php': php(
        "[\n  /*\n  |------\n  | Debug Mode\n  |------\n  */\n\n  'debug' => (bool) env('APP_DEBUG', false),\n]",
      ),
      'vendor/laravel/framework/config/app.php': php("['debug' => false, 'timezone' => 'UTC']"),
    }),
  );
  await expect(config.layers).toContainText('composer.json requires laravel/framework');
  await page.getByRole('checkbox', { name: 'Only what this project sets' }).uncheck();
  await expect(config.key("timezone 'UTC'")).toContainText('framework');
  await config.key('debug true').click();
  await expect(app.detail).toContainText('Debug Mode');
  await expect(app.detail).toContainText('.env:1');
  await app.expectAccessible();
  await config.showList('Problems');
  await expect(page.getByRole('option', { name: /APP_DEBUG is "off", which PHP casts to true/ })).toBeVisible();
});

test("Symfony's config folder alone shows parameters and packages by environment", async ({ app, page }) => {
  const config = configOf(page);
  const files = {
    'services.yaml': "parameters:\n  app.log: '%kernel.logs_dir%/%kernel.environment%.log'\n",
    'packages/mailer.yaml': 'mailer:\n  retries: 1\nwhen@prod:\n  mailer:\n    retries: 5\n',
  };
  await app.drop(app.writeFolder(files, 'config'));
  await expect(config.key('retries 1')).toBeVisible();
  await expect(config.layers).toContainText("without the bundles' own defaults");
  await page.getByRole('combobox', { name: 'Environment' }).selectOption('prod');
  await expect(config.key('retries 5')).toContainText('mailer.yaml when@prod');
  await expect(config.layers).toContainText('when@prod');
  await expect(config.tree).toContainText('/var/log/prod.log');
  await app.expectAccessible();
});

test("a project with PHPStan's config and an application's offers both", async ({ app, page }) => {
  const config = configOf(page);
  await app.openFolder({
    'phpstan.neon': 'parameters:\n\tlevel: 5\n',
    'composer.json': '{"require": {"phoole/config": "^1.1"}}',
    'config/db.json': '{"hosts": ["a", "b"]}',
    'config/production/eu/db.json': '{"hosts": ["c"]}',
  });
  await app.showTab('Config');
  await expect(config.key('level 5')).toBeVisible();
  await page.getByRole('combobox', { name: 'Preset' }).selectOption('phoole');
  await page.getByRole('combobox', { name: 'Environment' }).selectOption('production/eu');
  await expect(config.key("0 'c'")).toBeVisible();
  await expect(config.key("1 'b'")).toContainText('config/db.json');
  await config.showList('Problems');
  await expect(page.getByRole('option', { name: /Lists merge by index/ })).toBeVisible();
});

test('loose files are recognised, and concept is labelled as unchecked', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFiles({
    'app.json': '{"@import": "base.json", "logs": "@root/logs"}',
    'base.json': '{"root": "/srv"}',
  });
  await expect(config.key("logs '/srv/logs'")).toBeVisible();
  await expect(config.layers).toContainText("follows the library's page alone");
});
