import type { Column } from '../base/column.ts';
import { analysisOf } from './analysis.ts';
import { asksForKind, kindColumn, KINDS } from './kinds.ts';
import { levelsOf } from './levels.ts';
import { selectByTerms } from './select.ts';
import { countByCode, type Table, type Tally, topCodes } from './table.ts';
import { type Key, parseTerms, type Term } from './terms.ts';

const MOST_BARS = 200;

export type FacetKey = 'id' | 'shape' | 'level' | 'is';

/** The rows that pass the filter were it not for what it asks of this key, so that other values stay on offer. */
export function rowsApartFrom(table: Table, terms: readonly Term[], key: Key): Uint32Array {
  const others = terms.filter((term) => term.key !== key || term.negated || asksForKind(term));
  return selectByTerms(table, others).rows;
}

/** A bar's id is the value for `toggleTerm`. */
export function facetOf(table: Table, filter: string, key: FacetKey): Tally[] {
  const terms = parseTerms(filter);
  const picked = new Set(terms.filter((term) => term.key === key && !term.negated).map((term) => term.value));
  const tallies = talliesOf(table, rowsApartFrom(table, terms, key), key, MOST_BARS);
  return tallies.map((tally) => ({ ...tally, picked: picked.has(tally.id) }));
}

/** How many errors there are of each kind, whichever kind the filter asks for. */
export function kindFacet(table: Table, filter: string): Tally[] {
  const terms = parseTerms(filter);
  const others = terms.filter((term) => !asksForKind(term));
  const counts = countByCode(table, kindColumn(table), selectByTerms(table, others).rows);
  return KINDS.map(({ name, label, hint }, code) => ({
    id: name,
    label,
    hint,
    count: counts[code]!,
    picked: terms.some((term) => asksForKind(term) && term.value === name),
  })).filter(({ count, picked }) => count > 0 || picked);
}

export function talliesOf(table: Table, rows: Uint32Array, key: FacetKey, most: number): Tally[] {
  if (key === 'is') return stateTallies(table, rows);
  if (key === 'level') return levelTallies(table, rows);
  const column: Column<string | null> = key === 'id' ? table.identifier : analysisOf(table.message).finish().shape;
  const counts = countByCode(table, column, rows);
  return topCodes(counts, most).map((code) => {
    const value = column.values[code];
    return { id: value ?? 'none', label: value ?? 'No identifier', count: counts[code]! };
  });
}

function levelTallies(table: Table, rows: Uint32Array): Tally[] {
  const column = levelsOf(table).finish();
  const counts = countByCode(table, column, rows);
  return column.values
    .map((level, code) => ({
      id: String(level ?? 'none'),
      label: level === null ? 'No level' : `Level ${level}`,
      count: counts[code]!,
    }))
    .filter(({ count }) => count > 0);
}

function stateTallies({ states, weights }: Table, rows: Uint32Array): Tally[] {
  return states
    .map(({ name, has }) => ({
      id: name,
      label: name,
      count: rows.reduce((sum, row) => (has(row) ? sum + (weights?.[row] ?? 1) : sum), 0),
    }))
    .filter(({ count }) => count > 0);
}
