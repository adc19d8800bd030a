import { allRows, type Column, mapColumn } from '../../base/column.ts';
import { perOwner } from '../../base/memo.ts';
import { dirname } from '../../files/paths.ts';
import { analysisOf } from '../../filter/analysis.ts';
import { selectRows } from '../../filter/select.ts';
import { type ErrorList, tableOf } from './error-list.ts';
import type { Grouping } from './view-fields.ts';

/** The rows that pass a filter, group by group. */
export interface Groups {
  rows: Uint32Array;
  column: Column<string | null>;
  /** Each group's code in `column`. */
  codes: Uint32Array;
  /** Group `g` is `rows[starts[g]]` up to `rows[starts[g + 1]]`. */
  starts: Uint32Array;
  problem: string | null;
}

const folderColumn = perOwner((path: Column<string | null>) =>
  mapColumn(path, (file) => file && `${dirname(file) || '.'}/`),
);

/** Errors of no file come first. */
const codesByName = perOwner(({ values }: Column<string | null>) => {
  const codes = values.map((_, code) => code);
  return new Uint32Array(codes.sort((a, b) => ((values[a] ?? '') < (values[b] ?? '') ? -1 : 1)));
});

const rowsByFile = perOwner((path: Column<string | null>) =>
  perOwner((lines: Int32Array) => {
    const { rows, starts } = gather(allRows(lines.length), path, codesByName(path));
    for (let group = 0; group + 1 < starts.length; group++) sortByLine(rows, starts[group]!, starts[group + 1]!, lines);
    return rows;
  }),
);

function sortByLine(rows: Uint32Array, start: number, end: number, lines: Int32Array): void {
  let at = start + 1;
  while (at < end && lines[rows[at - 1]!]! <= lines[rows[at]!]!) at++;
  if (at < end) rows.subarray(start, end).sort((a, b) => lines[a]! - lines[b]! || a - b);
}

function columnFor(list: ErrorList, grouping: Grouping): Column<string | null> {
  if (grouping === 'shape') return analysisOf(list.message).finish().shape;
  return grouping === 'identifier' ? list.identifier : grouping === 'folder' ? folderColumn(list.path) : list.path;
}

/** Files and folders are in the order of their names; identifiers and shapes, the commonest first. */
export function groupRows(list: ErrorList, filter: string, grouping: Grouping): Groups {
  const { rows, problem } = selectRows(tableOf(list), filter, rowsByFile(list.path)(list.lines));
  const column = columnFor(list, grouping);
  const isPlace = grouping === 'file' || grouping === 'folder';
  return { ...gather(rows, column, isPlace ? codesByName(column) : null), column, problem };
}

/** A counting sort, which keeps the order of the rows within each group. */
function gather(rows: Uint32Array, column: Column<unknown>, order: Uint32Array | null) {
  const counts = count(rows, column);
  const all = order ?? allRows(counts.length).sort((a, b) => counts[b]! - counts[a]! || a - b);
  const codes = new Uint32Array(all.length);
  const starts = new Uint32Array(all.length + 1);
  const next = new Uint32Array(all.length);
  let groups = 0;
  for (let i = 0; i < all.length; i++) {
    const code = all[i]!;
    if (counts[code] === 0) continue;
    codes[groups] = code;
    next[code] = starts[groups]!;
    starts[++groups] = next[code] + counts[code]!;
  }
  return {
    rows: place(rows, column.codes, next),
    codes: codes.subarray(0, groups),
    starts: starts.subarray(0, groups + 1),
  };
}

function count(rows: Uint32Array, { values, codes }: Column<unknown>): Uint32Array {
  const counts = new Uint32Array(values.length);
  for (let i = 0; i < rows.length; i++) counts[codes[rows[i]!]!]!++;
  return counts;
}

function place(rows: Uint32Array, codes: Uint32Array, next: Uint32Array): Uint32Array {
  const placed = new Uint32Array(rows.length);
  for (let i = 0; i < rows.length; i++) placed[next[codes[rows[i]!]!]!++] = rows[i]!;
  return placed;
}
