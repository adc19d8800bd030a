import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  BASELINE,
  BASELINED,
  button,
  ERRORS,
  generated,
  projectFiles,
  removeEntry,
  reportOf,
  saveEdits,
} from './support/baselines.ts';
import { withServer } from './support/command.ts';
import { configOf } from './support/config.ts';
import { openShareDialog } from './support/sharing.ts';
import { expect, test } from './support/test.ts';

test('a piped report and its folder open together, and edits save in place', async ({ app, page }) => {
  const folder = app.writeFolder(await projectFiles());
  const remaining = BASELINED.filter((row) => row !== ERRORS.send);
  await withServer({ paths: [folder, '-'], input: reportOf(remaining) }, async (url) => {
    await page.goto(url);
    await expect(app.status).toHaveText('6 errors');
    expect(await (await openShareDialog(page)).link()).not.toContain('token');
    await page.keyboard.press('Escape');

    await app.showTab('Baseline');
    await removeEntry(page, 'send()');
    await expect(app.status).toHaveText('4 entries for 6 errors');
    await page.reload();
    await saveEdits(page);
    expect(readFileSync(path.join(folder, BASELINE), 'utf8')).toBe(await generated(remaining));
  });
});

test('changed files reload live, and a stopped server is named', async ({ app, page }) => {
  const folder = app.writeFolder({ 'phpstan.neon': 'parameters:\n\tlevel: 3\n', 'run.json': reportOf(BASELINED) });
  await withServer({ paths: [folder, path.join(folder, 'run.json')] }, async (url, server) => {
    await page.goto(url);
    await expect(app.status).toHaveText('7 errors');
    writeFileSync(path.join(folder, 'run.json'), reportOf([ERRORS.tax]));
    await expect(app.status).toHaveText('1 error');

    await app.showTab('Config');
    await expect(configOf(page).key('level')).toContainText('3');
    writeFileSync(path.join(folder, 'phpstan.neon'), 'parameters:\n\tlevel: 8\n');
    await expect(configOf(page).key('level')).toContainText('8');

    server.kill();
    await expect(page.getByText('Changes on disk are no longer followed')).toBeVisible();
  });
});

test('twenty tabs open, and all follow what the last one saves', async ({ app, page, context }) => {
  test.slow();
  await withServer({ paths: [path.join(app.writeFolder(await projectFiles()), BASELINE)] }, async (url) => {
    const others = [];
    while (others.length < 19) {
      const tab = await context.newPage();
      await Promise.all([tab.waitForEvent('websocket'), tab.goto(`${url}#tab=errors`)]);
      others.push(tab);
    }
    await page.goto(url);
    await app.showTab('Baseline');
    await removeEntry(page, 'send()');
    await saveEdits(page);
    for (const tab of others) await expect(tab.getByRole('tab', { name: 'Baseline' })).toHaveText('Baseline4');
  });
});

test('without the right token the page gets none of the project', async ({ app, page }) => {
  await withServer({ paths: [app.writeFolder(await projectFiles())] }, async (url) => {
    await page.goto(url.replace(/token=\w+/, 'token=guess'));
    await expect(page.getByRole('alert')).toContainText('token');
    await expect(button(page, 'Try the sample')).toBeVisible();
  });
});

test('of a large vendor folder, only what the config names is read', async ({ app, page }) => {
  const packages = Array.from({ length: 300 }, (_, index) => [`vendor/bulk/p${index}/extension.neon`, 'parameters:\n']);
  const folder = app.writeFolder({
    ...Object.fromEntries(packages),
    'node_modules/bulk/config.json': '{}',
    'vendor/acme/rules.neon': 'parameters:\n\tlevel: 4\n',
    'phpstan.neon': 'includes:\n\t- vendor/acme/rules.neon\n',
  });
  const asked = [];
  page.on('request', (request) => asked.push(decodeURIComponent(request.url())));
  await withServer({ paths: [folder] }, async (url) => {
    await page.goto(url);
    await expect(configOf(page).layers).toContainText('rules.neon');
    await app.showTab('Baseline');
    await expect(app.status).toBeVisible();
  });
  expect(asked.some((url) => url.endsWith('vendor/acme/rules.neon'))).toBe(true);
  expect(asked.filter((url) => /bulk|node_modules/.test(url))).toEqual([]);
});

test('a report that is emptied, removed or written in pieces is never passed off as current', async ({ app, page }) => {
  const file = path.join(app.writeFolder({ 'build/run.json': reportOf(BASELINED) }), 'build/run.json');
  const notices = page.getByRole('region', { name: 'Notices' });
  const next = reportOf([ERRORS.tax, ERRORS.add]);
  await withServer({ paths: [file] }, async (url) => {
    await page.goto(url);
    await expect(app.status).toHaveText('7 errors');
    writeFileSync(file, '');
    await expect(notices).toContainText(/run.json.*as it was before.*empty/);
    appendFileSync(file, next.slice(0, 20));
    await expect(notices).toContainText(/as it was before.*breaks off/);
    await expect(app.status).toHaveText('7 errors');
    appendFileSync(file, next.slice(20));
    await expect(app.status).toHaveText('2 errors');
    await expect(notices).toBeEmpty();

    rmSync(path.dirname(file), { recursive: true });
    await expect(notices).toContainText('No such file');
    mkdirSync(path.dirname(file));
    writeFileSync(file, reportOf([ERRORS.tax]));
    await expect(app.status).toHaveText('1 error');
  });
});

test('a report that is still being made opens when it is done', async ({ app, page }) => {
  const file = path.join(app.writeFolder({ 'run.json': '' }), 'run.json');
  await withServer({ paths: [file] }, async (url) => {
    await page.goto(url);
    await expect(page.getByRole('alert')).toContainText('an empty file');
    writeFileSync(file, reportOf(BASELINED));
    await expect(app.status).toHaveText('7 errors');
  });
});

test('a change that comes while a shared view is shown is there afterwards', async ({ app, page }) => {
  const file = path.join(app.writeFolder({ 'run.json': reportOf(BASELINED) }), 'run.json');
  await withServer({ paths: [file] }, async (url) => {
    await page.goto(url);
    const link = await (await openShareDialog(page)).link();
    await page.keyboard.press('Escape');
    await app.paste(link);
    await expect(page.getByText('This is a shared view')).toBeVisible();
    writeFileSync(file, reportOf([ERRORS.tax]));
    await expect(app.status).toHaveText('7 errors');
    await page.waitForTimeout(500);
    await button(page, 'Back to my workspace').click();
    await expect(app.status).toHaveText('1 error');
  });
});

test('the served project comes back from the recent workspaces, and a reload keeps another', async ({ app, page }) => {
  await withServer({ paths: [app.writeFolder(await projectFiles(), 'shop')] }, async (url) => {
    await page.goto(url);
    await app.showTab('Baseline');
    await removeEntry(page, 'send()');
    await button(page, /^Workspace/).click();
    await button(page, 'New workspace').click();
    await expect(button(page, 'Try the sample')).toBeVisible();
    await app.paste(reportOf([ERRORS.tax]));
    await expect.poll(app.stored).toContain('totals');
    await page.reload();
    await button(page, 'Workspace: Pasted text').click();
    await button(page, /^shop/).click();
    await expect(app.status).toHaveText('4 entries for 6 errors');
  });
});
