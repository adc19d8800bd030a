import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  BASELINE,
  BASELINED,
  button,
  ERRORS,
  generated,
  openBaseline,
  pressRemove,
  projectFiles,
  saveEdits,
} from './support/baselines.ts';
import { withServer } from './support/command.ts';
import { expect, test } from './support/test.ts';

const { send, total, fresh } = ERRORS;
const REST = BASELINED.filter((row) => row !== send);

async function removeOne(app, page) {
  await pressRemove(page, 'send()');
  await expect(app.status).toHaveText('4 entries for 6 errors');
}

/** Writes the project into a sub-folder of a new git repository, and gives that sub-folder. */
function projectInRepository(app, files) {
  const top = app.writeFolder(Object.fromEntries(Object.entries(files).map(([file, text]) => [`api/${file}`, text])));
  execFileSync('git', ['init', '--quiet'], { cwd: top });
  return path.join(top, 'api');
}

/** Serves such a project, with one entry removed in the page. */
async function withServedEdit(app, page, work) {
  const folder = projectInRepository(app, await projectFiles());
  await withServer({ paths: [folder] }, async (url) => {
    await page.goto(url);
    await app.showTab('Baseline');
    await removeOne(app, page);
    await work(folder, () => readFileSync(path.join(folder, BASELINE), 'utf8'));
  });
}

/** Holds back the page's next request to this route of the server, until `release` is called. */
async function holdNext(page, route) {
  let reach, release;
  const reached = new Promise((resolve) => (reach = resolve));
  const released = new Promise((resolve) => (release = resolve));
  const hold = async (request) => {
    reach();
    await released;
    await request.continue();
  };
  await page.route(`**/api/${route}?*`, hold, { times: 1 });
  return { reached, release };
}

test('where files cannot be written, the edit is downloaded or copied as a patch for git', async ({ app, page }) => {
  const files = await projectFiles();
  await app.openFolder(files);
  await app.showTab('Baseline');
  await removeOne(app, page);
  await button(page, 'Review and save').click();
  await expect(page.getByRole('dialog').locator('.monaco-diff-editor')).toContainText('Mailer');
  await app.expectAccessible();

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(await generated(REST));

  await button(page, 'Copy patch').click();
  await expect(page.getByText('Copied the patch')).toBeVisible();
  const cwd = projectInRepository(app, files);
  execFileSync('git', ['apply'], { cwd, input: await app.clipboard() });
  expect(readFileSync(path.join(cwd, BASELINE), 'utf8')).toBe(await generated(REST));
});

test('a file that changed on disk is not overwritten, and the edits are merged into it', async ({ app, page }) => {
  const disk = await openBaseline(app, page);
  await removeOne(app, page);
  const changed = await generated([...BASELINED, fresh]);
  await disk.write(BASELINE, changed);
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('The baseline changed on disk.')).toBeVisible();
  expect(await disk.read(BASELINE)).toBe(changed);

  await button(page, 'Merge my edits').click();
  await expect(app.status).toHaveText('5 entries for 7 errors');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => disk.read(BASELINE)).toBe(await generated([...REST, fresh]));
});

test('pending edits are back after a reload', async ({ app, page }) => {
  const disk = await openBaseline(app, page);
  await removeOne(app, page);
  page.on('dialog', (dialog) => void dialog.accept());
  await page.reload();
  await expect(app.status).toHaveText('4 entries for 6 errors');
  await saveEdits(page);
  expect(await disk.read(BASELINE)).toBe(await generated(REST));
});

test('the patch of a served project applies in its folder and at the top of the repository', async ({ app, page }) => {
  await withServedEdit(app, page, async (folder, read) => {
    await button(page.getByRole('tabpanel'), 'Review and save').click();
    await button(page, 'Copy patch').click();
    await expect(page.getByText('at the top of the repository')).toBeVisible();
    const input = await app.clipboard();
    execFileSync('git', ['apply'], { cwd: folder, input });
    expect(read()).toBe(await generated(REST));
    execFileSync('git', ['apply', '--reverse'], { cwd: path.dirname(folder), input });
    expect(read()).toBe(await generated(BASELINED));
  });
});

test('saving while a changed baseline is being read again keeps the edits', async ({ app, page }) => {
  await withServedEdit(app, page, async (folder, read) => {
    const reading = await holdNext(page, 'read');
    writeFileSync(path.join(folder, BASELINE), await generated([...BASELINED, fresh]));
    await reading.reached;
    await page.keyboard.press('ControlOrMeta+s');
    reading.release();
    await expect(page.getByText('Nothing was saved')).toBeVisible();
    await button(page, 'Merge my edits').click();
    await expect(app.status).toHaveText('5 entries for 7 errors');
    await page.keyboard.press('ControlOrMeta+s');
    await expect.poll(read).toBe(await generated([...REST, fresh]));
  });
});

test('an edit that is made while a save runs is still pending after it', async ({ app, page }) => {
  await withServedEdit(app, page, async (_, read) => {
    const writing = await holdNext(page, 'file');
    await page.keyboard.press('ControlOrMeta+s');
    await writing.reached;
    await pressRemove(page, 'total()');
    writing.release();
    await expect(page.getByText(/^Saved /)).toBeVisible();
    await expect(app.status).toHaveText('3 entries for 5 errors');
    expect(read()).toBe(await generated(REST));
    await page.keyboard.press('ControlOrMeta+s');
    await expect.poll(read).toBe(await generated(REST.filter((row) => row !== total)));
  });
});
