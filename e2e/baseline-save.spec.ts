import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
  BASELINE,
  BASELINED,
  button,
  entry,
  ERRORS,
  generated,
  openBaseline,
  projectFiles,
  saveEdits,
} from './support/baselines.ts';
import { expect, test } from './support/test.ts';

const { send, fresh } = ERRORS;
const REST = BASELINED.filter((row) => row !== send);

async function removeOne(app, page) {
  await entry(page, 'send()').click();
  await button(page, 'Remove').click();
  await expect(app.status).toHaveText('4 entries for 6 errors');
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
  const cwd = app.writeFolder(files);
  execFileSync('git', ['init', '--quiet'], { cwd });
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
