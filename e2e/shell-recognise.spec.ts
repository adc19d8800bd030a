import { truncateSync } from 'node:fs';
import path from 'node:path';
import { BASELINED, button, ERRORS, generated, projectFiles, reportOf } from './support/baselines.ts';
import { configOf } from './support/config.ts';
import { expect, test } from './support/test.ts';

const REPORT = reportOf([ERRORS.tax, ERRORS.add]);

const openNow = (page) => page.getByRole('list', { name: 'Open now' }).getByRole('listitem');

test('a file that only has the name of config is refused, and what was loaded stays in sight', async ({
  app,
  page,
}) => {
  const alert = page.getByRole('alert');
  await app.paste(REPORT);
  for (const [name, content, looks] of [
    ['report.json', '<!doctype html><html><body>Sign in</body></html>', 'an HTML page'],
    ['build-7.json', 'PHP Fatal error: Allowed memory size of 1 bytes exhausted', 'a run that crashed'],
    ['composer.json', '{"require": {}}', 'a composer.json'],
    ['Cart.php', '<?php\nfinal class Cart {}\n', 'declares a class'],
    ['x.neon', '\x01\x02\x03\xff'.repeat(99), 'a binary file'],
  ]) {
    await app.openFiles({ [name]: content });
    await expect(alert).toContainText(new RegExp(`${name}.*${looks}.*baselines`));
    await expect(app.status).toHaveText('2 errors');
  }

  const huge = path.join(app.writeFolder({ 'report.json': '' }), 'report.json');
  truncateSync(huge, 300 * 1024 * 1024);
  await page.getByLabel('Open files').setInputFiles(huge);
  await expect(alert).toContainText('a report may be at most 256 MB');

  await app.paste(reportOf([ERRORS.tax]));
  await expect(app.status).toHaveText('1 error');
  await expect(alert).toBeHidden();
});

test('pasted config finds its view, and JSON is offered as config', async ({ app, page }) => {
  await app.paste('mail:\n  host: smtp.example\n  port: 25\n');
  await expect(configOf(page).tree).toContainText('smtp.example');
  await app.paste('{"cache": {"ttl": 3600}}');
  await button(page, 'Open it as config').click();
  await expect(configOf(page).tree).toContainText('3600');
});

test('the same report twice is one, and a report does not push out pasted config', async ({ app, page }) => {
  await app.paste('parameters:\n\tlevel: 4\n');
  await app.paste(REPORT);
  await app.paste(reportOf([ERRORS.tax]));
  await expect(app.status).toHaveText('1 error');
  await app.paste(REPORT);
  await expect(app.status).toHaveText('2 errors');
  await button(page, /^Workspace/).click();
  await expect(openNow(page)).toHaveText([/^pasted.neon/, /^Pasted text \(2\)/, /^Pasted textreport/]);
});

test('a split baseline opens in Baseline', async ({ app }) => {
  await app.openFiles({ 'loader.neon': 'includes:\n\t- part.neon\n', 'part.neon': await generated(BASELINED) });
  await expect(app.status).toHaveText('5 entries for 7 errors');
});

test('config that is opened beside a folder says that it is not shown', async ({ app, page }) => {
  await app.openFolder(await projectFiles());
  await app.openFiles({ 'other.neon': 'parameters:\n\tlevel: 2\n' });
  await expect(configOf(page).key('level')).toContainText('6');
  await button(page, 'Close the folder').click();
  await expect(configOf(page).key('level')).toContainText('2');
});

test('a folder and a file are dropped in a browser that gives entries and no handles', async ({ app, page }) => {
  await page.evaluate(() => delete DataTransferItem.prototype.getAsFileSystemHandle);
  // More than a reader gives in one batch.
  const many = Array.from({ length: 150 }, (_, index) => [`a${index}.txt`, '']);
  const folder = app.writeFolder(await projectFiles({ ...Object.fromEntries(many), 'run.json': reportOf(BASELINED) }));
  await app.drop(folder, path.join(folder, 'run.json'));
  await expect(app.status).toHaveText('7 errors');
  await app.showTab('Baseline');
  await expect(app.status).toContainText('5 entries');
  await app.showTab('Config');
  await expect(configOf(page).key('level')).toContainText('6');
  await button(page, /^Workspace/).click();
  await expect(openNow(page)).toHaveText([/^projectread-only/, /^run.json/]);
});
