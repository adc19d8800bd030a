import type { ShareOptions } from '../../core/base/view-snapshot.ts';
import { completeKey, describeKey } from '../../core/config-view/detail.ts';
import { forEachKey } from '../../core/config-view/document.ts';
import type { ConfigRequest } from '../../core/config-view/request.ts';
import { snapshotRequest, snapshotSubject } from '../../core/config-view/snapshot.ts';
import type { ExportFormat, KeyChoice } from '../../core/config/export/export.ts';
import { findRuleset } from '../../core/config/phpcs/find.ts';
import { listEntries } from '../../core/presets/resolve.ts';
import { resolversFor } from '../git/config.ts';
import type { Workspace } from '../workspace.ts';
import type { ListParams } from './list-queries.ts';
import { isHalfTyped, resolved, savedProject } from './resolved.ts';
import { subjectOf } from './subject.ts';

export * from './edit-queries.ts';
export * from './list-queries.ts';
export { elsewhere, parts } from './part-queries.ts';
export * from './phpstan-queries.ts';
export * from './refusal.ts';

/** Null where nothing that is loaded is config. */
export async function overview(workspace: Workspace, request: ConfigRequest) {
  if (workspace.shared ? !workspace.shared.config : !workspace.project) return null;
  const subject = await subjectOf(workspace, request);
  const { root, layers, problems, ...document } = subject.document;
  const supplied = new Map<string, number>();
  let changes = 0;
  forEachKey(root, (setting) => {
    if (setting.change ?? setting.children?.some(({ change }) => change)) changes++;
    if (setting.change?.kind === 'removed') return;
    const variableFiles = setting.chain?.flatMap(({ kind, place }) => (kind === 'variable' && place ? place.file : []));
    for (const id of variableFiles ? new Set([setting.layer, ...variableFiles]) : [setting.layer])
      supplied.set(id, (supplied.get(id) ?? 0) + 1);
  });
  const resolution = workspace.shared ? null : (await resolved(workspace, request)).resolution;
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  return {
    ...document,
    layers: layers.map((layer) => ({ ...layer, supplied: supplied.get(layer.id) ?? 0 })),
    problems: { count: problems.length, errors, first: problems[0] ?? null },
    changes,
    folder: resolution?.folder ?? '',
    unsupported: resolution?.unsupported ?? null,
    environments: workspace.shared ? [] : ((await resolved(workspace, request)).shown.environments ?? []),
    services: workspace.shared ? [] : (subject.variables?.columns.flatMap(({ service }) => service ?? []) ?? []),
    isHalfTyped: !workspace.shared && (await isHalfTyped(workspace, request)),
    hasSecrets: !workspace.shared && (await resolved(workspace, request)).secrets.areAny,
    canCompare: subject.environments !== null,
    hasRuleset: !workspace.shared && (await findRuleset(savedProject(workspace).tree)) !== null,
    hasVariables: subject.variables !== null,
  };
}

export function entries(workspace: Workspace, { preset, folder }: { preset: string; folder: string }) {
  return listEntries(savedProject(workspace), preset, folder);
}

export async function completions(workspace: Workspace, { request, typed }: { request: ConfigRequest; typed: string }) {
  return completeKey((await subjectOf(workspace, request)).document.root, typed);
}

/** The selected key, variable or problem. With no key selected, a filter that is a key's whole path looks it up. */
export async function selection(workspace: Workspace, { request, fields }: ListParams) {
  const subject = await subjectOf(workspace, request);
  const { document, variables } = subject;
  const row = variables?.rows.find(({ name }) => name === fields.variable);
  if (variables && row) return { kind: 'variable', row, columns: variables.columns } as const;
  const problem = fields.problem === '' ? undefined : document.problems[Number(fields.problem)];
  if (problem) return { kind: 'problem', problem } as const;
  const detail = describeKey(document, fields.key || (fields.mode === 'keys' ? fields.q : ''));
  const matrix = fields.mode === 'environments' ? await subject.environments?.() : undefined;
  const cells = matrix?.rows.find(({ key }) => key === fields.key)?.cells;
  const across =
    matrix && cells ? matrix.columns.map(({ env }, column) => ({ env, cell: cells[column] ?? null })) : null;
  if (!detail && fields.key === '') return null;
  return {
    kind: 'key',
    key: detail?.key ?? fields.key,
    detail: detail && { ...detail, facts: detail.facts ?? subject.facts(detail.path) },
    expression: detail?.chain.length ? subject.expression(detail.path) : undefined,
    across,
  } as const;
}

interface ExportParams {
  request: ConfigRequest;
  format: ExportFormat;
  choice: KeyChoice;
  /** One dotted path a line. */
  keys: string;
}

export async function exported(workspace: Workspace, { request, format, choice, keys }: ExportParams) {
  const { exportConfig, readKeyList } = await import('../../core/config/export/export.ts');
  const { root } = (await resolved(workspace, request)).shown;
  const { paths, faults } = readKeyList(root, keys);
  return { format, faults, text: faults.length > 0 ? '' : exportConfig(root, format, choice, paths) };
}

export async function snapshot(
  workspace: Workspace,
  { request, fields, options, baselineFiles }: ListParams & { options: ShareOptions; baselineFiles?: string[] },
) {
  if (workspace.shared?.config) return snapshotSubject(await subjectOf(workspace, request), fields, options);
  const { now, earlier } = await resolversFor(workspace, request);
  return workspace.project && snapshotRequest(now, request, fields, options, baselineFiles, earlier);
}

export async function checkSnapshot(_workspace: Workspace, data: unknown): Promise<string | null> {
  return (await import('../../core/config-view/check-snapshot.ts')).findSnapshotFault(data);
}
