import { configOf, PLANTED, SECRETIVE_PROJECT } from './support/config.ts';
import { drive, expect, test } from './support/test.ts';

test('a link shows the same keys and history to somebody without the project', async ({
  app,
  page,
  browser,
}, testInfo) => {
  await app.openFolder(SECRETIVE_PROJECT);
  await app.filter.fill('app.a');
  await configOf(page).key('app.api_key').click();
  await page.getByRole('button', { name: 'Share' }).click();
  const field = page.getByRole('textbox', { name: 'Link' });
  await expect(field).toHaveValue(/#/);

  const theirPage = await (await browser.newContext()).newPage();
  await theirPage.goto(await field.inputValue());
  const theirs = drive(theirPage, testInfo.outputPath());
  await expect(theirs.filter).toHaveValue('app.a');
  await expect(configOf(theirPage).key('app.api_key')).toHaveAttribute('aria-selected', 'true');
  await expect(theirs.detail.getByRole('list', { name: 'History' })).toContainText(
    /services_dev\.yaml:2.*services\.yaml:10.*overridden/,
  );
  await expect(theirs.detail).toContainText('was not shared');
  await theirs.expectAccessible();

  await theirs.filter.fill('');
  await expect(theirs.status).toHaveText('1 key');
  await expect(theirPage.locator('body')).not.toContainText(PLANTED);
  await theirPage.context().close();
});
