import { expect, test } from 'vitest';
import { generated, ROOT } from '../../core/baseline/fixtures/helpers.ts';
import { memoryTree } from '../../core/files/memory-tree.ts';
import { createWorkspace } from '../workspace.ts';
import { snapshotAllViews } from './all-views.ts';

test('the baseline is in its own view, and the config has only its own ignores', async () => {
  const tree = memoryTree({
    'phpstan.neon': 'includes: [baseline.neon]\nparameters: {level: 5, ignoreErrors: [{identifier: own.rule}]}',
    'baseline.neon': await generated(Array.from({ length: 150 }, (_, nth) => `a.php | Error ${nth}.`)),
    'a.php': '<?php',
  });
  const workspace = await createWorkspace({ reports: [], files: [], folder: { tree, root: ROOT }, chosenRoot: null });
  const { config, baseline } = await snapshotAllViews(workspace, '', { source: false, secrets: false });
  expect(new Set(baseline.data.entries.map(({ message }) => message)).size).toBe(151);
  const { root, uncertain } = config.data.document;
  const ignores = root.children.find(({ key }) => key === 'ignoreErrors');
  expect(ignores.children).toMatchObject([{ children: [{ text: 'own.rule' }] }]);
  expect(uncertain.join()).toContain('without the baseline’s 150 entries');
});
