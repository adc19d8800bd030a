import { configOf, LARAVEL_PROJECT } from './support/config.ts';
import { expect, test } from './support/test.ts';

test('the palette reaches layers, environments, variables and secrets', async ({ app, page }) => {
  const config = configOf(page);
  async function run(command) {
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('dialog').getByRole('combobox').fill(command);
    await expect(page.getByRole('dialog').getByRole('option').first()).toContainText(command);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await app.openFolder(LARAVEL_PROJECT);
  await expect(config.key('name')).toBeVisible();
  await run('Show what config/database.php contributes');
  await expect(config.key('name')).toBeHidden();
  await run('Switch to the environment production');
  await run('Reveal secrets');
  await expect(config.key('password')).toContainText('planted-live-2');
  await run('Switch to the default environment');
  await expect(config.key('password')).toContainText('planted-local-1');
  await run("Show the config's variables");
  await expect(config.row('DB_HOST')).toBeVisible();
  await run('List the variables: defined but unused');
  await expect(config.row('DB_HOST')).toBeHidden();
  await expect(config.row('LEFT_OVER')).toBeVisible();
});
