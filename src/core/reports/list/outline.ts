import { valueAt } from '../../base/column.ts';
import { basename } from '../../files/paths.ts';
import { errorAt, type ReportError } from '../report.ts';
import { type ErrorList, GENERAL, INFERRED, type RowState, stateOf } from './error-list.ts';
import type { Groups } from './groups.ts';

export interface ListedError extends ReportError {
  row: number;
  /** Names the row in a URL. */
  key: string;
  path: string | null;
  general: boolean;
  inferred: boolean;
  state: RowState | null;
}

export type OutlineItem =
  | { kind: 'group'; name: string | null; count: number; isOpen: boolean; isGeneral: boolean }
  | ({ kind: 'error'; /** The line of its group. */ heading: number } & ListedError);

/** Which groups are closed: all or none, but for those named. */
export interface Folding {
  closed: boolean;
  except: readonly (string | null)[];
}

export const ALL_OPEN: Folding = { closed: false, except: [] };

export function listedError(list: ErrorList, row: number): ListedError {
  return {
    ...errorAt(list, row),
    row,
    key: keyOf(list, row),
    path: valueAt(list.path, row),
    general: Boolean(list.flags[row]! & GENERAL),
    inferred: Boolean(list.flags[row]! & INFERRED),
    state: stateOf(list, row),
  };
}

/** The row's number, and a check that keeps it from selecting some other error of some other report. */
export function keyOf(list: ErrorList, row: number): string {
  // The message is left out, as sharing may rewrite a home path in it.
  const text = `${basename(valueAt(list.path, row) ?? '')}:${list.lines[row]}:${valueAt(list.identifier, row)}`;
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (hash * 31 + text.charCodeAt(at)) % 1_679_609;
  return `${row}-${hash.toString(36)}`;
}

export function rowOfKey(list: ErrorList, key: string): number | null {
  const row = Number.parseInt(key, 10);
  return row >= 0 && row < list.size && keyOf(list, row) === key ? row : null;
}

/** Groups and their errors as one sequence of lines, any stretch of which can be had at little cost. */
export class Outline {
  readonly groups: Groups;
  readonly #list: ErrorList;
  /** The line of each group's heading, and after them the number of lines. */
  readonly #headings: Uint32Array;

  constructor(list: ErrorList, groups: Groups, { closed, except }: Folding) {
    this.groups = groups;
    this.#list = list;
    const { codes, starts, column } = groups;
    const exceptions = new Set(except);
    const headings = (this.#headings = new Uint32Array(starts.length));
    for (let group = 0; group < codes.length; group++) {
      const isOpen = closed === (except.length > 0 && exceptions.has(column.values[codes[group]!]!));
      headings[group + 1] = headings[group]! + 1 + (isOpen ? starts[group + 1]! - starts[group]! : 0);
    }
  }

  get length(): number {
    return this.#headings.at(-1)!;
  }

  items(start: number, end: number): OutlineItem[] {
    const { rows, codes, starts, column } = this.groups;
    const items: OutlineItem[] = [];
    for (let line = start; line < Math.min(end, this.length); line++) {
      const group = lastAtMost(this.#headings, line);
      const first = starts[group]!;
      const nth = line - this.#headings[group]! - 1;
      if (nth >= 0) {
        items.push({ kind: 'error', heading: this.#headings[group]!, ...listedError(this.#list, rows[first + nth]!) });
        continue;
      }
      items.push({
        kind: 'group',
        name: column.values[codes[group]!]!,
        count: starts[group + 1]! - first,
        isOpen: this.#isOpen(group),
        isGeneral: Boolean(this.#list.flags[rows[first]!]! & GENERAL),
      });
    }
    return items;
  }

  /** The errors on these lines, with all those of a closed group. */
  rowsOn(start: number, end: number): Uint32Array {
    const positionOf = (line: number): number => {
      const group = lastAtMost(this.#headings, Math.min(line, this.length));
      return this.groups.starts[group]! + Math.max(0, line - this.#headings[group]! - 1);
    };
    return this.groups.rows.subarray(positionOf(start), positionOf(end));
  }

  /** The row's line, or that of its group if this is closed; -1 if the filter hides it. */
  lineOf(row: number): number {
    const position = this.groups.rows.indexOf(row);
    if (position === -1) return -1;
    const group = lastAtMost(this.groups.starts, position);
    return this.#headings[group]! + (this.#isOpen(group) ? 1 + position - this.groups.starts[group]! : 0);
  }

  #isOpen(group: number): boolean {
    return this.#headings[group + 1]! - this.#headings[group]! > 1;
  }
}

function lastAtMost(rising: Uint32Array, value: number): number {
  let low = 0;
  let high = rising.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (rising[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
