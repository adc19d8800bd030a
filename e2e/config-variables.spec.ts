import { configOf, LARAVEL_PROJECT } from './support/config.ts';
import { expect, test } from './support/test.ts';

test('variables show their winner and uses, and the process can overrule them', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFolder(LARAVEL_PROJECT);
  await config.showList('Variables');
  await expect(config.row('DB_HOST')).toHaveAccessibleName(/\.env ?: wins 127\.0\.0\.1/);
  await config.showList('Defined but unused');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/LEFT_OVER/]);
  await config.showList('Used but undefined');
  await expect(config.row('SUPPORT_MAIL')).toBeVisible();
  await config.showList('Missing from the example');
  await expect(config.row('DB_PORT')).toBeVisible();
  await config.showList('All');

  await config.row('DB_HOST').click();
  await page.getByRole('textbox', { name: 'Process value of DB_HOST' }).fill('replica');
  await page.keyboard.press('Enter');
  await expect(config.row('DB_HOST')).toHaveAccessibleName(/process ?: wins replica/);
  await app.expectAccessible();
  await app.detail.getByRole('button', { name: 'database.host' }).click();
  await expect(config.key("host '127.0.0.1' 'replica' changed")).toBeVisible();
});
