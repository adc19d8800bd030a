import { valueAt } from '../../core/base/column.ts';
import type { Severity } from '../../core/base/problem.ts';
import type { ShareOptions } from '../../core/base/view-snapshot.ts';
import { completeFilter } from '../../core/filter/complete.ts';
import { facetOf } from '../../core/filter/facets.ts';
import {
  type ErrorList,
  FIXED,
  GENERAL,
  isLeftOut,
  originOf,
  tableOf,
  totalOf,
} from '../../core/reports/list/error-list.ts';
import type { ExportFormat } from '../../core/reports/list/export-list.ts';
import { notesOf } from '../../core/reports/list/notes.ts';
import { keyOf, listedError, rowOfKey } from '../../core/reports/list/outline.ts';
import type { ErrorsSnapshot } from '../../core/reports/list/snapshot-schema.ts';
import type { ErrorsFields } from '../../core/reports/list/view-fields.ts';
import { FORMATS } from '../../core/reports/registry.ts';
import { WARNING } from '../../core/reports/report.ts';
import { NO_CHOICES } from '../baseline/state.ts';
import { computeCulprits, computeFacets, computeParsedFacets } from '../facets.ts';
import { ignoreCommentAt } from '../message/line-ignore.ts';
import type { Workspace } from '../workspace.ts';
import {
  type FilterParams,
  listFor,
  type ListParams,
  outlineByFile,
  outlineFor,
  type OutlineParams,
  readyList,
  reportsOf,
} from './lists.ts';

const MOST_MARKERS = 2_000;

/** The number on the Errors tab; null where there is no report. */
export async function count(workspace: Workspace): Promise<number | null> {
  const { shared, reports } = workspace;
  if (shared) return (shared.errors as ErrorsSnapshot | undefined)?.lines.length ?? null;
  const live = reports.at(-1)?.live && (await listFor(workspace, { report: '', since: '', baseline: NO_CHOICES }));
  if (live) return totalOf(live);
  const report = reports.at(-1)?.report;
  return report ? report.size + report.general.length : null;
}

/** All that the first screen needs, in one answer. Null where there is no report. */
export async function rows(workspace: Workspace, params: OutlineParams & { start: number; end: number }) {
  const found = await outlineFor(workspace, params);
  if (!found) return null;
  const { list, outline } = found;
  const { start, end, filter, grouping, sorting } = params;
  const [firstRow] = outline.groups.rows;
  return {
    filter,
    grouping,
    sorting,
    /** The error that is selected until the user selects another. */
    first: firstRow === undefined ? null : { key: keyOf(list, firstRow), line: outline.lineOf(firstRow) },
    start,
    items: outline.items(start, end),
    lines: outline.length,
    shown: outline.groups.rows.length,
    total: totalOf(list),
    hidden: list.hidden ?? null,
    problem: outline.groups.problem,
    sources: list.sources.map(({ name, format }) => ({ name, format, formatLabel: FORMATS[format].label })),
    notes: notesOf(list),
    isComparison: list.isComparison,
    loaded: workspace.reports.map(({ id, name, report }) => ({ id, name, count: report.size + report.general.length })),
  };
}

/** The selected error's line in the list; -1 if it has none. */
export async function lineOf(workspace: Workspace, params: OutlineParams & { key: string }): Promise<number> {
  const found = await outlineFor(workspace, params);
  const row = found && rowOfKey(found.list, params.key);
  return row === null ? -1 : found!.outline.lineOf(row);
}

export async function rowsOn(workspace: Workspace, params: OutlineParams & { start: number; end: number }) {
  return [...((await outlineFor(workspace, params))?.outline.rowsOn(params.start, params.end) ?? [])];
}

export async function detail(workspace: Workspace, params: ListParams & { key: string }) {
  const list = await listFor(workspace, params);
  const row = list && rowOfKey(list, params.key);
  if (!list || row === null) return null;
  const error = listedError(list, row);
  const origin = originOf(list, row);
  const { name, tool } = list.sources[origin.source]!;
  const reportId = reportsOf(workspace, params)[origin.source]?.id;
  const pathCode = list.path.codes[row]!;
  return {
    ...error,
    tool,
    source: list.sources.length > 1 ? name : null,
    /** Where it stands in a loaded report. */
    origin: reportId === undefined || error.general ? null : { reportId, index: origin.row },
    /** It hides all errors of the line. Null where no comment would work. */
    ignoreComment: ignoreCommentAt(list, row),
    markers: markersIn(list, pathCode),
    excerpt: (workspace.shared?.errors as ErrorsSnapshot | undefined)?.excerpts[pathCode] ?? null,
  };
}

function markersIn(list: ErrorList, pathCode: number) {
  const { path, lines, flags } = list;
  const markers = [];
  for (let row = 0; row < list.size && markers.length < MOST_MARKERS; row++) {
    if (path.codes[row] !== pathCode || lines[row]! < 1 || flags[row]! & FIXED || isLeftOut(list, row)) continue;
    const severity: Severity = flags[row]! & WARNING ? 'warning' : 'error';
    markers.push({ severity, message: valueAt(list.message, row), line: lines[row]!, column: null });
  }
  return markers;
}

export async function states(workspace: Workspace, params: FilterParams) {
  const list = await readyList(workspace, params);
  return list ? facetOf(tableOf(list), params.filter, 'is') : [];
}

export async function completions(workspace: Workspace, params: FilterParams) {
  const list = await readyList(workspace, params);
  return list ? completeFilter(tableOf(list), params.filter) : [];
}

export async function facets(workspace: Workspace, params: FilterParams) {
  const list = await readyList(workspace, params);
  return list && computeFacets(tableOf(list), params.filter);
}

export async function parsedFacets(workspace: Workspace, params: FilterParams) {
  const list = await readyList(workspace, params);
  return list && computeParsedFacets(tableOf(list), params.filter);
}

export async function culprits(workspace: Workspace, params: FilterParams) {
  const list = await readyList(workspace, params, ['cause']);
  return list && computeCulprits(tableOf(list), params.filter);
}

/** Where these rows, or else all that pass the filter, stand in the PHPStan reports that they came from. */
export async function origins(workspace: Workspace, params: OutlineParams & { rows?: readonly number[] }) {
  const found = await outlineFor(workspace, params);
  if (!found) return [];
  const { list, outline } = found;
  const reports = reportsOf(workspace, params).map(({ id }) => ({ reportId: id, indexes: [] as number[] }));
  for (const row of params.rows ?? outline.groups.rows) {
    if (!(row < list.size) || list.flags[row]! & GENERAL) continue;
    const origin = originOf(list, row);
    if (list.sources[origin.source]!.tool === 'phpstan') reports[origin.source]?.indexes.push(origin.row);
  }
  return reports.filter(({ indexes }) => indexes.length > 0);
}

/** Every error that passes the filter, or the first `max`. Null where there is no report. */
export async function listed(workspace: Workspace, params: FilterParams & { order: 'file' | 'report'; max?: number }) {
  const found = await outlineByFile(workspace, params);
  if (!found) return null;
  const { list } = found;
  const { rows: byFile, problem } = found.outline.groups;
  const ordered = params.order === 'report' ? byFile.toSorted() : byFile;
  return {
    errors: Array.from(ordered.subarray(0, params.max), (row) => listedError(list, row)),
    shown: ordered.length,
    total: list.size,
    problem,
    notes: notesOf(list),
    format: list.sources[0]?.format,
    isCut: list.sources[0]?.cut !== null,
    isComparison: list.isComparison,
    hasBaseline: list.hasBaseline,
  };
}

export async function exported(
  workspace: Workspace,
  params: FilterParams & { format: ExportFormat; homePaths: boolean; max?: number },
) {
  const found = await outlineByFile(workspace, params);
  const { exportList } = await import('../../core/reports/list/export-list.ts');
  return found ? exportList(found.list, found.outline.groups.rows, params.format, params) : '';
}

export async function snapshot(
  workspace: Workspace,
  params: FilterParams & { view: ErrorsFields; options: ShareOptions },
) {
  const list = await readyList(workspace, params);
  const { snapshotOfErrors } = await import('../../core/reports/list/snapshot.ts');
  return list && snapshotOfErrors(list, params.view, params.options, workspace.hasFolder ? workspace.project : null);
}

export async function checkSnapshot(_workspace: Workspace, data: unknown): Promise<string | null> {
  return (await import('../../core/reports/list/snapshot-schema.ts')).checkErrorsSnapshot(data);
}
