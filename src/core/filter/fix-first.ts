import { analysisOf } from './analysis.ts';
import { rowsApartFrom } from './facets.ts';
import { countByCode, type Table, topCodes } from './table.ts';
import { parseTerms } from './terms.ts';

export interface Culprit {
  symbol: string;
  /** The value for `about:`. */
  id: string;
  errors: number;
  files: number;
  picked: boolean;
}

/** The declarations behind the most errors. One that has a single error is no lever, and is left out. */
export function fixFirst(table: Table, filter: string, most: number): Culprit[] {
  const terms = parseTerms(filter);
  const rows = rowsApartFrom(table, terms, 'about');
  const { subject } = analysisOf(table.message).finish();
  const counts = countByCode(table, subject, rows);
  counts[subject.values.indexOf(null)] = 0;
  const top = topCodes(counts, most).filter((code) => counts[code]! > 1);
  const ranks = new Int32Array(counts.length).fill(-1);
  const files = top.map((code, rank) => ((ranks[code] = rank), new Set<number>()));
  for (const row of rows) {
    const rank = ranks[subject.codes[row]!]!;
    if (rank !== -1 && table.path.values[table.path.codes[row]!] !== null) files[rank]!.add(table.path.codes[row]!);
  }
  return top.map((code, rank) => {
    const symbol = subject.values[code]!;
    // Without its backslash, a global name would match the same name in every namespace.
    const id = symbol.includes('\\') ? symbol : `\\${symbol}`;
    const picked = terms.some(({ key, value, negated }) => key === 'about' && value === id && !negated);
    return { symbol, id, errors: counts[code]!, files: files[rank]!.size, picked };
  });
}
