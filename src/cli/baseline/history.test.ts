import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeRepository, neonBaseline, phpBaseline, phpstanConfig, projectFiles } from '../fixtures/repository.ts';
import { strata } from '../fixtures/strata.ts';

const BASELINE = 'phpstan-baseline.neon';

async function history(target, ...options) {
  const { out, err, code } = await strata(['baseline', 'history', target, '--json', ...options]);
  const json = JSON.parse(out);
  return { ...json, err, code, points: json.versions.map(({ commit, entries, errors }) => [commit, entries, errors]) };
}

test('lists the commits that changed the baseline, oldest first, and the levels apart', async () => {
  const { folder, commit, write } = makeRepository(onTestFinished);
  commit({ 'README.md': 'Before PHPStan' });
  const first = commit(projectFiles({ Cart: 2, Order: 3 }), 'Add PHPStan');
  commit({ 'src/Cart.php': '<?php' });
  const raised = commit({ 'phpstan.neon': phpstanConfig({ level: 'max' }) });
  const second = commit({ [BASELINE]: neonBaseline({ Order: 1 }) });
  const emptied = commit({ [BASELINE]: neonBaseline({}) });
  write({ [BASELINE]: neonBaseline({ Uncommitted: 9 }) });

  const found = await history(folder);
  expect(found.points).toEqual([
    [first, 2, 5],
    [second, 1, 1],
    [emptied, 0, 0],
  ]);
  expect(new Date(found.versions[0].date).toISOString()).toBe('2024-01-03T12:00:00.000Z');
  expect(found.levels).toMatchObject([{ commit: raised, before: 5, after: 'max' }]);
  expect((await strata(['baseline', 'history', folder])).out).toMatch(/2024-01-03 +\w{7} +2 +5 +Add PHPStan/);
});

test('follows a rename, a conversion, a split and a join, for the project and for the file', async () => {
  const { folder, commit } = makeRepository(onTestFinished);
  const first = commit(projectFiles({ A: 1, B: 2, C: 3, D: 4 }));
  commit({
    [BASELINE]: null,
    'qa/known.neon': neonBaseline({ A: 1, B: 2, C: 3, D: 4 }, '../'),
    'phpstan.neon': phpstanConfig({ include: 'qa/known.neon' }),
  });
  const second = commit({ 'qa/known.neon': neonBaseline({ A: 1, B: 2, C: 3 }, '../') });
  commit({
    'qa/known.neon': null,
    'phpstan-baseline.php': phpBaseline({ A: 1, B: 2, C: 3 }),
    'phpstan.neon': phpstanConfig({ include: 'phpstan-baseline.php' }),
  });
  const third = commit({ 'phpstan-baseline.php': phpBaseline({ A: 1, B: 1, C: 3 }) });
  commit({
    'phpstan-baseline.php': null,
    'parts/loader.neon': 'includes:\n\t- one.neon\n\t- two.neon\n',
    'parts/one.neon': neonBaseline({ A: 1, B: 1 }, '../'),
    'parts/two.neon': neonBaseline({ C: 3 }, '../'),
    'phpstan.neon': phpstanConfig({ include: 'parts/loader.neon' }),
  });
  const fourth = commit({ 'parts/two.neon': neonBaseline({ C: 2 }, '../') });
  const expected = [
    [first, 4, 10],
    [second, 3, 6],
    [third, 3, 5],
    [fourth, 3, 4],
  ];
  expect((await history(path.join(folder, 'parts/loader.neon'))).points).toEqual(expected);

  commit({
    'parts/loader.neon': null,
    'parts/one.neon': null,
    'parts/two.neon': null,
    [BASELINE]: neonBaseline({ A: 1, B: 1, C: 2 }),
    'phpstan.neon': phpstanConfig(),
  });
  expect((await history(folder)).points).toEqual(expected);
  expect((await history(path.join(folder, BASELINE))).points).toEqual(expected);
});

test('gives a merge what its branch did, and leaves out the commits of that branch', async () => {
  const { folder, commit, git } = makeRepository(onTestFinished);
  const first = commit(projectFiles({ A: 1, B: 2, C: 3 }));
  git('checkout', '-b', 'fixes');
  commit({ [BASELINE]: neonBaseline({ A: 1, B: 2 }) });
  commit({ [BASELINE]: neonBaseline({ A: 1 }) });
  git('checkout', 'main');
  commit({ 'README.md': 'Meanwhile' });
  git('merge', '--no-ff', '--no-edit', 'fixes');
  expect((await history(folder)).points).toEqual([
    [first, 3, 6],
    [git('rev-parse', 'HEAD'), 1, 1],
  ]);
});

test('works in a sub-folder of a worktree, and follows the project there', async () => {
  const { parent, commit, git } = makeRepository(onTestFinished);
  const files = projectFiles({ A: 1, B: 2 });
  const first = commit(files);
  commit({
    ...Object.fromEntries(Object.keys(files).map((name) => [name, null])),
    ...projectFiles({ A: 1, B: 2 }, 'apps/my shop/'),
  });
  commit(projectFiles({ Other: 7 }, 'apps/other/'));
  const second = commit({ [`apps/my shop/${BASELINE}`]: neonBaseline({ B: 2 }) });
  git('worktree', 'add', '--detach', '../tree');
  commit({ [`apps/my shop/${BASELINE}`]: neonBaseline({}) });
  expect((await history(path.join(parent, 'tree/apps/my shop'))).points).toEqual([
    [first, 2, 3],
    [second, 1, 2],
  ]);
});

test('follows a project that moved to the top of its repository', async () => {
  const { folder, commit } = makeRepository(onTestFinished);
  const files = projectFiles({ A: 1, B: 2 }, 'app/');
  const first = commit(files);
  commit({ ...Object.fromEntries(Object.keys(files).map((name) => [name, null])), ...projectFiles({ A: 1, B: 2 }) });
  expect((await history(folder)).points).toEqual([[first, 2, 3]]);
});

test('counts a deleted baseline as empty, and finds the one before it', async () => {
  const { folder, commit } = makeRepository(onTestFinished);
  const first = commit(projectFiles({ A: 1 }));
  const gone = commit({ [BASELINE]: null, 'phpstan.neon': 'parameters:\n\tlevel: 5\n' });
  const back = commit(projectFiles({ B: 2 }));
  expect((await history(folder)).points).toEqual([
    [first, 1, 1],
    [gone, 0, 0],
    [back, 1, 2],
  ]);
});

test('leaves out a version that does not parse or that the repository lacks, and says so', async () => {
  const { folder, commit, git } = makeRepository(onTestFinished);
  const first = commit(projectFiles({ A: 1, B: 2 }));
  const broken = commit({ [BASELINE]: `${neonBaseline({ A: 1 })}\t\t- [\n` });
  const marked = commit({
    [BASELINE]: `<<<<<<< a\n${neonBaseline({ A: 2 })}=======\n${neonBaseline({ A: 3 })}>>>>>>> b\n`,
  });
  const lost = commit({ [BASELINE]: neonBaseline({ A: 4 }) });
  const underBrokenConfig = commit({ [BASELINE]: neonBaseline({ A: 5 }), 'phpstan.neon': 'includes: [' });
  const last = commit(projectFiles({ B: 2 }));
  rmSync(path.join(folder, '.git/objects', git('rev-parse', `${lost}:${BASELINE}`).replace(/^../, '$&/')));

  const found = await history(folder);
  expect(found.points).toEqual([
    [first, 2, 3],
    [underBrokenConfig, 1, 5],
    [last, 1, 2],
  ]);
  expect(found.unreadable.map(({ commit }) => commit)).toEqual([broken, marked, lost]);
  expect(found.err).toMatch(new RegExp(`${BASELINE}:\\d+:\\d+: warning: The version of ${broken.slice(0, 7)} cannot`));
  expect(found.code).toBe(0);
});

test('gives what a shallow clone has, and says that it is one', async () => {
  const { parent, folder, commit, git } = makeRepository(onTestFinished);
  commit(projectFiles({ A: 3 }));
  const commits = [2, 1].map((count) => commit({ [BASELINE]: neonBaseline({ A: count }) }));
  git('clone', '--depth=2', `file://${folder}`, '../shallow');
  const found = await history(path.join(parent, 'shallow'));
  expect(found.versions.map(({ commit }) => commit)).toEqual(commits);
  expect(found).toMatchObject({ shallow: true, code: 0, err: expect.stringContaining('git fetch --unshallow') });
});

test('goes on past the commits that git is asked for at once', async () => {
  const { folder, commit } = makeRepository(onTestFinished);
  const counts = Array.from({ length: 66 }, (_, nth) => nth + 1);
  for (const count of counts) commit({ [BASELINE]: neonBaseline({ A: count }) });
  expect((await history(folder)).versions.map(({ errors }) => errors)).toEqual(counts);
});
