import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { generated } from '../../core/baseline/fixtures/helpers.ts';
import { writeFolder } from '../fixtures/folder.ts';
import { strata } from '../fixtures/strata.ts';

const PROJECT = 'apps/bäck end';
const [BEFORE, AFTER] = [await generated(['a.php | One.', 'a.php | Two.']), await generated(['a.php | One.'])];
const messages = [{ message: 'One.', line: 1, identifier: 'demo.error' }];
const REPORT = { totals: { errors: 0, file_errors: 1 }, files: { '/app/a.php': { messages } }, errors: [] };

function openProject() {
  const top = writeFolder({
    [`${PROJECT}/phpstan.neon`]: 'includes: [baseline.neon]\nparameters:\n\tlevel: 5\n',
    [`${PROJECT}/baseline.neon`]: BEFORE,
    [`${PROJECT}/a.php`]: '<?php',
  });
  const baseline = path.join(top, PROJECT, 'baseline.neon');
  const flags = ['--report', '-', '--root', '/app', '--without-baseline', '--complete'];
  return {
    baseline,
    read: () => readFileSync(baseline, 'utf8'),
    git: (from, args, input) => spawnSync('git', args, { cwd: path.join(top, from), input }).status,
    shrink: (from, ...more) =>
      strata(['baseline', 'shrink', path.relative(from, PROJECT) || '.', ...flags, ...more], {
        cwd: path.join(top, from),
        input: JSON.stringify(REPORT),
      }),
  };
}

const PLACES = ['.', 'apps', PROJECT];

test.each(PLACES.flatMap((made) => PLACES.map((applied) => [made, applied])))(
  'a patch that was printed in %s applies in %s',
  async (made, applied) => {
    const { git, shrink, read } = openProject();
    git('.', ['init']);
    expect(git(applied, ['apply'], (await shrink(made, '--dry-run')).out)).toBe(0);
    expect(read()).toBe(AFTER);
  },
);

test('a patch from a container that sees no repository applies in its own folder, and fails elsewhere', async () => {
  const { git, shrink, read } = openProject();
  const { out } = await shrink(PROJECT, '--dry-run');
  git('.', ['init']);
  expect(git('.', ['apply'], out)).toBe(1);
  expect(git(PROJECT, ['apply'], out)).toBe(0);
  expect(read()).toBe(AFTER);
});

test('a read-only baseline is refused', async () => {
  const { baseline, shrink, read } = openProject();
  chmodSync(baseline, 0o444);
  expect(await shrink('.')).toMatchObject({ code: 1, err: expect.stringContaining('read-only') });
  expect(read()).toBe(BEFORE);
});
