import { writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  BASELINE,
  BASELINED,
  button,
  ERRORS,
  generated,
  openBaseline,
  projectFiles,
  removeEntry,
  reportOf,
} from './support/baselines.ts';
import { configOf, PHPSTAN_PROJECT } from './support/config.ts';
import { openShareDialog } from './support/sharing.ts';
import { drive, expect, test } from './support/test.ts';

const WHOLE = '5 entries for 7 errors';
const EDITED = '4 entries for 6 errors';

const recent = (page) => page.getByRole('region', { name: 'Recent workspaces' });

async function pasteAndEdit(app, page) {
  await app.paste(await generated(BASELINED));
  await removeEntry(page, 'send()');
  await expect.poll(app.stored).toContain('"unsaved":true');
}

async function inWorkspaceDialog(page, name) {
  await button(page, /^Workspace/).click();
  await button(page.getByRole('dialog'), name).click();
}

test('a reload straight after a paste and after an edit loses neither', async ({ app, page }) => {
  await app.paste(await generated(BASELINED));
  await expect(app.status).toHaveText(WHOLE);
  await page.reload();
  await removeEntry(page, 'send()');
  await page.reload();
  await expect(app.status).toHaveText(EDITED);
});

test('an edit survives a reload that cuts its write short', async ({ app, page }) => {
  await app.paste(await generated(BASELINED));
  await expect.poll(app.stored).toContain('ignoreErrors');
  // A transaction that never ends keeps every later write waiting.
  await page.evaluate(async () => {
    const request = indexedDB.open('strata');
    await new Promise((resolve) => request.addEventListener('success', resolve));
    const store = request.result.transaction('workspaces', 'readwrite').objectStore('workspaces');
    const keepBusy = () => store.count().addEventListener('success', keepBusy);
    keepBusy();
  });
  await removeEntry(page, 'send()');
  await page.reload();
  await expect(app.status).toHaveText(EDITED);
});

test('a file that is closed takes its edits along to the recent workspaces', async ({ app, page }) => {
  await pasteAndEdit(app, page);
  await inWorkspaceDialog(page, 'Close pasted.neon');
  await page.keyboard.press('Escape');
  await app.paste(await generated(BASELINED));
  await expect(app.status).toHaveText(WHOLE);
  await inWorkspaceDialog(page, /^pasted.neon unsaved edits/);
  await expect(app.status).toHaveText(EDITED);
});

test('a reload after closing the last file opens no other workspace', async ({ app, page }) => {
  await pasteAndEdit(app, page);
  await inWorkspaceDialog(page, 'New workspace');
  await expect(recent(page)).toBeVisible();
  await app.paste(reportOf([ERRORS.tax]));
  await inWorkspaceDialog(page, 'Close Pasted text');
  await expect.poll(app.stored).not.toContain('totals');
  await page.reload();
  await expect(recent(page)).toBeVisible();
  await app.paste(reportOf([ERRORS.tax]));
  await button(page, /^Workspace/).click();
  await expect(page.getByRole('list', { name: 'Open now' }).getByRole('listitem')).toHaveCount(1);
});

test('a list of recent workspaces that has aged does not bring back older edits', async ({ app, page, context }) => {
  await pasteAndEdit(app, page);
  const second = await context.newPage();
  await second.goto('./');
  await expect(recent(second)).toBeVisible();
  await removeEntry(page, 'clear()');
  await page.goto('about:blank');
  await button(recent(second), /^pasted/i).click();
  await expect(drive(second).status).toHaveText('3 entries for 5 errors');
});

test('a second tab that only looks leaves no copy of the edits behind', async ({ app, page, context }) => {
  await pasteAndEdit(app, page);
  const second = await context.newPage();
  await second.goto(page.url());
  await expect(drive(second).status).toHaveText(EDITED);
  await removeEntry(page, 'clear()');
  await second.reload();
  await expect(drive(second).status).toHaveText('3 entries for 5 errors');
  expect((await app.stored()).match(/"savedAt"/g)).toHaveLength(1);
});

test('a workspace that another tab forgot is stored whole at its next edit', async ({ app, page, context }) => {
  await pasteAndEdit(app, page);
  const second = await context.newPage();
  await second.goto('./');
  second.once('dialog', (dialog) => void dialog.accept());
  await button(second, 'Forget everything').click();
  await expect(recent(second)).toBeHidden();
  await removeEntry(page, 'clear()');
  await expect.poll(app.stored).toContain('ignoreErrors');
  await page.reload();
  await expect(app.status).toHaveText('3 entries for 5 errors');
});

test('a restore that fails keeps the stored file for the next try', async ({ app, page, context }) => {
  await app.paste('/app/src/Cart.php:4:Undefined variable: $sum\n');
  await expect(app.status).toHaveText('1 error');
  await pasteAndEdit(app, page);
  await context.route('**/read-text-*.js', (route) => route.abort());
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('Could not load');
  await removeEntry(page, 'clear()');
  await context.unrouteAll();
  await page.reload();
  await app.showTab('Errors');
  await expect(page.getByRole('tree')).toContainText('$sum');
});

test('a restore that is cancelled leaves the stored workspace as it was', async ({ app, page, context }) => {
  await app.paste('/app/src/Cart.php:4:Undefined variable: $sum\n');
  await expect(app.status).toHaveText('1 error');
  await pasteAndEdit(app, page);
  await context.route('**/read-text-*.js', () => {});
  await page.reload();
  await button(page, 'Cancel').click();
  await context.unrouteAll({ behavior: 'ignoreErrors' });
  await button(recent(page), /unsaved edits/).click();
  await app.showTab('Baseline');
  await expect(app.status).toContainText('4 entries');
});

test('another project in a folder of the same name does not get the edits unasked', async ({ app, page }) => {
  const named = (name) => projectFiles({ 'composer.json': JSON.stringify({ name }) });
  await app.openFolder(await named('acme/shop'), 'app');
  await app.showTab('Baseline');
  await removeEntry(page, 'send()');
  await app.openFolder(await named('acme/blog'), 'app');
  await expect(page.getByRole('tab', { name: 'Config' })).toHaveAttribute('aria-selected', 'true');
  await app.showTab('Baseline');
  await expect(app.status).toHaveText(WHOLE);
  await button(page, 'Bring the edits here').click();
  await expect(app.status).toHaveText(EDITED);
});

test('a file that changed on disk since it was opened outlives a shared view and a new worker', async ({
  app,
  page,
}) => {
  const file = path.join(app.writeFolder({ 'run.json': reportOf(BASELINED) }), 'run.json');
  await page.getByLabel('Open files').setInputFiles(file);
  await expect.poll(app.stored).toContain('$tax');
  const link = await (await openShareDialog(page)).link();
  await page.keyboard.press('Escape');
  writeFileSync(file, reportOf([ERRORS.tax]));
  await page.goto(link);
  await button(page, 'Back to my workspace').click();
  await expect(button(page, 'Workspace: run.json')).toBeVisible();

  await page.workers()[0].evaluate(() => setTimeout(() => reportError(new Error('Simulated crash'))));
  await expect(page.getByText('was restarted')).toBeVisible();
  await app.filter.fill('$tax');
  await expect(app.status).toHaveText('3 of 7 errors');
});

test('Back from a link that was reloaded returns to the edits', async ({ app, page }) => {
  await pasteAndEdit(app, page);
  await page.goto(await (await openShareDialog(page)).link());
  await expect(page.getByText('This is a shared view')).toBeVisible();
  await page.reload();
  await expect(page.getByText('This is a shared view')).toBeVisible();
  await page.goBack();
  await expect(button(page, 'Workspace: pasted.neon')).toBeVisible();
  await expect(app.status).toHaveText(EDITED);
});

test('a draft is stored while it is harmless, whichever view is in sight', async ({ app, page }) => {
  const config = configOf(page);
  await app.dropWritableFolder(PHPSTAN_PROJECT);
  await config.key('level').click();
  await config.retype('level: 6', 'level: 7');
  await expect.poll(app.stored).toContain('level: 7');

  await config.retype('level: 7', 'password: tr0ub4dor');
  await expect(config.key('password')).toBeVisible();
  await expect.poll(app.stored).not.toMatch(/level: 7|tr0ub4dor/);

  await config.retype('password', 'level: 8');
  await page.evaluate(() => (location.hash = 'v=1&tab=baseline'));
  await expect.poll(app.stored).toContain('level: 8');
});

test('a loose baseline beside a folder has edits of its own', async ({ app, page }) => {
  await openBaseline(app, page);
  await removeEntry(page, 'send()');
  await app.openFiles({ [BASELINE]: await generated([ERRORS.tax, ERRORS.add]) });
  await expect(app.status).toHaveText('2 entries for 2 errors');
  await inWorkspaceDialog(page, `Close ${BASELINE}`);
  await page.keyboard.press('Escape');
  await expect(app.status).toHaveText(EDITED);
});
