import type { Column } from '../base/column.ts';
import { perOwner } from '../base/memo.ts';
import type { SymbolKind } from '../messages/symbols.ts';
import { analysisOf } from './analysis.ts';
import { causesOf } from './causes.ts';
import { statesAndKinds } from './kinds.ts';
import { levelsOf, levelTest } from './levels.ts';
import { identifierTest, nameTest, pathTest, shapeTest, type Test, textTest, typeTest } from './patterns.ts';
import type { Table } from './table.ts';
import type { Key, Term } from './terms.ts';

/** Holds for a row if its code is marked. Values are tested once each, so a row costs only a look-up. */
export interface Marks {
  codes: Uint32Array;
  marked: Uint8Array;
}

/** Holds if any of the marks does, or as the function says. */
export type Condition = Marks[] | ((row: number) => boolean);

const REMEMBERED = 12;
const marksByTerm = perOwner<Column<unknown>, Map<string, Uint8Array>>(() => new Map());

/** While one term is being typed, the others are asked for again and again. */
function remembered(column: Column<unknown>, name: string, mark: () => Uint8Array): Marks {
  const known = marksByTerm(column);
  const marked = known.get(name) ?? mark();
  known.delete(name);
  known.set(name, marked);
  if (known.size > REMEMBERED) known.delete(known.keys().next().value!);
  return { codes: column.codes, marked };
}

function markValues(values: readonly (string | null)[], test: Test, among?: Uint8Array): Uint8Array {
  const marked = new Uint8Array(values.length);
  for (let code = 0; code < values.length; code++) {
    const value = values[code]!;
    if (among?.[code] !== 0 && value !== null && test(value)) marked[code] = 1;
  }
  return marked;
}

function matching(column: Column<string | null>, { key, value }: Term, test: Test): Marks {
  return remembered(column, `${key}:${value}`, () => markValues(column.values, test));
}

/** One more letter can only narrow what the text before it found. */
function containing(column: Column<string | null>, text: string): Marks {
  const before = marksByTerm(column).get(`:${text.slice(0, -1)}`);
  return remembered(column, `:${text}`, () => markValues(column.values, textTest(text), before));
}

function naming({ message }: Table, { key, value }: Term, test: Test, isKind: (kind: SymbolKind) => boolean): Marks {
  return remembered(message, `${key}:${value}`, () => {
    const { symbols, kinds, mentions, starts } = analysisOf(message).finish();
    const wanted = new Uint8Array(symbols.length);
    for (let code = 0; code < symbols.length; code++)
      if (isKind(kinds[code]!) && test(symbols[code]!)) wanted[code] = 1;
    const marked = new Uint8Array(message.values.length);
    for (let code = 0; code < marked.length; code++) {
      for (let at = starts[code]!; at < starts[code + 1]!; at++) marked[code]! |= wanted[mentions[at]!]!;
    }
    return marked;
  });
}

function where<T>({ values, codes }: Column<T>, test: (value: T) => boolean): Marks {
  return { codes, marked: Uint8Array.from(values, (value) => Number(test(value))) };
}

function inFurther({ further }: Table, field: 'path' | 'identifier', test: Test): Marks[] {
  return further ? [where(further[field], (values) => values.some((value) => test(value)))] : [];
}

/** A value that nothing has in full is taken as half typed, and finds what starts with it. */
function having(table: Table, field: 'path' | 'identifier', term: Term, testOf: (glob: string) => Test): Marks[] {
  const marksOf = (value: string): Marks[] => {
    const test = testOf(value);
    return [matching(table[field], { ...term, value }, test), ...inFurther(table, field, test)];
  };
  const whole = marksOf(term.value);
  const isWhole = /[*/]$|\.php$/.test(term.value) || whole.some(({ marked }) => marked.includes(1));
  return isWhole ? whole : marksOf(`${term.value}*`);
}

const CONDITIONS: Record<Key, (table: Table, term: Term) => Condition | string> = {
  id: (table, term) =>
    term.value === 'none'
      ? [where(table.identifier, (id) => id === null)]
      : having(table, 'identifier', term, identifierTest),
  path: (table, term) => having(table, 'path', term, (glob) => pathTest(table, glob)),
  class: (table, term) => [naming(table, term, nameTest(term.value), (kind) => kind === 'class')],
  type: (table, term) => [naming(table, term, typeTest(term.value), (kind) => kind === 'type' || kind === 'class')],
  symbol: (table, term) => [naming(table, term, nameTest(term.value), (kind) => kind !== 'type')],
  about: ({ message }, term) => [matching(analysisOf(message).finish().subject, term, nameTest(term.value))],
  cause(table, term) {
    const { cause } = causesOf(table);
    // A whole name, as Fix first gives it, means only itself.
    const test = cause.values.includes(term.value) ? (name: string) => name === term.value : nameTest(term.value);
    return [matching(cause, term, test)];
  },
  shape: ({ message }, term) => [matching(analysisOf(message).finish().shape, term, shapeTest(term.value))],
  level(table, { value }) {
    const test = levelTest(value);
    return test
      ? [where(levelsOf(table).finish(), test)]
      : `level: takes 0 to 10, max, none, or a range such as <=5 or 3-6.`;
  },
  is(table, { value }) {
    const states = statesAndKinds(table);
    const state = states.find(({ name }) => name === value.toLowerCase());
    if (state) return state.has;
    const need = table.absentStates?.get(value.toLowerCase());
    if (need) return `is:${value} ${need}.`;
    const known = states.map(({ name }) => name).join(', ');
    return `is:${value} is not known here. is: takes ${known}.`;
  },
};

/** A string says what is wrong with the term. */
export function conditionOf(table: Table, term: Term): Condition | string {
  if (term.key !== null) return CONDITIONS[term.key](table, term);
  return [
    ...[table.message, table.path, table.identifier].map((column) => containing(column, term.value)),
    ...(['path', 'identifier'] as const).flatMap((field) => inFurther(table, field, textTest(term.value))),
  ];
}
