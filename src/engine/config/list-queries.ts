import { cached } from '../../core/base/memo.ts';
import { shownOf } from '../../core/base/numbers.ts';
import { findSetting } from '../../core/config-view/detail.ts';
import { type ConfigDocument, countKeys } from '../../core/config-view/document.ts';
import { differs, filterEnvironments } from '../../core/config-view/environments.ts';
import { type ConfigFields, keyFilterOf } from '../../core/config-view/fields.ts';
import { filterKeys, type KeyFilter } from '../../core/config-view/filter.ts';
import { filterProblems } from '../../core/config-view/problems.ts';
import type { ConfigRequest } from '../../core/config-view/request.ts';
import { flatten, type Folds, toRow } from '../../core/config-view/rows.ts';
import { filterVariables, VARIABLE_FLAGS } from '../../core/config-view/variable-matrix.ts';
import { formatKeyPath } from '../../core/config/key-path.ts';
import type { Workspace } from '../workspace.ts';
import { fileProbe, phpcs, services } from './phpstan-queries.ts';
import { subjectOf } from './subject.ts';

export interface ListParams {
  request: ConfigRequest;
  fields: ConfigFields;
}

export interface PageParams extends ListParams {
  window: { start: number; end: number };
}

/** The rows of a list that are in sight. */
export interface Page<Row> {
  count: number;
  start: number;
  rows: (Row & { id: string })[];
  /** The index of the selected row, or -1. */
  active: number;
}

function pageOf<Item, Row>(
  items: readonly Item[],
  { start, end }: PageParams['window'],
  selected: string,
  idOf: (item: Item) => string,
  draw: (item: Item) => Row,
): Page<Row> {
  return {
    count: items.length,
    start,
    rows: items.slice(start, end).map((item) => ({ ...draw(item), id: idOf(item) })),
    active: selected === '' ? -1 : items.findIndex((item) => idOf(item) === selected),
  };
}

const matchesOf = cached(filterKeys);
const totalOf = cached(({ root }: ConfigDocument) => countKeys(root));
const linesOf = cached((document: ConfigDocument, { filter, folds }: { filter: KeyFilter; folds: Folds }) =>
  flatten(matchesOf(document, filter), filter, folds),
);

/** A link may name a layer that this project lacks. */
function filterFor({ layers }: ConfigDocument, fields: ConfigFields): KeyFilter {
  return keyFilterOf(layers.some(({ id }) => id === fields.layer) ? fields : { ...fields, layer: '' });
}

export async function keys(workspace: Workspace, { request, fields, window, folds }: PageParams & { folds: Folds }) {
  const { document } = await subjectOf(workspace, request);
  const filter = filterFor(document, fields);
  const selected = findSetting(document.root, fields.key || fields.q);
  const lines = linesOf(document, { filter, folds });
  const page = pageOf(
    lines,
    window,
    formatKeyPath(selected?.path ?? []),
    ({ key }) => key,
    (line) => toRow(line, filter.layer),
  );
  const hidesDefaults = filter.own && filter.layer === '' && (filter.query !== '' || lines.length === 0);
  const amongDefaults = hidesDefaults ? matchesOf(document, filter).leftOut : 0;
  return { ...page, amongDefaults };
}

export async function environments(workspace: Workspace, { request, fields, window }: PageParams) {
  const matrix = (await (await subjectOf(workspace, request)).environments?.()) ?? { columns: [], rows: [] };
  const rows = filterEnvironments(matrix, fields.q, fields.differing === '1');
  return {
    ...pageOf(
      rows,
      window,
      fields.key,
      ({ key }) => key,
      (row) => ({ ...row, differs: differs(row) }),
    ),
    columns: matrix.columns,
    total: matrix.rows.length,
  };
}

export async function variables(workspace: Workspace, { request, fields, window }: PageParams) {
  const matrix = (await subjectOf(workspace, request)).variables ?? { columns: [], rows: [] };
  const rows = filterVariables(matrix, fields.q, fields.flag);
  const flags = VARIABLE_FLAGS.map((flag) => ({ flag, count: filterVariables(matrix, fields.q, flag).length }));
  return {
    ...pageOf(
      rows,
      window,
      fields.variable,
      ({ name }) => name,
      (row) => row,
    ),
    columns: matrix.columns,
    total: matrix.rows.length,
    flags,
  };
}

export async function problems(workspace: Workspace, { request, fields, window }: PageParams) {
  const all = (await subjectOf(workspace, request)).document.problems;
  const numbers = new Map(all.map((problem, index) => [problem, String(index)]));
  return {
    ...pageOf(
      filterProblems(all, fields.q),
      window,
      fields.problem,
      (problem) => numbers.get(problem)!,
      (problem) => problem,
    ),
    total: all.length,
  };
}

const OTHER_LISTS = { environments, variables, problems };

export async function status(workspace: Workspace, params: ListParams): Promise<string> {
  const { mode } = params.fields;
  if (mode === 'environments' || mode === 'variables' || mode === 'problems') {
    const { count, total } = await OTHER_LISTS[mode](workspace, { ...params, window: { start: 0, end: 0 } });
    return shownOf(count, total, mode === 'environments' ? 'key' : mode.slice(0, -1));
  }
  if (mode === 'services' || mode === 'phpcs') {
    const { count, total } = await { services, phpcs }[mode](workspace, { ...params, filter: params.fields.q });
    return shownOf(count, total, mode === 'services' ? 'service' : 'line');
  }
  if (mode === 'probes') {
    const { file: path, q: filter } = params.fields;
    if (path.trim() === '') return '';
    const { count, total } = (await fileProbe(workspace, { ...params, filter, path })).ignores;
    return shownOf(count, total, 'ignore');
  }
  const { document } = await subjectOf(workspace, params.request);
  const total = totalOf(document, undefined);
  return shownOf(mode === 'keys' ? matchesOf(document, filterFor(document, params.fields)).count : total, total, 'key');
}
