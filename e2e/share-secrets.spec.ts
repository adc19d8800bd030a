import { readFileSync } from 'node:fs';
import { runStrata } from './support/command.ts';
import { configOf, PLANTED, SECRETIVE_PROJECT } from './support/config.ts';
import { decodeShared, openShareDialog } from './support/sharing.ts';
import { expect, test } from './support/test.ts';

// The project plants secrets in .env, in a DSN, behind a reference and in an overridden value.

test('no link or file holds a secret unless that is ticked, even while they are revealed', async ({
  app,
  page,
}, testInfo) => {
  await app.openFolder(SECRETIVE_PROJECT);
  await page.getByRole('button', { name: 'Reveal secrets' }).click();
  await expect(configOf(page).tree).toContainText(PLANTED);

  const share = await openShareDialog(page);
  const shared = async () => decodeShared(await share.link());
  expect(await shared()).not.toMatch(PLANTED);
  await share.dialog.getByLabel('Rows that the filter hides').check();
  await share.dialog.getByLabel('Source code').check();
  await expect.poll(shared).toContain('parameters:');
  expect(await shared()).not.toMatch(PLANTED);
  const file = await share.downloadFile(testInfo.outputPath('shared.html'));
  expect(decodeShared(readFileSync(file, 'utf8'))).toBe(await shared());

  await share.dialog.getByLabel('Secrets').check();
  await expect.poll(shared).toMatch(PLANTED);
  expect((await app.stored()) + page.url()).not.toMatch(PLANTED);
});

test('strata export leaves them out unless told', async ({ app }, testInfo) => {
  const file = testInfo.outputPath('shared.html');
  const exported = (...flags) => {
    runStrata('export', app.writeFolder(SECRETIVE_PROJECT), '--out', file, ...flags);
    return decodeShared(readFileSync(file, 'utf8'));
  };
  expect(exported('--source')).not.toMatch(PLANTED);
  expect(exported('--reveal')).toMatch(PLANTED);
});

test('a file that may hold a secret is not stored, and is asked for again', async ({ app, page }) => {
  await app.openFiles({
    '.env': 'DB_PASSWORD=planted-secret-1\n',
    'local.neon': 'parameters:\n\tapiToken: planted-secret-2\n',
    'phpstan.neon': 'parameters:\n\tlevel: 7\n',
  });
  await expect.poll(app.stored).toContain('level: 7');
  expect(await app.stored()).not.toContain('planted-secret');
  await page.reload();
  await expect(page.getByText('again to go on')).toContainText('.env and local.neon');
  await expect(configOf(page).key('level')).toContainText('7');
});
