import { existsSync, readdirSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeRepository, neonBaseline, projectFiles } from '../fixtures/repository.ts';
import { strata } from '../fixtures/strata.ts';
import { localGit } from './local-git.ts';

const callsFor = (folder, revision = 'HEAD') => [
  ['review', folder, `--base=${revision}`],
  ['config', folder, `--since=${revision}`],
  ['baseline', 'history', folder],
];

function open(folder, options = {}) {
  const git = localGit(folder, options);
  onTestFinished(() => git.close());
  return git;
}

test('says that there is no git, no repository or no commit', async () => {
  const { parent, folder } = makeRepository(onTestFinished);
  const expectEach = async (target, message) => {
    for (const call of callsFor(target))
      expect(await strata(call)).toMatchObject({ code: 1, err: `strata: ${message}\n` });
  };
  await expectEach(parent, 'This folder is not in a git repository.');
  await expectEach(folder, 'This git repository has no commits yet.');
  vi.stubEnv('PATH', parent);
  onTestFinished(() => void vi.unstubAllEnvs());
  await expectEach(folder, 'Git is not installed, or not on the PATH.');
});

test('takes a revision as data', async () => {
  const { parent, folder, commit } = makeRepository(onTestFinished);
  commit(projectFiles({ A: 1 }));
  const written = path.join(parent, 'written');
  for (const revision of ['nope', `--output=${written}`, 'HEAD\nHEAD', '@{upstream}', 'HEAD:phpstan.neon', 'HEAD~5'])
    for (const call of callsFor(folder, revision).slice(0, 2))
      expect(await strata(call)).toMatchObject({ code: 1, err: expect.stringContaining('Git knows no revision') });
  await expect(open(folder).changedSince(`--output=${written}`)).rejects.toThrow('is not the hash of a commit');
  expect(existsSync(written)).toBe(false);
});

test('says when a shallow clone lacks the merge base', async () => {
  const { parent, folder, commit, git } = makeRepository(onTestFinished);
  commit(projectFiles({ A: 1 }));
  git('branch', 'old');
  commit({ 'README.md': 'Later' });
  git('clone', '--depth=1', '--no-single-branch', `file://${folder}`, '../shallow');
  const { err, code } = await strata(['review', path.join(parent, 'shallow'), '--base', 'origin/old']);
  expect([code, err]).toEqual([1, expect.stringMatching(/shallow clone ends before.*fetch-depth: 0/)]);
});

function stateOf(folder) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => {
    const { mtimeMs, size } = statSync(path.join(folder, name));
    return [name, mtimeMs, size];
  });
}

test("writes nothing, and runs none of the programs that the repository's config names", async () => {
  const { parent, folder, commit, write, git } = makeRepository(onTestFinished);
  commit({ ...projectFiles({ A: 1, B: 1 }), '.gitattributes': '*.php filter=one diff=one\n*.neon filter=two\n' });
  const marker = path.join(parent, 'ran');
  const settings = ['core.fsmonitor', 'core.pager', 'diff.external', 'diff.one.textconv', 'filter.one.clean'];
  for (const name of [...settings, 'filter.one.smudge', 'filter.two.process'])
    git('config', name, `touch ${marker}; cat`);
  git('config', 'filter.two.required', 'true');
  write({ 'src/A.php': '<?php // Edited' });
  for (const name of ['src/B.php', 'phpstan.neon']) utimesSync(path.join(folder, name), 1, 1);

  const before = stateOf(folder);
  for (const call of callsFor(folder)) expect(await strata(call)).toMatchObject({ code: 0 });
  expect(await open(folder).changedSince(git('rev-parse', 'HEAD'))).toEqual([{ path: 'src/A.php', status: 'changed' }]);
  expect(stateOf(folder)).toEqual(before);
  expect(existsSync(marker)).toBe(false);
});

test('does not fetch what a partial clone lacks', async () => {
  const { parent, folder, commit, git } = makeRepository(onTestFinished);
  commit(projectFiles({ A: 2 }));
  commit({ 'phpstan-baseline.neon': neonBaseline({ A: 1 }) });
  git('config', 'uploadpack.allowFilter', 'true');
  git('clone', '--filter=blob:none', `file://${folder}`, '../partial');
  const clone = path.join(parent, 'partial');
  const before = stateOf(clone);
  const { out, err } = await strata(['baseline', 'history', clone, '--json']);
  expect(JSON.parse(out)).toMatchObject({ versions: [{ errors: 1 }], unreadable: [{}] });
  expect(err).toContain('partial');
  expect(stateOf(clone)).toEqual(before);
});

test('follows links, reads odd names, and can be confined to its folder', async () => {
  const { folder, commit, write } = makeRepository(onTestFinished);
  const odd = 'a "b" é*.txt';
  write({ [`app/${odd}`]: 'inside', 'outside.txt': 'outside' });
  symlinkSync(odd, path.join(folder, 'app/near'));
  symlinkSync('../outside.txt', path.join(folder, 'app/far'));
  const head = commit({});
  write({ [`app/${odd}`]: 'edited', 'outside.txt': 'edited', 'app/new.txt': '' });

  const read = async (git, name) => (await git.read(head, name))?.toString() ?? null;
  const free = open(path.join(folder, 'app'));
  const confined = open(path.join(folder, 'app'), { isConfined: true });
  const names = ['near', 'far', '../outside.txt', path.join(folder, 'outside.txt')];
  expect(await Promise.all(names.map((name) => read(free, name)))).toEqual(['inside', 'outside', 'outside', 'outside']);
  expect(await Promise.all(names.map((name) => read(confined, name)))).toEqual(['inside', null, null, null]);
  expect(await confined.list(head, '..')).toBeNull();
  expect(await confined.changedSince(head)).toEqual([
    { path: odd, status: 'changed' },
    { path: 'new.txt', status: 'untracked' },
  ]);
});
