import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { button, entry, openBaseline, pressRemove } from './support/baselines.ts';
import { runStrata, withServer } from './support/command.ts';
import { jsonReport } from './support/reports.ts';
import { decodeShared, openShareDialog, visitAsGuest } from './support/sharing.ts';
import { expect, test } from './support/test.ts';

const REPORT = jsonReport([
  ['/home/ada/shop/src/Cart.php', 4, 'variable.undefined', 'Undefined variable: $sum'],
  ['/home/ada/shop/src/Till.php', 9, 'function.notFound', 'Function ring not found.'],
  [
    '/home/ada/shop/src/Till.php',
    12,
    'require.fileNotFound',
    'Path in require() "/home/ada/shop/bell.php" is not a file or it does not exist.',
  ],
]);

async function filterAndSelect(app, page) {
  await app.openFiles({ 'run.json': REPORT });
  await app.filter.fill('path:*Till*');
  await expect(app.status).toHaveText('2 of 3 errors');
  await page.getByRole('treeitem', { name: /ring/ }).click({ position: { x: 15, y: 10 } });
  await expect(app.detail).toContainText('Till.php:9');
}

async function expectSameView(guest) {
  await expect(guest.filter).toHaveValue('path:*Till*');
  await expect(guest.status).toHaveText('2 errors');
  await expect(guest.detail).toContainText('Till.php:9');
  await guest.filter.fill('id:function.notFound');
  await expect(guest.status).toHaveText('1 of 2 errors');
}

test('a link carries the filtered errors and no home folder', async ({ app, page, browser }) => {
  await filterAndSelect(app, page);
  const share = await openShareDialog(page);
  await expect(share.dialog.getByRole('region', { name: 'What is shared' })).toContainText(
    /\d+ bytes[^]*2 errors in 1 file/,
  );
  await app.expectAccessible();
  const link = await share.link();
  expect(decodeShared(link)).toContain('Function ring');
  expect(decodeShared(link)).not.toMatch(/\$sum|home\/ada/);

  await visitAsGuest(browser, link, async (guest, theirs) => {
    await expectSameView(guest);
    await theirs.reload();
    await expect(guest.status).toHaveText('1 of 2 errors');
    await guest.expectAccessible();
  });

  await share.dialog.getByLabel('Rows that the filter hides').check();
  await share.dialog.getByLabel('Home folder paths').check();
  await expect.poll(async () => decodeShared(await share.link())).toMatch(/^(?=.*\$sum)(?=.*home\/ada)/);
});

test('a view-only link says which files it needs, and waits for them', async ({ app, page, browser }) => {
  await filterAndSelect(app, page);
  const share = await openShareDialog(page);
  await share.dialog.getByLabel('View only').check();
  const link = await share.link();
  expect(link).not.toContain('&d=');

  await visitAsGuest(browser, link, async (guest, theirs) => {
    await expect(theirs.getByText('This link carries no data')).toContainText('run.json');
    await theirs
      .getByLabel('Open files')
      .setInputFiles({ name: 'run.json', mimeType: 'application/json', buffer: Buffer.from(REPORT) });
    await expect(guest.status).toHaveText('2 of 3 errors');
    await expect(guest.detail).toContainText('Till.php:9');
    await expect(theirs.getByText('This link carries no data')).toBeHidden();
  });
});

test('the base URL is remembered, and a link to any base can be pasted in', async ({ app, page }) => {
  await filterAndSelect(app, page);
  await (await openShareDialog(page)).dialog.getByLabel('Base URL').fill('https://tools.example/strata/');
  await page.reload();
  await expect(app.status).toHaveText('2 of 3 errors');
  const link = await (await openShareDialog(page)).link();
  expect(link).toMatch(/^https:\/\/tools\.example\/strata\/#v=1&d=/);
  await page.keyboard.press('Escape');
  await app.paste(link);
  await expectSameView(app);
});

test('a link to this machine comes with a warning, and --base-url puts the team’s address in its place', async ({
  app,
  page,
}) => {
  await filterAndSelect(app, page);
  const { dialog, link } = await openShareDialog(page);
  await expect(dialog.getByText('This link points at your own machine')).toBeVisible();
  await expect(dialog.getByRole('button', { name: /Download HTML file|Copy link/ }).first()).toHaveText(
    'Download HTML file',
  );
  const address = await link();
  await page.keyboard.press('Escape');
  await page.goto(address);
  await expect(page.getByText(/This is a shared view of 2 of 3 errors, made on \d+ \w+ 20\d\d/)).toBeVisible();
  await expect(page.getByRole('tablist', { name: 'Views' }).getByRole('tab')).toHaveText([/Errors/]);

  await withServer({ paths: ['sample/phpstan.json', '--base-url', 'https://tools.example/strata/'] }, async (url) => {
    await page.goto(url);
    const served = await openShareDialog(page);
    expect(await served.link()).toMatch(/^https:\/\/tools\.example\/strata\/#/);
    await expect(served.dialog.getByText('This link points at your own machine')).toBeHidden();
  });
});

test('the filtered errors are copied as text', async ({ app, page }) => {
  await filterAndSelect(app, page);
  const { dialog } = await openShareDialog(page);
  for (const [format, mark] of Object.entries({
    Markdown: /`/,
    Digest: /^2 errors/,
    CSV: /^"?file"?,/i,
    'PHPStan JSON': /^\{"totals"/,
  })) {
    await button(dialog, format).click();
    await expect.poll(app.clipboard).toMatch(mark);
    expect(await app.clipboard()).toContain('Till.php');
    expect(await app.clipboard()).not.toMatch(/\$sum|home\/ada/);
  }
});

test('a link too long for chat is called so', async ({ app, page }) => {
  const noise = (index) => createHash('sha256').update(String(index)).digest('hex');
  await app.paste(
    jsonReport(
      Array.from({ length: 150 }, (_, i) => [
        '/app/a.php',
        i + 1,
        'function.notFound',
        `Function f${noise(i)} not found.`,
      ]),
    ),
  );
  await expect(app.status).toHaveText('150 errors');
  await expect((await openShareDialog(page)).dialog).toContainText('too long for most chat tools');
});

test('the HTML file opens from disk offline, and in Strata again', async ({ app, page, browser }, testInfo) => {
  await filterAndSelect(app, page);
  const file = await (await openShareDialog(page)).downloadFile(testInfo.outputPath('shared.html'));
  await visitAsGuest(
    browser,
    pathToFileURL(file).href,
    async (guest) => {
      await expectSameView(guest);
      await guest.expectAccessible();
    },
    { offline: true },
  );

  await page.keyboard.press('Escape');
  await app.openFiles({ 'renamed.txt': readFileSync(file) });
  await expectSameView(app);
  await button(page, 'Back to my workspace').click();
  await expect(app.status).toHaveText('2 of 3 errors');
});

test('strata export writes all three views', async ({ browser }, testInfo) => {
  const file = testInfo.outputPath('artefacts', 'strata.html');
  expect(
    runStrata('export', 'sample', 'sample/phpstan.json', '--filter', 'id:property.notFound', '--out', file),
  ).toContain('5 errors');
  await visitAsGuest(
    browser,
    pathToFileURL(file).href,
    async (guest, theirs) => {
      await expect(guest.status).toHaveText('5 errors');
      await guest.showTab('Config');
      await expect(theirs.getByRole('tree')).toContainText('company.neon');
      await guest.showTab('Baseline');
      await expect(entry(theirs, 'plus()')).toContainText('stale');
    },
    { offline: true },
  );
});

test('no link, whole or broken, replaces unsaved work', async ({ app, page, baseURL }) => {
  await openBaseline(app, page);
  const link = await (await openShareDialog(page)).link();
  await page.keyboard.press('Escape');
  await pressRemove(page, 'send()');
  await expect(app.status).toHaveText('4 entries for 6 errors');

  const broken = {
    [link.slice(0, -25)]: 'cut short',
    [`${baseURL}#v=1&d=bm90IG91cnM`]: 'not made by Strata',
    [`${baseURL}#v=9&d=H4sI`]: 'newer version',
  };
  for (const [url, reason] of Object.entries(broken)) {
    await page.goto(url);
    await expect(page.getByRole('alert')).toContainText(reason);
    await expect(app.status).toHaveText('4 entries for 6 errors');
  }

  await page.goto(link);
  await expect(app.status).toHaveText('5 entries for 7 errors');
  await page.goBack();
  await expect(app.status).toHaveText('4 entries for 6 errors');
});
