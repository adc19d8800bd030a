import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { planRun } from '../../core/live/plan.ts';
import { findWatchTargets } from '../../core/live/watch-targets.ts';
import { openProject } from '../io.ts';
import { createShop } from '../phpstan/fixtures/shop.ts';
import { ProjectWatcher } from './project-watcher.ts';
import { SourceWatcher } from './source-watcher.ts';

const PATIENCE = { timeout: 20_000 };
const WHOLE_FOLDER = `parameters:
	paths: [.]
	tmpDir: var/phpstan
	fileExtensions: [module]
	scanDirectories: [vendor/a]
	excludePaths: [*/Generated/*]
`;

async function openShop(files) {
  const shop = createShop(files);
  onTestFinished(shop.remove);
  const plan = await planRun(await openProject(shop.folder), { entry: 'phpstan.neon' });
  return { shop, targets: await findWatchTargets(plan) };
}

test.each([false, true])(
  'of a project that is analysed whole, only sources count (trees: %s)',
  async (watchesTrees) => {
    const others = [
      'vendor/a/A.php',
      'tools/vendor/B.php',
      'var/phpstan/resultCache.php',
      'node_modules/a/C.php',
      '.git/D.php',
      'src/Generated/E.php',
      'src/notes.txt',
    ];
    const sources = ['src/Cart.php', 'src/vendor/Own.php', 'shop.module'];
    const filled = (names, text) => Object.fromEntries(names.map((name) => [name, text]));
    const files = { ...filled([...others, ...sources], ''), 'tools/composer.json': '{}', 'phpstan.neon': WHOLE_FOLDER };
    const { shop, targets } = await openShop(files);
    expect(targets.sources).toEqual(['']);
    const changed = new Set();
    const onChange = (file) => changed.add(file);
    const watcher = new SourceWatcher({ folder: shop.folder, targets, watchesTrees, onChange, onProblem: onChange });
    await watcher.watchRoot('');
    // Node sets up its watch of a tree on Linux over some time, so the writes are repeated.
    await expect
      .poll(() => (shop.write(filled([...others, ...sources], '<?php')), changed), PATIENCE)
      .toEqual(new Set(sources));
    watcher.close();
  },
);

test('folders that are moved in, replaced or linked are followed, and a circle of links ends', async () => {
  const { shop, targets } = await openShop({ 'elsewhere/A.php': '', 'incoming/Deep/B.php': '' });
  symlinkSync(shop.at('elsewhere'), shop.at('src/Linked'));
  symlinkSync(shop.at('src'), shop.at('elsewhere/Back'));
  const changed = new Set();
  const onSettled = async ({ sources }) => sources.forEach((file) => changed.add(file));
  const watcher = new ProjectWatcher({ folder: shop.folder, onTouched() {}, onSettled, onProblem: expect.unreachable });
  onTestFinished(() => watcher.close());
  await watcher.follow(targets);
  async function expectNoticed(file, change) {
    changed.clear();
    change();
    await expect.poll(() => [...changed], PATIENCE).toContain(file);
  }
  await expectNoticed('src/Linked/A.php', () => shop.write({ 'elsewhere/A.php': '<?php' }));
  await expectNoticed('src/Moved', () => renameSync(shop.at('incoming'), shop.at('src/Moved')));
  await expectNoticed('src/Moved/Deep/B.php', () => shop.write({ 'src/Moved/Deep/B.php': '<?php' }));
  await expectNoticed('src', () => {
    rmSync(shop.at('src'), { recursive: true });
    mkdirSync(shop.at('src'));
  });
  await expectNoticed('src/C.php', () => shop.write({ 'src/C.php': '<?php' }));
});
