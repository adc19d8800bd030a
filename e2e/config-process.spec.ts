import { configOf, LARAVEL_PROJECT } from './support/config.ts';
import { expect, test } from './support/test.ts';

test('a compose file is named beside a value, and its service can be chosen', async ({ app, page }) => {
  const config = configOf(page);
  const compose = 'services:\n  app:\n    build: .\n    environment:\n      DB_HOST: db\n';
  await app.openFolder({ ...LARAVEL_PROJECT, 'compose.yaml': compose });
  await expect(config.key("host '127.0.0.1'")).toContainText('compose.yaml');
  await config.key("host '127.0.0.1'").click();
  const others = app.detail.getByRole('list', { name: 'Also set in' });
  await expect(others).toContainText('wins in the service app');
  await page.getByRole('combobox', { name: 'Compose service' }).selectOption('app');
  await expect(config.key("host 'db'")).toBeVisible();
  await expect(others).toContainText('.env:2lost');
  await app.expectAccessible();
});
