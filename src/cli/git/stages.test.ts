import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writes } from '../../engine/baseline/previews.ts';
import { NO_CHOICES } from '../../engine/baseline/state.ts';
import { createWorkspace } from '../../engine/workspace.ts';
import { diskTree } from '../disk-tree.ts';
import { makeRepository, neonBaseline, projectFiles } from '../fixtures/repository.ts';
import { strata } from '../fixtures/strata.ts';
import { withGit } from './local-git.ts';

const BASELINE = 'app/phpstan-baseline.neon';
const MERGED = neonBaseline({ A: 1, D: 4 });

/** Each side fixed another entry, and git marked the conflict in its default style. */
function inConflict() {
  const repository = makeRepository(onTestFinished);
  const { folder, commit, git } = repository;
  commit(projectFiles({ A: 1, B: 2, C: 3, D: 4 }, 'app/'));
  git('checkout', '-b', 'theirs');
  commit({ [BASELINE]: neonBaseline({ A: 1, B: 2, D: 4 }) });
  git('checkout', 'main');
  commit({ [BASELINE]: neonBaseline({ A: 1, C: 3, D: 4 }) });
  expect(git('merge', 'theirs')).toContain('CONFLICT');
  return { ...repository, file: path.join(folder, BASELINE) };
}

test("merges a conflicted baseline from git's stages, and says what it cannot know without them", async () => {
  const { parent, file } = inConflict();
  const copy = path.join(parent, 'copy.neon');
  copyFileSync(file, copy);
  expect(await strata(['baseline', 'merge', file])).toMatchObject({ code: 0, err: '' });
  expect(readFileSync(file, 'utf8')).toBe(MERGED);

  expect((await strata(['baseline', 'merge', copy])).err).toContain('fixed entries may have come back');
  expect(readFileSync(copy, 'utf8')).toBe(neonBaseline({ A: 1, B: 2, C: 3, D: 4 }));
});

test.each([true, false])('keeps what was edited by hand (git has a record of its markers: %s)', async (hasRecord) => {
  const { folder, file, write } = inConflict();
  if (!hasRecord) rmSync(path.join(folder, '.git/AUTO_MERGE'), { force: true });
  write({ [BASELINE]: readFileSync(file, 'utf8').replace('count: 4', 'count: 40') });
  await strata(['baseline', 'merge', file]);
  expect(readFileSync(file, 'utf8')).toContain('count: 40');
});

test('the page saves the merge of the stages', async () => {
  const root = path.dirname(inConflict().file);
  const saved = await withGit(root, async (git) => {
    const folder = { tree: diskTree(root), root, git };
    const workspace = await createWorkspace({ reports: [], files: [], folder, chosenRoot: null });
    return writes(workspace, { state: NO_CHOICES });
  });
  expect('files' in saved && saved.files.map(({ after }) => Buffer.from(after ?? []).toString())).toEqual([MERGED]);
});
