import { cached } from '../../core/base/memo.ts';
import { ProblemError } from '../../core/base/problem.ts';
import { readExpectations } from '../../core/checks/file.ts';
import { findKey } from '../../core/checks/find.ts';
import type { ClassChoice } from '../../core/checks/from-class.ts';
import { checkExpectations, overallStatus } from '../../core/checks/report.ts';
import { buildSkeleton, type SkeletonOptions } from '../../core/checks/skeleton.ts';
import { suggestCheck, suggestClassFiles, suggestPlace } from '../../core/checks/suggest.ts';
import type { ConfigRequest } from '../../core/config-view/request.ts';
import { compileSearch } from '../../core/config-view/search.ts';
import { exportConfig, type ExportFormat } from '../../core/config/export/export.ts';
import { DEFAULT_FILE, type Expectation, labelOf, subjectOf } from '../../core/config/typed/model.ts';
import { decodeSource } from '../../core/files/file-tree.ts';
import { entriesOf } from '../../core/tree/node.ts';
import { resolved, savedProject } from '../config/resolved.ts';
import type { Workspace } from '../workspace.ts';

export function read(_workspace: Workspace, { name, bytes }: { name: string; bytes: Uint8Array }) {
  try {
    return readExpectations(decodeSource(name, bytes).source);
  } catch (error) {
    if (error instanceof ProblemError) return { expectations: [], problems: [error.problem] };
    throw error;
  }
}

/** The project's own file, as it is on disk. */
export async function saved(workspace: Workspace) {
  const bytes = await savedProject(workspace).tree.read(DEFAULT_FILE);
  return { bytes, ...(bytes ? read(workspace, { name: DEFAULT_FILE, bytes }) : { expectations: [], problems: [] }) };
}

interface CheckParams {
  request: ConfigRequest;
  expectations: Expectation[];
}

const reported = cached((workspace: Workspace, { request, expectations }: CheckParams) =>
  checkExpectations((each) => resolved(workspace, each), request, expectations),
);

export async function report(workspace: Workspace, { filter = '', ...params }: CheckParams & { filter?: string }) {
  const { environments, outcomes } = await reported(workspace, params);
  const all = params.expectations.map((expectation, index) => ({
    expectation,
    outcomes: outcomes[index]!,
    status: overallStatus(outcomes[index]!),
  }));
  const search = compileSearch(filter);
  const rows = all.filter(
    ({ expectation, status }) =>
      search?.(subjectOf(expectation).toLowerCase(), labelOf(expectation).toLowerCase(), status) ?? true,
  );
  return { environments, rows, total: all.length, failed: all.filter(({ status }) => status === 'fail').length };
}

/** The check that a key's present value suggests. */
export async function suggestedCheck(workspace: Workspace, { request, key }: { request: ConfigRequest; key: string }) {
  return suggestCheck(key, findKey(await resolved(workspace, request), key).real);
}

export function classFiles(workspace: Workspace) {
  return suggestClassFiles(savedProject(workspace).tree);
}

/** What is not chosen is guessed from the config. */
export async function fromClass(
  workspace: Workspace,
  { request, ...chosen }: { request: ConfigRequest } & Pick<ClassChoice, 'file'> & Partial<ClassChoice>,
) {
  const { ClassReader } = await import('../../core/checks/from-class.ts');
  const { project, shown } = await resolved(workspace, request);
  const reader = new ClassReader(project);
  const guess = await suggestPlace(reader, chosen, shown.root);
  const place = { prefix: chosen.prefix ?? guess.prefix, snakeCase: chosen.snakeCase ?? guess.snakeCase };
  return { ...place, ...(await reader.import({ ...chosen, ...place })) };
}

/** Empty where nothing is missing. */
export async function skeleton(
  workspace: Workspace,
  { request, expectations, format, ...options }: CheckParams & SkeletonOptions & { format: ExportFormat },
) {
  const root = buildSkeleton(await resolved(workspace, request), expectations, options);
  return entriesOf(root).length === 0 ? '' : exportConfig(root, format, 'except', []);
}
