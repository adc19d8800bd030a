import { expect, test } from 'vitest';
import { memoryTree } from '../../core/files/memory-tree.ts';
import { checkErrorsSnapshot } from '../../core/reports/list/snapshot-schema.ts';
import { buildReport } from '../../core/reports/report.ts';
import { culprits, listed, snapshot } from '../errors/queries.ts';
import { createWorkspace, EMPTY_WORKSPACE } from '../workspace.ts';

const LIST = { report: '', since: '', baseline: null };

test('a view that is filtered by a cause shows the same errors when it is shared without the folder', async () => {
  const tree = memoryTree({ 'src/ring.php': '<?php function ring($item) {\n$item->sell();\n$item->wrap();\n}' });
  const errors = [
    { line: 2, message: 'Cannot call method sell() on mixed.' },
    { line: 3, message: 'Cannot call method wrap() on mixed.' },
    { line: 4, message: 'Undefined variable: $total' },
  ];
  const report = buildReport(errors.map((error) => ({ ...error, file: '/app/src/ring.php' })));
  const reports = [{ id: '1', name: 'report.json', report }];
  const workspace = await createWorkspace({ reports, files: [], folder: { tree, root: '/app' }, chosenRoot: null });

  const [top] = await culprits(workspace, { ...LIST, filter: '' });
  expect(top).toMatchObject({ id: 'ring($item)', errors: 2 });

  const filter = `cause:${top.id}`;
  const { data } = await snapshot(workspace, { ...LIST, filter, view: { q: filter }, options: { unfiltered: true } });
  expect(checkErrorsSnapshot(data)).toBeNull();
  const shown = await listed({ ...EMPTY_WORKSPACE, shared: { errors: data } }, { ...LIST, filter, order: 'report' });
  expect(shown.errors.map(({ line }) => line)).toEqual([2, 3]);
});
