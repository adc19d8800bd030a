import { readFileSync } from 'node:fs';
import { configOf, PHPSTAN_PROJECT } from './support/config.ts';
import { expect, test } from './support/test.ts';

const SAVED = PHPSTAN_PROJECT['phpstan.neon'];

test('an edit shows in the tree, outlives a reload, and is written only when saved', async ({ app, page }) => {
  const config = configOf(page);
  const disk = await app.dropWritableFolder(PHPSTAN_PROJECT);
  await config.key('level').click();
  await config.retype('level: 6', 'level: 8');
  await expect(config.key('level 6 8 changed')).toBeVisible();
  await expect(config.key('checkNullables false true changed')).toBeVisible();
  expect(await disk.read('phpstan.neon')).toBe(SAVED);
  await app.expectAccessible();

  await expect.poll(app.stored).toContain('level: 8');
  await page.reload();
  await expect(config.key('level 6 8 changed')).toBeVisible();
  await config.source.getByRole('button', { name: 'Save' }).click();
  await expect(config.key('level 8')).not.toContainText('changed');
  expect(await disk.read('phpstan.neon')).toBe(SAVED.replace('level: 6', 'level: 8'));
});

test('half a line is marked, and leaves the tree as it was', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFolder(PHPSTAN_PROJECT);
  await config.key('level').click();
  await config.retype('level: 6', 'level: 8');
  await expect(config.key('level 6 8 changed')).toBeVisible();
  await config.retype('checkUninitializedProperties', 'checkUninit');
  await expect(page.getByText('The values shown are from before this error.')).toBeVisible();
  await expect(config.source.locator('.squiggly-error')).toBeVisible();
  await expect(config.key('level 6 8 changed')).toBeVisible();
  await expect(config.tree).not.toContainText('removed');
  await page.keyboard.type('ializedProperties: true');
  await expect(config.key('checkUninitializedProperties false true changed')).toBeVisible();
});

test('a file that changed on disk is not overwritten unasked', async ({ app, page }) => {
  const config = configOf(page);
  const disk = await app.dropWritableFolder(PHPSTAN_PROJECT);
  await config.key('level').click();
  await config.retype('level: 6', 'level: 7');
  await disk.write('phpstan.neon', `${SAVED}# theirs\n`);
  await config.source.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('phpstan.neon changed on disk')).toBeVisible();
  expect(await disk.read('phpstan.neon')).toContain('theirs');
  await page.getByRole('button', { name: 'Overwrite' }).click();
  await expect.poll(() => disk.read('phpstan.neon')).toContain('level: 7');
});

test('a download keeps the byte-order mark and line ends, and a discard can be undone', async ({ app, page }) => {
  const config = configOf(page);
  const windows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  await app.openFolder({ ...PHPSTAN_PROJECT, 'phpstan.neon': windows(SAVED) });
  await config.key('level').click();
  await config.retype('level: 6', 'level: 7');
  await page.getByRole('button', { name: 'Discard the edits' }).click();
  await expect(config.source).toContainText('level: 6');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(config.key('level 6 7 changed')).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    config.source.getByRole('button', { name: 'Download' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(windows(SAVED.replace('level: 6', 'level: 7')));
});

test('a save leaves each line of a mixed file its own end', async ({ app, page }) => {
  const config = configOf(page);
  const mixed = SAVED.replace('includes:\n', 'includes:\r\n').replace('level: 6\n', 'level: 6\r\n');
  const disk = await app.dropWritableFolder({ ...PHPSTAN_PROJECT, 'phpstan.neon': mixed });
  await config.key('level').click();
  await config.retype('level: 6', 'level: 7');
  await expect(config.source).toContainText('edited');
  await config.retype('level: 7', 'level: 6');
  await expect(config.source).not.toContainText('edited');
  await config.retype('level: 6', 'level: 8');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => disk.read('phpstan.neon')).toBe(mixed.replace('level: 6', 'level: 8'));
});

test('the level, the PHP version and a variable can be tried', async ({ app, page }) => {
  const config = configOf(page);
  await app.openFolder({
    'phpstan.neon': 'includes:\n\t- by-version.php\nparameters:\n\tlevel: 6\n\teditorUrl: %env.EDITOR%\n',
    'by-version.php': "<?php return ['parameters' => ['tipsOfTheDay' => PHP_VERSION_ID >= 80000]];",
  });
  await page.getByRole('combobox', { name: 'Level' }).selectOption('8');
  await expect(config.key('checkNullables false true changed')).toBeVisible();
  await page.getByRole('combobox', { name: 'PHP version' }).selectOption('7.4');
  await expect(config.key('tipsOfTheDay')).toContainText(/false.*changed/);
  await page.getByRole('textbox', { name: 'Process variable' }).fill('EDITOR=vim');
  await page.keyboard.press('Enter');
  await expect(config.key('editorUrl')).toContainText("'vim'");
  await page.getByRole('button', { name: 'Reset the what-if' }).click();
  await expect(config.tree).not.toContainText('changed');
});
