import { partsOf } from '../../messages/parts.ts';
import { expandChoices, expandIdentifiers } from '../choices.ts';
import { CALL_WORDINGS } from './calls.ts';
import { EXPRESSION_WORDINGS } from './expressions.ts';
import { EXTENSION_WORDINGS } from './extensions.ts';
import { FRAMEWORK_WORDINGS } from './frameworks.ts';
import { MEMBER_WORDINGS } from './members.ts';
import { PHPDOC_WORDINGS } from './phpdoc.ts';
import { UNUSED_WORDINGS } from './unused.ts';

export const WORDING_ROWS = [
  ...CALL_WORDINGS,
  ...EXPRESSION_WORDINGS,
  ...MEMBER_WORDINGS,
  ...PHPDOC_WORDINGS,
  ...EXTENSION_WORDINGS,
  ...FRAMEWORK_WORDINGS,
  ...UNUSED_WORDINGS,
];

export interface Wording {
  identifiers: string[];
  /** The fixed text around the slots: one more than there are slots. */
  texts: string[];
  slots: string[];
}

/** What a message says in each named slot of its wording. */
export type Slots = Map<string, string>;

let byFirstWord: Map<string, Wording[]> | undefined;

function firstWord(text: string): string {
  const space = text.indexOf(' ');
  return space === -1 ? text : text.slice(0, space);
}

function indexWordings(): Map<string, Wording[]> {
  const index = new Map<string, Wording[]>([['', []]]);
  for (const [list, ...messages] of WORDING_ROWS) {
    const identifiers = expandIdentifiers(list);
    for (const message of messages.flatMap(expandChoices)) {
      const pieces = message.split(/\{([a-z]*)\}/);
      const texts = pieces.filter((_, at) => at % 2 === 0);
      const key = firstWord(texts[0]!);
      if (!index.has(key)) index.set(key, []);
      index.get(key)!.push({ identifiers, texts, slots: pieces.filter((_, at) => at % 2 === 1) });
    }
  }
  for (const [key, wordings] of index) if (key !== '') wordings.push(...index.get('')!);
  return index;
}

/** The first wording that the message fits; with an identifier, the first of that identifier's. */
export function findWording(message: string, identifier?: string): Wording | undefined {
  byFirstWord ??= indexWordings();
  const candidates = byFirstWord.get(firstWord(message)) ?? byFirstWord.get('')!;
  return candidates.find(
    ({ identifiers, texts }) => (identifier === undefined || identifiers.includes(identifier)) && fits(message, texts),
  );
}

/** A message that was copied without its full stop gets it back, if that makes it a known one. */
export function withFullStop(message: string): string {
  return message.endsWith('.') || findWording(message) || !findWording(`${message}.`) ? message : `${message}.`;
}

/** Patterns are only tried on messages up to this length. */
const MAX_MESSAGE_LENGTH = 10_000;

/** A message's parts, and the identifiers that it may have: the reported one, or else those of its wording. */
export function readMessage(reported: string, identifier: string | null) {
  const message = reported.length > MAX_MESSAGE_LENGTH ? '' : withFullStop(reported);
  const wording = findWording(message, identifier ?? undefined);
  const slots: Slots = wording ? readSlots(message, wording) : new Map();
  return { message, identifiers: identifier === null ? (wording?.identifiers ?? []) : [identifier], slots };
}

function fits(message: string, texts: readonly string[]): boolean {
  const last = texts.at(-1)!;
  if (texts.length === 1) return message === last;
  if (!message.endsWith(last) || !message.startsWith(texts[0]!)) return false;
  let at = texts[0]!.length;
  for (let i = 1; i < texts.length - 1; i++) {
    at = message.indexOf(texts[i]!, at);
    if (at === -1) return false;
    at += texts[i]!.length;
  }
  return at <= message.length - last.length;
}

/** Cuts the message at its wording's fixed texts, but never inside a type: `array<int, string>, int given`. */
export function readSlots(message: string, { texts, slots }: Wording): Slots {
  const types = partsOf(message).flatMap((part) => part.type ?? []);
  const isInType = (at: number) => types.some(({ start, end }) => start < at && at < end);
  const values: Slots = new Map();
  const lastStart = message.length - texts.at(-1)!.length;
  let start = texts[0]!.length;
  for (const [index, slot] of slots.entries()) {
    const text = texts[index + 1]!;
    let end = index === slots.length - 1 ? lastStart : message.indexOf(text, start);
    while (end !== -1 && end < lastStart && isInType(end)) end = message.indexOf(text, end + 1);
    if (end < start) return new Map();
    if (slot !== '' && end > start) values.set(slot, message.slice(start, end));
    start = end + text.length;
  }
  return values;
}
