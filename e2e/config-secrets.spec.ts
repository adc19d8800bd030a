import { configOf, PHPSTAN_PROJECT, PLANTED, SECRETIVE_PROJECT } from './support/config.ts';
import { expect, test } from './support/test.ts';

test('secrets are masked everywhere until they are revealed', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFolder(SECRETIVE_PROJECT);
  await config.key('app.api_key').click();
  await expect(config.source).toContainText('app.api_key');
  await expect(page.locator('body')).not.toContainText(PLANTED);
  for (const [list, row] of [
    ['Variables', 'APP_SECRET'],
    ['Environments', 'app.signature'],
    ['Problems', 'error'],
  ]) {
    await config.showList(list);
    await config.row(row).first().click();
    await expect(config.source.locator('.view-line').first()).toBeVisible();
    await expect(page.locator('body')).not.toContainText(PLANTED);
  }

  await config.showList('Keys');
  await app.filter.fill('in-dsn');
  await expect(app.status).toHaveText(/^0 of/);
  await page.getByRole('button', { name: 'Reveal secrets' }).click();
  await expect(config.key('app.database')).toContainText('planted-in-dsn');
});

test('edits and variables that hold a secret stay out of storage and the URL', async ({ app, page }) => {
  const config = configOf(page);
  const variable = page.getByRole('textbox', { name: 'Process variable' });
  const expectNothingKept = async (mark) => {
    // The filter is stored after the edit, so once it is there the edit would be too.
    await app.filter.fill(mark);
    await expect.poll(app.stored).toContain(mark);
    expect((await app.stored()) + page.url()).not.toMatch(PLANTED);
    await app.filter.fill('');
  };
  await app.openFolder(SECRETIVE_PROJECT);
  await variable.fill('REGION=harmless');
  await variable.press('Enter');
  await expect.poll(app.stored).toContain('harmless');

  await variable.fill(`BLOB=${btoa('planted-typed')}`);
  await variable.press('Enter');
  await expect(page.getByRole('list', { name: 'What is different' })).toContainText('BLOB=••••••••');
  await expectNothingKept('first-mark');
  await page.getByRole('button', { name: 'Unset BLOB' }).click();

  await config.key('app.name').click();
  await config.source.getByRole('button', { name: 'Reveal to edit' }).click();
  await expect(config.source).toContainText('planted');
  await config.retype('app.name', 'app.name: Edited');
  await expect(config.key('app.name')).toContainText('changed');
  await expectNothingKept('second-mark');
});

test('a project without secrets offers none to reveal', async ({ app, page }) => {
  await app.openFolder(PHPSTAN_PROJECT);
  await expect(configOf(page).key('level')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Reveal secrets' })).toBeHidden();
  await page.getByRole('textbox', { name: 'Process variable' }).fill('API_TOKEN=planted');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Reveal secrets' })).toBeVisible();
});
