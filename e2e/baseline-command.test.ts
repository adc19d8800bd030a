import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeProject } from './conformance/cases.ts';
import { BASELINE, BASELINED, ERRORS, generated, projectFiles, reportOf } from './support/baseline-project.ts';

const { total, tax, send, add, clear, fresh } = ERRORS;
const STRATA = path.resolve('dist/node/strata.js');

/** A project on disk, with ways to run commands in it. */
async function project(files = {}) {
  const cwd = writeProject(await projectFiles(files));
  const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  const run = (command, args, input) => spawnSync(command, args, { cwd, env, input, encoding: 'utf8' });
  const git = (...args) => run('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args]);
  return {
    git,
    strata: (words, input) => run(process.execPath, [STRATA, 'baseline', ...words.split(' ')], input),
    read: (file = BASELINE) => readFileSync(path.join(cwd, file), 'utf8'),
    async commit(rows) {
      writeFileSync(path.join(cwd, BASELINE), await generated(rows));
      git('add', '.');
      git('commit', '--message', 'Change the baseline');
    },
  };
}

async function diverge({ git, commit }) {
  git('init', '--initial-branch', 'main');
  await commit(BASELINED);
  git('switch', '--create', 'feature');
  await commit([total, tax, add, clear, fresh]);
  git('switch', 'main');
  await commit([tax, tax, tax, tax, send, add]);
}

const MERGED = [tax, tax, add, fresh];

test('as git’s merge driver it merges branches that git alone cannot', async () => {
  const repository = await project({ '.gitattributes': `${BASELINE} merge=strata\n` });
  await diverge(repository);
  expect(repository.git('merge', 'feature').status).toBe(1);
  repository.git('merge', '--abort');

  repository.git('config', 'merge.strata.driver', `"${process.execPath}" "${STRATA}" baseline merge %O %A %B`);
  const merge = repository.git('merge', 'feature');
  expect(merge.status).toBe(0);
  expect(merge.stdout).toContain('Changed on both sides (base 3, ours 4, theirs 1, now 2)');
  expect(repository.read()).toBe(await generated(MERGED));
});

test('it merges away the conflict markers that git left', async () => {
  const repository = await project();
  await diverge(repository);
  repository.git('-c', 'merge.conflictStyle=diff3', 'merge', 'feature');
  expect(repository.strata(`stats ${BASELINE}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('conflict markers'),
  });
  expect(repository.strata(`merge ${BASELINE}`).status).toBe(0);
  expect(repository.read()).toBe(await generated(MERGED));
});

test('as a ratchet it fails only if the baseline grew', async () => {
  const { strata } = await project();
  const against = async (rows) => strata(`diff - ${BASELINE} --no-growth`, await generated(rows));
  expect((await against([...BASELINED, fresh])).status).toBe(0);
  expect(await against(BASELINED.slice(1))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('+ 0 -> 1  src/Billing/Invoice.php'),
  });
});

test('shrinking refuses a doubtful report, and names the flag that settles it', async () => {
  const { strata, read } = await project();
  const shrink = (flags, report) => strata(`shrink . --report - ${flags}`.trim(), report);
  const refused = (flag) => ({ status: 1, stderr: expect.stringContaining(flag) });
  expect(shrink('', reportOf([fresh]))).toMatchObject(refused('--without-baseline'));
  expect(shrink('--complete', reportOf([add]))).toMatchObject(refused('--without-baseline'));
  expect(shrink('--without-baseline', reportOf([add]))).toMatchObject(refused('--complete'));
  expect(shrink('--complete', reportOf(BASELINED).slice(0, -60))).toMatchObject(refused('--partial'));
  expect(shrink('--partial --dry-run', reportOf([add])).stdout).toContain('-\t\t\tidentifier: missingType.return');
  expect(read()).toBe(await generated(BASELINED));

  expect(shrink('--partial', reportOf([add])).stdout).toBe('Dropped 1 of 5 entries.\n');
  expect(read()).toBe(await generated(BASELINED.filter((row) => row !== clear)));
});

test('a generated baseline leaves nothing for the check to report', async () => {
  const { strata } = await project();
  const report = reportOf([...BASELINED, fresh]);
  expect(strata('check . --report -', report)).toMatchObject({ status: 1, stdout: expect.stringContaining('empty()') });
  expect(strata(`generate . --report - --out ${BASELINE} --raw`, report).status).toBe(0);
  expect(strata('check . --report -', report)).toMatchObject({ status: 0, stdout: 'No errors remain.\n' });
  expect(strata(`stats ${BASELINE}`).stdout).toMatch(/^6 entries for 8 errors in 3 files\n/);
});
