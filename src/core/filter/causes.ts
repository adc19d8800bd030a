/**
 * Charges each error to the one thing whose change would remove it, as far as its message tells.
 * That is often not what the message names: a function that is passed `mixed` is not at fault, and the message does
 * not say where the value came from. With the source at hand, `traced-causes.ts` finds that out.
 */
import { type Column, Interner, valueAt } from '../base/column.ts';
import { perOwner } from '../base/memo.ts';
import { isObjectType, membersOf } from '../explain/fit.ts';
import { flawOf, typeAtFault } from '../explain/use.ts';
import { readMessage } from '../explain/wordings/match.ts';
import { analysisOf } from './analysis.ts';
import { Gradual } from './gradual.ts';
import type { Table } from './table.ts';

/** What is wrong with a cause. A row holds the index. */
export const FAULTS = ['other', 'mixed', 'null', 'missing', 'mismatch', 'untyped'] as const;
export type Fault = (typeof FAULTS)[number];

export interface Causes {
  /** A class, a member, a parameter as `Order::add($item)`, a nullable type, or `inside Order::total()`. */
  cause: Column<string | null>;
  faults: Uint8Array;
}

/** Before a function's name: its body is the cause, and not its signature. */
export const INSIDE = 'inside ';

/** These are fixed at each use, however many name the same thing. */
const FIXED_ONE_BY_ONE =
  /deprecated|internal|alreadyNarrowed|impossible|resultUnused|dynamic|nameCase|strict|^ignore\./i;

const ROWS_A_STEP = 128;

const byColumns = perOwner((message: Column) =>
  perOwner((identifier: Column<string | null>) => new Gradual(chargeRows(message, identifier))),
);

/** The causes that the messages alone tell. */
export function namedCausesOf({ message, identifier }: Table): Gradual<Causes> {
  return byColumns(message)(identifier);
}

export function causesOf(table: Table): Causes {
  return table.traced ?? namedCausesOf(table).finish();
}

function* chargeRows(message: Column, identifier: Column<string | null>): Generator<void, Causes> {
  const analysis = analysisOf(message);
  while (!analysis.isDone) yield analysis.step();
  const { subject } = analysis.finish();
  const names = new Interner<string | null>();
  const [codes, faults] = [new Uint32Array(message.codes.length), new Uint8Array(message.codes.length)];
  const firstRows = new Map<number, number>();
  for (const [row, code] of message.codes.entries()) {
    if (row % ROWS_A_STEP === ROWS_A_STEP - 1) yield;
    const first = firstRows.get(code);
    if (first !== undefined) {
      codes.copyWithin(row, first, first + 1);
      faults.copyWithin(row, first, first + 1);
      continue;
    }
    const [name, fault] = charge(valueAt(message, row), valueAt(identifier, row), valueAt(subject, row));
    codes[row] = names.codeOf(name);
    faults[row] = FAULTS.indexOf(fault);
    firstRows.set(code, row);
  }
  return { cause: { values: names.values, codes }, faults };
}

function charge(message: string, reported: string | null, subject: string | null): [string | null, Fault] {
  const { identifiers, slots } = readMessage(message, reported);
  const [identifier = ''] = identifiers;
  const parameter = /\$\w+$/.exec(slots.get('parameter') ?? '')?.[0];
  if (identifier.startsWith('missingType.')) return [withParameter(subject, parameter), 'untyped'];
  if (FIXED_ONE_BY_ONE.test(identifier) || identifier.includes('always')) return [null, 'other'];

  const flaw = flawOf(slots);
  if (flaw === 'mixed') return [identifier === 'return.type' && subject !== null ? INSIDE + subject : null, flaw];
  if (flaw === 'null') {
    const type = typeAtFault(slots) ?? '';
    return [membersOf(type).every((member) => member === 'null' || isObjectType(member)) ? type : null, flaw];
  }
  // Another tool's wording: the member that it names is only where `mixed` or null arrives.
  if (slots.size === 0 && /\b(?:mixed|null)\b/.test(message)) return [null, 'other'];
  if (identifier.endsWith('.nonObject')) return [null, 'other'];
  if (identifier === 'function.notFound') return [slots.get('function') ?? null, 'missing'];
  if (identifier.endsWith('.notFound') || / invalid (?:return )?type /.test(message)) return [subject, 'missing'];
  if (identifier === 'argument.type') return [withParameter(subject, parameter), 'mismatch'];
  return [subject, slots.has('expected') ? 'mismatch' : 'other'];
}

/** A message about a constructor's parameter names only the class. */
function withParameter(subject: string | null, parameter: string | undefined): string | null {
  if (subject === null || parameter === undefined) return subject;
  if (subject.endsWith('()')) return `${subject.slice(0, -1)}${parameter})`;
  return /(?:^|\\)[A-Z]\w*$/.test(subject) ? `${subject}::__construct(${parameter})` : `${subject}(${parameter})`;
}
