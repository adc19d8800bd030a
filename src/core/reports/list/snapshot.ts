import { type Column, allRows, pickRows } from '../../base/column.ts';
import { countOf, shownOf } from '../../base/numbers.ts';
import type { ShareOptions, ViewSnapshot } from '../../base/view-snapshot.ts';
import { isAbsolute, withSlashes } from '../../files/paths.ts';
import type { Project } from '../../files/project.ts';
import type { Causes } from '../../filter/causes.ts';
import { topNames } from '../../filter/patterns.ts';
import { parseTerms } from '../../filter/terms.ts';
import { NO_LINE } from '../report.ts';
import { pickPart } from './build-list.ts';
import { type ErrorList, originOf } from './error-list.ts';
import { groupRows } from './groups.ts';
import { keyOf, rowOfKey } from './outline.ts';
import type { ErrorsSnapshot } from './snapshot-schema.ts';
import { readExcerpts } from './snapshot-source.ts';
import { ERRORS_FIELDS, type ErrorsFields } from './view-fields.ts';

/** The list as it is filtered, made to stand alone. Source code goes only if asked for, and needs the project. */
export async function snapshotOfErrors(
  list: ErrorList,
  view: Partial<ErrorsFields>,
  options: ShareOptions,
  project: Project | null = null,
): Promise<ViewSnapshot> {
  const { q, group, sort, sel } = { ...ERRORS_FIELDS, ...view };
  const rows = options.unfiltered ? allRows(list.size) : groupRows(list, q, 'file').rows.toSorted();
  const part = pickPart(list, rows);
  const sources = list.sources.map((source) => ({
    ...source,
    skipped: [...source.skipped],
    lacks: [...source.lacks],
    size: 0,
  }));
  for (const row of rows) sources[originOf(list, row).source]!.size++;
  const excerpts = options.source && project ? await readExcerpts(project, part) : [];
  const { changed } = list;
  const data: ErrorsSnapshot = {
    version: 1,
    sources,
    base: list.base,
    isBaseGuessed: list.isBaseGuessed,
    isComparison: list.isComparison,
    hasBaseline: list.hasBaseline,
    ...(typeof changed === 'object' && {
      changedPaths: part.path.values.flatMap((path) => (path !== null && changed.has(path) ? path : [])),
    }),
    path: { values: [...part.path.values, ...anchorsOf(list, q)], codes: [...part.path.codes] },
    context: toPlain(part.context),
    message: toPlain(part.message),
    identifier: toPlain(part.identifier),
    tip: toPlain(part.tip),
    lines: Array.from(part.lines, (line) => (line === NO_LINE ? null : line)),
    flags: [...part.flags],
    excerpts,
    ...(list.traced && { traced: pickCauses(list.traced, rows) }),
  };

  const selected = rows.indexOf(rowOfKey(list, sel) ?? -1);
  const fields = { q, group, sort, sel: selected === -1 ? '' : keyOf(listOfSnapshot(data), selected) };
  const files = part.path.values.filter((path) => path !== null).length;
  const withSource = excerpts.filter((excerpt) => excerpt !== null).length;
  return {
    data,
    fields: Object.fromEntries(
      Object.entries(fields).filter(([name, value]) => value !== ERRORS_FIELDS[name as keyof ErrorsFields]),
    ),
    extent: shownOf(rows.length, list.size, 'error'),
    contents: [
      countOf(rows.length, 'error') + (files > 0 ? ` in ${countOf(files, 'file')}` : ''),
      ...(withSource > 0 ? [`Source code around them, from ${countOf(withSource, 'file')}`] : []),
    ],
  };
}

function pickCauses({ cause, faults }: Causes, rows: Uint32Array): ErrorsSnapshot['traced'] {
  return { cause: toPlain(pickRows(cause, rows)), faults: Array.from(rows, (row) => faults[row] ?? 0) };
}

function toPlain<T>({ values, codes }: Column<T>): { values: T[]; codes: number[] } {
  return { values: [...values], codes: [...codes] };
}

/** `-path:src/` leaves no row in `src/`, yet must go on meaning that top folder and not every folder of that name. */
function anchorsOf(list: ErrorList, filter: string): string[] {
  return parseTerms(filter)
    .filter(({ key, negated }) => key === 'path' && negated)
    .map(({ value }) => withSlashes(value).split('/', 1)[0]!)
    .filter((name) => topNames(list.path.values).has(name.toLowerCase()))
    .map((name) => `${name}/`);
}

export function listOfSnapshot(data: ErrorsSnapshot): ErrorList {
  const column = <T>({ values, codes }: { values: T[]; codes: number[] }): Column<T> => ({
    values,
    codes: new Uint32Array(codes),
  });
  const { base, isBaseGuessed = false, isComparison, hasBaseline } = data;
  // A shared view holds only what passed its sender's filter.
  const sources = data.sources.map((source) => ({ ...source, isExtract: true as const }));
  const path = column(data.path);
  const files = path.values.map((each) =>
    each === null || base === '' || isAbsolute(each) ? each : `${base}/${each}`,
  );
  return {
    size: data.lines.length,
    sources,
    base,
    isBaseGuessed,
    isComparison,
    hasBaseline,
    path,
    file: { values: files, codes: path.codes },
    context: column(data.context),
    message: column(data.message),
    identifier: column(data.identifier),
    tip: column(data.tip),
    lines: Int32Array.from(data.lines, (line) => line ?? NO_LINE),
    flags: new Uint8Array(data.flags),
    ...(data.traced && { traced: { cause: column(data.traced.cause), faults: new Uint8Array(data.traced.faults) } }),
    changed: data.changedPaths ? new Set(data.changedPaths) : 'was not shared',
  };
}
