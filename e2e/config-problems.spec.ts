import { configOf, PHPSTAN_PROJECT } from './support/config.ts';
import { expect, test } from './support/test.ts';

test('each problem opens at its line, with a marker', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFolder({ 'phpstan.neon': 'parameters:\n\tlevel: 5\n\tcheckNulables: true\n\ttmpDir: %nowhere%\n' });
  await page.getByRole('button', { name: /^Show \d errors$/ }).click();
  await page.getByRole('option', { name: /checkNulables/ }).click();
  await expect(app.detail).toContainText('checkNullables');
  await expect(config.openLine).toHaveAttribute('data-line', '3');
  await expect(config.source.locator('.squiggly-error')).toHaveCount(2);
  await app.expectAccessible();
});

test('a broken or missing include leaves the rest in sight', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFolder({
    ...PHPSTAN_PROJECT,
    'phpstan.neon': PHPSTAN_PROJECT['phpstan.neon'].replace(
      'includes:',
      'includes:\n\t- vendor/acme/rules/extension.neon',
    ),
    'config/base.neon': 'parameters:\n\tpaths: [<b>lib</b>\n',
  });
  await expect(config.key('level 6')).toBeVisible();
  await expect(config.layer('config/base.neon')).toContainText('broken');
  await expect(config.layer('vendor/acme/rules/extension.neon')).toContainText('missing');
  await expect(config.layers.getByRole('heading', { name: 'Uncertain' })).toBeVisible();
  await app.expectAccessible();
});
