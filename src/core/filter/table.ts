import type { Column } from '../base/column.ts';
import type { Causes } from './causes.ts';

/** A value of `is:`. */
export interface State {
  name: string;
  hint: string;
  has: (row: number) => boolean;
}

/**
 * What the filter works on: the errors of a report, or the entries of a baseline. What is costly to derive is cached
 * by the identity of the columns, so a table itself is cheap to make anew.
 */
export interface Table {
  size: number;
  /** The folder that paths are relative to; `''` if there is none. */
  base: string;
  /** With forward slashes. */
  path: Column<string | null>;
  message: Column;
  identifier: Column<string | null>;
  /** For rows that have several paths or identifiers: those after the first. They are filtered by, but not counted. */
  further?: Record<'path' | 'identifier', Column<readonly string[]>>;
  /** How many errors each row stands for; one unless given. */
  weights?: Uint32Array;
  /** What each row is charged to, where the source has been read for that. */
  traced?: Causes;
  /** Rows that no filter lets pass. */
  isLeftOut?: (row: number) => boolean;
  states: readonly State[];
  /** Why a value of `is:` that a user may expect is not among them. */
  absentStates?: ReadonlyMap<string, string>;
}

/** One bar of a facet, or one tile of a treemap. */
export interface Tally {
  id: string;
  label: string;
  /** What the label stands for. */
  hint?: string;
  count: number;
  picked?: boolean;
}

/** How many errors among `rows` have each of the column's values. */
export function countByCode({ weights }: Table, column: Column<unknown>, rows: Uint32Array): Float64Array {
  const counts = new Float64Array(column.values.length);
  const { codes } = column;
  for (let i = 0; i < rows.length; i++) counts[codes[rows[i]!]!]! += weights ? weights[rows[i]!]! : 1;
  return counts;
}

/** The codes with the highest counts, highest first, and none whose count is 0. */
export function topCodes(counts: Float64Array, most: number): number[] {
  const top: number[] = [];
  for (let code = 0; code < counts.length; code++) {
    const count = counts[code]!;
    if (count === 0 || (top.length === most && count <= counts[top[most - 1]!]!)) continue;
    top.splice(top.findLastIndex((other) => counts[other]! >= count) + 1, 0, code);
    if (top.length > most) top.pop();
  }
  return top;
}
