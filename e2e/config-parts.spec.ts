import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runStrata } from './support/command.ts';
import { configOf } from './support/config.ts';
import { expect, test } from './support/test.ts';

const PROJECT = {
  'phpstan.neon': 'parameters:\n\tlevel: 5\n',
  'api/composer.json': '{"require": {"cakephp/cakephp": "^5.0"}}',
  'api/config/app.php': "<?php return ['Mail' => ['sender' => 'desk']];",
};

async function expectSearchToLeadOn(app, page) {
  await app.showTab('Config');
  await app.filter.fill('sender');
  await page.getByRole('button', { name: 'Show 1 key in CakePHP (api)' }).click();
  await expect(configOf(page).key("sender 'desk'")).toContainText('app.php');
  await expect(app.filter).toHaveValue('sender');
  await expect(page.getByRole('button', { name: 'CakePHP api', pressed: true })).toBeVisible();
}

test('a search that finds nothing leads to the part that has the key', async ({ app, page }) => {
  await app.openFolder(PROJECT);
  await expectSearchToLeadOn(app, page);
  await configOf(page).key("sender 'desk'").click();
  await expect(configOf(page).source).toContainText('Mail');
  await app.expectAccessible();
});

test('the exported file holds every part', async ({ app, page }) => {
  const folder = app.writeFolder(PROJECT);
  const out = path.join(folder, 'out.html');
  expect(runStrata('export', folder, '--out', out)).toContain('CakePHP application (api)');
  await page.goto(pathToFileURL(out).href);
  await expectSearchToLeadOn(app, page);
});

test('an unsupported framework is named, and its files are read on request', async ({ app, page }) => {
  await app.openFolder({ 'composer.json': '{"require": {"slim/slim": "^4"}}', 'etc/app.json': '{"a": 1}' });
  await app.showTab('Config');
  await page.getByRole('button', { name: 'Read them as plain files' }).click();
  await page.getByRole('button', { name: 'The config is in another folder' }).click();
  await page.keyboard.type('etc\n');
  await expect(configOf(page).key('a 1')).toBeVisible();
});
