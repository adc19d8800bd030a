import { allRows, type Column, mapColumn } from '../base/column.ts';
import { perOwner } from '../base/memo.ts';
import { dirname } from '../files/paths.ts';
import { analysisOf } from './analysis.ts';
import { kindColumn } from './kinds.ts';
import type { Grouping, Order } from './order.ts';
import { countByCode, type Table } from './table.ts';

/** Rows of a table, group by group. */
export interface GroupedRows {
  rows: Uint32Array;
  column: Column<string | null>;
  /** Each group's code in `column`. */
  codes: Uint32Array;
  /** Group `g` is `rows[starts[g]]` up to `rows[starts[g + 1]]`. */
  starts: Uint32Array;
}

const folderColumn = perOwner((path: Column<string | null>) =>
  mapColumn(path, (file) => file && `${dirname(file) || '.'}/`),
);

/** A column's codes in the order of their values. Rows without a value come first. */
export const codesByName = perOwner(({ values }: Column<string | null>) => {
  const codes = values.map((_, code) => code);
  return new Uint32Array(codes.sort((a, b) => ((values[a] ?? '') < (values[b] ?? '') ? -1 : 1)));
});

function columnFor(table: Table, grouping: Grouping): Column<string | null> {
  const { path, identifier, message } = table;
  switch (grouping) {
    case 'kind':
      return kindColumn(table);
    case 'file':
      return path;
    case 'folder':
      return folderColumn(path);
    case 'identifier':
      return identifier;
    case 'shape':
      return analysisOf(message).finish().shape;
  }
}

/**
 * Groups the rows. Sorting by count puts the groups with the most errors first, and in each the rows that stand for
 * the most errors. Kinds keep their own order. Rows that nothing tells apart stay as they were given.
 */
export function groupTable(table: Table, rows: Uint32Array, { grouping, sorting }: Order): GroupedRows {
  const column = columnFor(table, grouping);
  const { weights } = table;
  const sorted = weights && sorting === 'count' ? rows.toSorted((a, b) => weights[b]! - weights[a]!) : rows;
  if (grouping === 'kind') return gather(sorted, column, allRows(column.values.length));
  if (sorting === 'name') return gather(sorted, column, codesByName(column));
  const errors = countByCode(table, column, rows);
  const commonestFirst = allRows(errors.length).sort((a, b) => errors[b]! - errors[a]! || a - b);
  return gather(sorted, column, commonestFirst);
}

/** Puts the groups in the given order of codes. It is a counting sort, which keeps the order within each group. */
export function gather(rows: Uint32Array, column: Column<string | null>, order: Uint32Array): GroupedRows {
  const counts = count(rows, column);
  const codes = new Uint32Array(order.length);
  const starts = new Uint32Array(order.length + 1);
  const next = new Uint32Array(order.length);
  let groups = 0;
  for (let i = 0; i < order.length; i++) {
    const code = order[i]!;
    if (counts[code] === 0) continue;
    codes[groups] = code;
    next[code] = starts[groups]!;
    starts[++groups] = next[code] + counts[code]!;
  }
  return {
    rows: place(rows, column.codes, next),
    column,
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
