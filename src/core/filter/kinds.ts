import { type Column, lookUp, valueAt } from '../base/column.ts';
import { perOwner } from '../base/memo.ts';
import type { State, Table } from './table.ts';
import { formatTerm, parseTerms, replaceTerms, type Term } from './terms.ts';

/** The kinds of error, in the order in which they are worth a look. Each is a value of `is:`. */
export const KINDS = [
  { name: 'bug', label: 'Likely bugs', hint: 'an undefined member or variable, or a wrong argument count' },
  { name: 'other', label: 'Other errors', hint: 'neither a likely bug nor a missing type' },
  { name: 'missing-type', label: 'Missing types', hint: 'a type that is not declared, or not in full' },
] as const;

/**
 * Errors that fail or warn when the line runs, whatever the types say. Unknown classes and functions are left out,
 * as they mostly come from an optional package or extension that is not installed.
 */
const BUG_IDENTIFIERS = new Set([
  'method.notFound',
  'staticMethod.notFound',
  'property.notFound',
  'staticProperty.notFound',
  'classConstant.notFound',
  'variable.undefined',
  'arguments.count',
  'argument.missing',
  'argument.unknown',
  'new.noConstructor',
]);

/** Any member is undefined on a bare `object`. That shows a vague type, not a mistake. */
const ON_ANY_OBJECT = / object::/;

const BUG = 0;
const OTHER = 1;
const MISSING_TYPE = 2;

function kindOf(identifier: string | null): number {
  if (identifier?.startsWith('missingType.')) return MISSING_TYPE;
  return BUG_IDENTIFIERS.has(identifier ?? '') ? BUG : OTHER;
}

const kindsByColumns = perOwner((message: Column) =>
  perOwner((identifier: Column<string | null>): Column => {
    const codes = lookUp(new Uint32Array(identifier.values.map(kindOf)), identifier.codes);
    for (let row = 0; row < codes.length; row++) {
      if (codes[row] === BUG && ON_ANY_OBJECT.test(valueAt(message, row))) codes[row] = OTHER;
    }
    return { values: KINDS.map(({ label }) => label), codes };
  }),
);

/** The label of each row's kind. A code is the kind's place in `KINDS`. */
export function kindColumn({ message, identifier }: Table): Column {
  return kindsByColumns(message)(identifier);
}

/** Every value that `is:` takes for a table: its own states, and then the kinds. */
export function statesAndKinds(table: Table): State[] {
  const { codes } = kindColumn(table);
  return [
    ...table.states,
    ...KINDS.map(({ name, hint }, code) => ({ name, hint, has: (row: number) => codes[row] === code })),
  ];
}

/** Whether a term asks for one kind, such as `is:bug`. */
export function asksForKind({ key, value, negated }: Term): boolean {
  return key === 'is' && !negated && KINDS.some(({ name }) => name === value.toLowerCase());
}

/** The filter with this kind in place of any other, or with none if it has this one already. */
export function toggleKind(filter: string, kind: string): string {
  const isThere = parseTerms(filter).some((term) => asksForKind(term) && term.value === kind);
  const isReplaced = (term: Term): boolean => asksForKind(term) || (term.key === 'is' && term.value === kind);
  return replaceTerms(filter, isReplaced, isThere ? null : formatTerm('is', kind));
}
