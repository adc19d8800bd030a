import { readFileSync } from 'node:fs';
import { configOf, LARAVEL_PROJECT } from './support/config.ts';
import { expect, test } from './support/test.ts';

test('chosen keys are exported, with secrets only if ticked', async ({ app, page }) => {
  await app.openFolder(LARAVEL_PROJECT);
  await configOf(page).key('database').click();
  await page.getByRole('button', { name: 'Reveal secrets' }).click();
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Export the values' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: 'Only these' }).check();
  await dialog.getByRole('radio', { name: '.env' }).check();
  await expect(dialog.getByRole('textbox', { name: 'Preview' })).toHaveValue(
    "DATABASE_HOST=127.0.0.1\nDATABASE_PORT=3306\nDATABASE_PASSWORD='••••••••'\nDATABASE_LABEL='Shop database'\n",
  );
  await app.expectAccessible();

  await dialog.getByRole('radio', { name: 'All but these' }).check();
  await dialog.getByRole('textbox', { name: 'Keys' }).fill('ap');
  await expect(dialog).toContainText('There is no key ap.');
  await expect(dialog.getByRole('button', { name: 'Download' })).toBeDisabled();
  await dialog.getByRole('textbox', { name: 'Keys' }).fill('app\ndatabase.label');
  await dialog.getByRole('radio', { name: 'JSON' }).check();
  await dialog.getByRole('checkbox', { name: 'Include secrets' }).check();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    dialog.getByRole('button', { name: 'Download' }).click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toEqual({
    database: { host: '127.0.0.1', port: '3306', password: 'planted-local-1' },
  });
});
