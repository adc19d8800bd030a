import { valueAt } from '../base/column.ts';
import { causesOf, type Fault, FAULTS, INSIDE, namedCausesOf } from './causes.ts';
import { rowsApartFrom } from './facets.ts';
import { ownerOf, ownNameTest } from './own-names.ts';
import { countByCode, type Table, topCodes } from './table.ts';
import { parseTerms } from './terms.ts';

export interface Culprit {
  symbol: string;
  /** The value for `cause:`. */
  id: string;
  /** What is wrong with it, by most of its errors. */
  fault: Fault;
  errors: number;
  files: number;
  picked: boolean;
}

/** The things to change that are behind the most errors. One that has a single error is no lever, and is left out. */
export function fixFirst(table: Table, filter: string, most: number): Culprit[] {
  const terms = parseTerms(filter);
  const rows = rowsApartFrom(table, terms, 'cause');
  const { cause, faults } = causesOf(table);
  const counts = countByCode(table, cause, rows);
  const canBeChanged = changeableTest(table);
  for (const [code, count] of counts.entries()) if (count < 2 || !canBeChanged(code)) counts[code] = 0;

  const tallies = new Map(
    topCodes(counts, most).map((code) => [code, { files: new Set<string>(), byFault: FAULTS.map(() => 0) }]),
  );
  for (const row of rows) {
    const tally = tallies.get(cause.codes[row]!);
    if (!tally) continue;
    const path = table.path.values[table.path.codes[row]!];
    if (path) tally.files.add(path);
    tally.byFault[faults[row]!]! += table.weights?.[row] ?? 1;
  }
  return Array.from(tallies, ([code, { files, byFault }]) => {
    const symbol = cause.values[code] ?? '';
    return {
      symbol,
      id: symbol,
      fault: FAULTS[byFault.indexOf(Math.max(...byFault))] ?? 'other',
      errors: counts[code] ?? 0,
      files: files.size,
      picked: terms.some(({ key, value, negated }) => key === 'cause' && value === symbol && !negated),
    };
  });
}

/** Nothing in PHP or a package is to be changed, but a class or function of theirs that is missing can be installed. */
function changeableTest(table: Table): (code: number) => boolean {
  const { cause, faults } = causesOf(table);
  const named = namedCausesOf(table).finish().cause;
  const isOwn = ownNameTest(table);
  const [traced, missing] = [new Set<number>(), new Set<number>()];
  for (let row = 0; row < table.size; row++) {
    const code = cause.codes[row]!;
    if (cause.values[code] !== valueAt(named, row)) traced.add(code);
    else if (FAULTS[faults[row]!] === 'missing') missing.add(code);
  }
  return (code) => {
    const name = cause.values[code];
    if (!name) return false;
    if (traced.has(code) || name.startsWith(INSIDE)) return true;
    return (missing.has(code) && !name.includes('::')) || isOwn(ownerOf(name));
  };
}
