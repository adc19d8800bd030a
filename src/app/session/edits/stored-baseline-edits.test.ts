import { expect, test } from 'vitest';
import { listEntries } from '../../../core/baseline/edit/draft.ts';
import { generated, openFiles, written } from '../../../core/baseline/fixtures/helpers.ts';
import { revivePending } from './stored-baseline-edits.ts';

const VERSION_1 = {
  version: 1,
  histories: {
    project: {
      basis: 'abc',
      steps: [{ label: 'Removed 1 entry', operations: [{ kind: 'recount', counts: [['uubavzrsmj', 1, 0]] }] }],
      undone: [{ label: 'Converted', operations: [{ kind: 'convert', file: 'b.neon', syntax: 'php' }] }],
    },
  },
  answers: { 'phpstan.json': { made: 'with' } },
};

test('edits stored in version 1 still find their entry', async () => {
  const draft = await openFiles({ 'b.neon': await generated(['a.php | One.', 'b.php | Two.']) });
  const { operations } = revivePending(VERSION_1).histories.project.steps[0];
  expect(listEntries(draft)[0].id).toBe(operations[0].counts[0][0]);
  expect(await written(draft, operations)).toEqual({ 'b.neon': await generated(['b.php | Two.']) });
});

test('what is stored in an unknown form is not used', () => {
  expect(revivePending({ ...VERSION_1, version: 2 })).toBeNull();
});
