import { allRows } from '../base/column.ts';
import { analysisOf } from './analysis.ts';
import { namedCausesOf } from './causes.ts';
import { type Condition, conditionOf, type Marks } from './conditions.ts';
import type { Gradual } from './gradual.ts';
import { levelsOf } from './levels.ts';
import type { Table } from './table.ts';
import { type Key, parseTerms, type Term } from './terms.ts';

export interface Selection {
  rows: Uint32Array;
  /** What is wrong with the filter. A term that is wrong lets no row pass. */
  problem: string | null;
}

/** A row has just one of each of these, so asking for two means either. */
const EITHER_KEYS: readonly (Key | null)[] = ['id', 'path', 'shape', 'level', 'about', 'cause'];
const PARSED_KEYS: readonly (Key | null)[] = ['class', 'type', 'symbol', 'about', 'shape'];

/** The long work that these keys rest on. It is done when first needed, unless the caller has spread it over time. */
export function workFor(table: Table, keys: readonly (Key | null)[]): Gradual<unknown>[] {
  return [
    ...(keys.some((key) => PARSED_KEYS.includes(key)) ? [analysisOf(table.message)] : []),
    ...(keys.includes('cause') ? [namedCausesOf(table)] : []),
    ...(keys.includes('level') ? [levelsOf(table)] : []),
  ];
}

/** The rows that pass the filter, in the order of `from`, which is left as it is. */
export function selectRows(table: Table, filter: string, from = allRows(table.size)): Selection {
  return selectByTerms(table, parseTerms(filter), from);
}

export function selectByTerms(table: Table, terms: readonly Term[], from = allRows(table.size)): Selection {
  const alternatives = new Map<Key | null, Marks[]>();
  let rows = table.isLeftOut ? narrow(from, table.isLeftOut, false) : from;
  for (const term of terms) {
    if (term.value === '') continue;
    const condition = conditionOf(table, term);
    if (typeof condition === 'string') return { rows: new Uint32Array(), problem: condition };
    if (!term.negated && EITHER_KEYS.includes(term.key) && Array.isArray(condition)) {
      alternatives.set(term.key, [...(alternatives.get(term.key) ?? []), ...condition]);
    } else rows = narrow(rows, condition, !term.negated);
  }
  for (const marks of alternatives.values()) rows = narrow(rows, marks, true);
  return { rows, problem: null };
}

function narrow(rows: Uint32Array, condition: Condition, wanted: boolean): Uint32Array {
  const holds = new Uint8Array(rows.length);
  if (Array.isArray(condition)) for (const marks of condition) markRows(rows, marks, holds);
  else for (let i = 0; i < rows.length; i++) holds[i] = Number(condition(rows[i]!));
  return keep(rows, holds, Number(wanted));
}

function markRows(rows: Uint32Array, { codes, marked }: Marks, holds: Uint8Array): void {
  if (!marked.includes(1)) return;
  for (let i = 0; i < rows.length; i++) holds[i]! |= marked[codes[rows[i]!]!]!;
}

function keep(rows: Uint32Array, holds: Uint8Array, wanted: number): Uint32Array {
  const kept = new Uint32Array(rows.length);
  let size = 0;
  for (let i = 0; i < rows.length; i++) if (holds[i] === wanted) kept[size++] = rows[i]!;
  return kept.subarray(0, size);
}
