import { perOwner } from '../../core/base/memo.ts';
import type { Causes } from '../../core/filter/causes.ts';
import { type ErrorList, tableOf } from '../../core/reports/list/error-list.ts';
import { nextTask, prepareTable } from '../prepare-table.ts';
import type { Workspace } from '../workspace.ts';
import { locateReportedFile } from './reported-source.ts';

/** By the project and by the list's lines, which stay the same when a baseline marks its rows. */
const tracesOf = perOwner((_project: object) => new WeakMap<Int32Array, Promise<Causes>>());
const tracedLists = new WeakMap<ErrorList, ErrorList>();

/** The list with the causes that the source shows, if the folder is open. The first call reads and parses files. */
export async function withTracedCauses(workspace: Workspace, list: ErrorList): Promise<ErrorList> {
  const { project, hasFolder, shared } = workspace;
  if (!project || !hasFolder || shared) return list;
  const traces = tracesOf(project);
  const trace = traces.get(list.lines) ?? traceList(workspace, list);
  traces.set(list.lines, trace);
  const traced = await trace;
  const known = tracedLists.get(list);
  const result = known?.traced === traced ? known : { ...list, traced };
  tracedLists.set(list, result);
  return result;
}

async function traceList(workspace: Workspace, list: ErrorList): Promise<Causes> {
  const table = tableOf(list);
  await prepareTable(table, '', ['cause']);
  const [{ traceCauses }, { tracerOf }] = await Promise.all([
    import('../../core/filter/traced-causes.ts'),
    import('../../core/source/trace.ts'),
  ]);
  return traceCauses(table, {
    tracer: tracerOf(workspace.project!.tree),
    file: list.file,
    lines: list.lines,
    locate: (file) => locateReportedFile(workspace, file),
    pause: nextTask,
  });
}
