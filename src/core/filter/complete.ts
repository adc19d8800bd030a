import { formatCount } from '../base/numbers.ts';
import type { SymbolKind } from '../messages/symbols.ts';
import { analysisOf } from './analysis.ts';
import { causesOf } from './causes.ts';
import { talliesOf } from './facets.ts';
import { childrenOf } from './folders.ts';
import { statesAndKinds } from './kinds.ts';
import { textTest } from './patterns.ts';
import { selectByTerms } from './select.ts';
import { countByCode, type Table, topCodes } from './table.ts';
import { formatTerm, type Key, KEYS, parseTerms } from './terms.ts';

export interface Completion {
  label: string;
  hint: string;
  /** The whole filter once this is taken. */
  text: string;
}

type Offer = { value: string; hint: string };

const MOST = 10;

const KINDS: Partial<Record<Key, (kind: SymbolKind) => boolean>> = {
  class: (kind) => kind === 'class',
  type: (kind) => kind === 'type',
  symbol: (kind) => kind !== 'class' && kind !== 'type',
};

/** Ways to finish the filter's last term: a key, or the values that most of the rows before it have. */
export function completeFilter(table: Table, filter: string): Completion[] {
  const terms = parseTerms(filter);
  const typing = terms.at(-1)?.end === filter.length ? terms.pop()! : null;
  const isMinus = typing?.key === null && typing.value === '-';
  const negated = isMinus || (typing?.negated ?? false);
  const before = filter.slice(0, typing?.start);
  const typed = isMinus ? '' : (typing?.value ?? '');
  if (!typing?.key) {
    return Object.entries(KEYS)
      .filter(([key]) => key.startsWith(typed.toLowerCase()))
      .map(([key, hint]) => ({ label: `${key}:`, hint, text: `${before}${negated ? '-' : ''}${key}:` }));
  }
  const { key } = typing;
  const { rows } = selectByTerms(
    table,
    terms.filter((term) => term.key !== key),
  );
  const offers = offersFor(table, rows, key, typed).slice(0, MOST);
  // With nothing left to choose, a list would only hide the rows.
  if (offers.length === 1 && offers[0]!.value === typed) return [];
  return offers.map(({ value, hint }) => {
    const goesOn = key === 'path' && value.endsWith('/') && !/\s/.test(value);
    return { label: value, hint, text: `${before}${formatTerm(key, value, negated)}${goesOn ? '' : ' '}` };
  });
}

function offersFor(table: Table, rows: Uint32Array, key: Key, typed: string): Offer[] {
  const fits = textTest(typed);
  const top = (values: readonly (string | null)[], counts: Float64Array): Offer[] => {
    for (const [code, value] of values.entries())
      if (counts[code]! > 0 && (value === null || !fits(value))) counts[code] = 0;
    return topCodes(counts, MOST).map((code) => ({ value: values[code]!, hint: formatCount(counts[code]!) }));
  };
  const offer = ({ id, count }: { id: string; count: number }): Offer => ({ value: id, hint: formatCount(count) });

  if (key === 'is')
    return statesAndKinds(table)
      .filter(({ name }) => fits(name))
      .map(({ name, hint }) => ({ value: name, hint }));
  if (key === 'level')
    return talliesOf(table, rows, key, MOST)
      .map(offer)
      .filter(({ value }) => value.startsWith(typed));
  if (key === 'id') return top(table.identifier.values, countByCode(table, table.identifier, rows));
  if (key === 'path') {
    const counts = countByCode(table, table.path, rows);
    const children = childrenOf(table, counts, typed.slice(0, typed.lastIndexOf('/') + 1));
    const next = children.filter(({ id }) => id.toLowerCase().startsWith(typed.toLowerCase()));
    return next.length > 0 ? next.map(offer) : top(table.path.values, counts);
  }
  const analysis = analysisOf(table.message).finish();
  const isKind = KINDS[key];
  if (isKind) return top(analysis.symbols, countMentions(table, rows, isKind));
  const column = key === 'shape' ? analysis.shape : key === 'cause' ? causesOf(table).cause : analysis.subject;
  return top(column.values, countByCode(table, column, rows));
}

function countMentions(table: Table, rows: Uint32Array, isKind: (kind: SymbolKind) => boolean): Float64Array {
  const { kinds, mentions, starts } = analysisOf(table.message).finish();
  const perMessage = countByCode(table, table.message, rows);
  const counts = new Float64Array(kinds.length);
  for (let code = 0; code < perMessage.length; code++) {
    for (let at = starts[code]!; at < starts[code + 1]!; at++) counts[mentions[at]!]! += perMessage[code]!;
  }
  return counts.map((count, symbol) => (isKind(kinds[symbol]!) ? count : 0));
}
