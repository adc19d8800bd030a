import { configOf, PHPSTAN_PROJECT } from './support/config.ts';
import { expect, test } from './support/test.ts';

test('a dropped project shows who set each key, and what that overrode', async ({ app, page }) => {
  const config = configOf(page);
  await app.drop(app.writeFolder(PHPSTAN_PROJECT));
  await expect(config.key("0 '/project/lib'")).toContainText('config/base.neon');
  await expect(config.key("1 '/project/src'")).toContainText('phpstan.neon');
  await expect(config.key('checkNullables')).toHaveCount(0);

  await config.key('level').click();
  const history = app.detail.getByRole('list', { name: 'History' }).getByRole('listitem');
  await expect(history.nth(0)).toHaveText(/phpstan\.neon:6.*set.*6/);
  await expect(history.nth(1)).toHaveText(/config\/base\.neon:2.*overridden.*3/);
  await expect(config.openLine).toHaveAttribute('data-line', '6');
  await expect(config.source).toContainText('dynamicConstantNames');
  await app.expectAccessible();

  await history.nth(1).getByRole('button').click();
  await expect(config.source).toContainText('resultCachePath');
  await expect(config.openLine).toHaveAttribute('data-line', '2');

  await config.key('dynamicConstantNames').click();
  await expect(history.first()).toContainText('replaced the layers below');
  await expect(app.detail).toContainText('Declared type');
  await page.goBack();
  await expect(app.detail.getByRole('heading', { name: 'level' })).toBeVisible();
});

test('a layer shows what it contributes', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFolder(PHPSTAN_PROJECT);
  await expect(page.getByRole('list', { name: 'Included by phpstan.neon' }).getByRole('button')).toHaveText([
    /phpstan-baseline/,
    /base\.neon/,
  ]);
  await config.layer('config/base.neon').click();
  await expect(config.key("1 '/project/src'")).toHaveCount(0);
  await expect(config.key('level').getByRole('deletion')).toHaveText('3');
  await expect(config.source).toContainText('tmpDir');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Show every layer' }).click();
  await expect(config.key("1 '/project/src'")).toBeVisible();
});

test('another entry or preset can be picked', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFolder({
    ...PHPSTAN_PROJECT,
    'packages/mail/phpstan.neon': 'parameters:\n\tlevel: 9\n',
    'config/app.json': '{"name": "Shop"}',
  });
  await expect(config.layers).toContainText(/Because .*phpstan\.neon/);
  await page.getByRole('combobox', { name: 'Entry' }).selectOption('packages/mail/phpstan.neon');
  await expect(config.key('level 9')).toBeVisible();
  await page.getByRole('combobox', { name: 'Preset' }).selectOption('plain');
  await expect(config.key("name 'Shop'")).toBeVisible();
});

test("a package's file does not pass for the project's own", async ({ app, page }) => {
  await app.openFolder({
    'phpstan.neon': 'includes:\n\t- vendor/acme/house-rules/config/base.neon\nparameters:\n\tlevel: 6\n',
    'vendor/acme/house-rules/config/base.neon': 'parameters:\n\tlevel: 3\n',
  });
  await configOf(page).key('level').click();
  await expect(page.getByRole('list', { name: 'History' })).toContainText('house-rules base.neon:2');
});
