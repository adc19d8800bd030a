// The fixtures are what version 1 wrote. Never change them: a format that changes gets a new version and a new folder.

import { readFileSync } from 'node:fs';
import { button, entry } from './support/baselines.ts';
import { configOf } from './support/config.ts';
import { openShareDialog } from './support/sharing.ts';
import { expect, test } from './support/test.ts';

const fixture = (name) => readFileSync(`e2e/fixtures/v1/${name}`, 'utf8');

for (const name of ['link.txt', 'export-head.txt']) {
  test(`${name} opens with all three views`, async ({ app, page }) => {
    await app.paste(fixture(name));
    await expect(app.filter).toHaveValue('path:src/Billing/');
    await expect(app.status).toHaveText('5 errors');
    await expect(page.getByRole('tree')).toContainText('should return int but returns string');
    await app.showTab('Config');
    await configOf(page).key('level').click();
    await expect(app.detail).toContainText('phpstan.neon:5');
    await app.showTab('Baseline');
    await expect(app.status).toContainText('5 entries for 7 errors');
    await expect(entry(page, 'clear()')).toBeVisible();
  });
}

test('a stored workspace opens with its report, its view and every kind of edit', async ({ app, page }) => {
  const { record, blobs, folder } = JSON.parse(fixture('workspace.json'));
  // A page of the same origin where Strata does not run, so that the database is made as version 1 made it.
  await page.goto('./icon-512.png');
  await page.evaluate(
    async (stored) => {
      const done = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve));
      await done(indexedDB.deleteDatabase('strata'), 'success');
      const request = indexedDB.open('strata', 1);
      request.addEventListener('upgradeneeded', () => {
        request.result.createObjectStore('workspaces').put(stored.record, stored.record.id);
        request.result.createObjectStore('handles');
        const files = request.result.createObjectStore('blobs');
        for (const [key, text] of Object.entries(stored.blobs)) files.put(new Blob([text]), key);
      });
      await done(request, 'success');
      request.result.close();
    },
    { record, blobs },
  );
  await page.goto('./');
  await button(page, /^shop.*unsaved edits/).click();
  await expect(page.getByText('Choose it again')).toBeVisible();
  await app.openFolder(folder, 'shop');
  await expect(app.status).toHaveText('2 of 4 entries for 4 errors');

  await app.showTab('Config');
  await expect(configOf(page).tree).toContainText(/page_size.*20.*50.*changed/);
  await page.getByRole('radio', { name: 'Expectations' }).check();
  await expect(page.getByRole('listbox', { name: 'Expectations by environment' })).toContainText('getInt');
  await app.showTab('Errors');
  await expect(app.status).toHaveText('7 errors');
});

test('stored settings hold', async ({ app, page }) => {
  await page.evaluate((text) => localStorage.setItem('strata.settings', text), fixture('settings.json'));
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.paste(fixture('link.txt'));
  expect(await (await openShareDialog(page)).link()).toMatch(/^https:\/\/tools\.example\/strata\/#/);
});
