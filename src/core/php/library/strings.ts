import { type Node, stringOf } from '../../formats/node.ts';
import { fromBytes, toBytes } from '../bytes.ts';
import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import { order } from '../scalars.ts';
import { checkArraySize } from '../table.ts';
import { checkStringSize, toText } from '../values.ts';

const WHITESPACE = ' \t\n\r\0\v';

// Without `mb_`, PHP changes the case of ASCII letters only.
const lower = (text: string) => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
const upper = (text: string) => text.replace(/[a-z]+/g, (run) => run.toUpperCase());
const bytes = (call: Invocation, index: number, fallback?: string) => toBytes(call.string(index, fallback));
const texts = (call: Invocation, index: number) =>
  call.array(index).entries.map(({ value }) => toText(call.use(value)));
const found = (position: number) => position !== -1 && position;

/** The part that `substr()` and `array_slice()` take: its start and end. */
export function sliceBounds(call: Invocation, size: number): [number, number] {
  const offset = call.int(1);
  const start = offset < 0 ? Math.max(size + offset, 0) : Math.min(offset, size);
  const length = call.int(2, size);
  return [start, Math.max(start, length < 0 ? size + length : start + length)];
}

function trimmer(left: boolean, right: boolean): LibraryFunction {
  return (call) => {
    const text = bytes(call, 0);
    const listed = bytes(call, 1, WHITESPACE);
    const ranges = [...listed.matchAll(/(.)(?:\.\.(.))?/gs)];
    const isCut = (char: string) => ranges.some(([, from = '', to = from]) => char >= from && char <= to);
    let [start, end] = [0, text.length];
    if (left) while (start < end && isCut(text[start]!)) start++;
    if (right) while (start < end && isCut(text[end - 1]!)) end--;
    return fromBytes(text.slice(start, end));
  };
}

function replaceAll(text: string, search: string, replacement: string): string {
  const parts = search === '' ? [text] : text.split(search);
  checkStringSize(text.length + (parts.length - 1) * (replacement.length - search.length));
  return parts.join(replacement);
}

function replace(call: Invocation) {
  const searches = call.known(0).kind === 'array' ? texts(call, 0) : [call.string(0)];
  const replacements = call.known(1).kind === 'array' ? texts(call, 1) : searches.map(() => call.string(1));
  const apply = (subject: Node) =>
    searches.reduce(
      (text, search, i) => {
        call.frame.run.spend(1 + (text.length >> 5));
        return replaceAll(text, search, replacements[i] ?? '');
      },
      toText(call.use(subject)),
    );
  if (call.count > 3) call.unknown('The count of str_replace() is not evaluated.');
  if (call.known(2).kind !== 'array') return apply(call.known(2));
  return new Map(call.array(2).entries.map(({ key, value }) => [key, value.kind === 'scalar' ? apply(value) : value]));
}

function translate(call: Invocation): string {
  const text = bytes(call, 0);
  const pairs = new Map<string, string>();
  if (call.count > 2) {
    const [from, to] = [bytes(call, 1), bytes(call, 2)];
    for (let i = 0; i < Math.min(from.length, to.length); i++) pairs.set(from[i]!, to[i]!);
  } else
    for (const { key, value } of call.array(1).entries)
      pairs.set(toBytes(String(key)), toBytes(toText(call.use(value))));
  const lengths = [...new Set(Array.from(pairs.keys(), (key) => key.length))].filter(Boolean).sort((a, b) => b - a);
  call.frame.run.spend((text.length * lengths.length) >> 3);
  let result = '';
  for (let at = 0; at < text.length;) {
    const key = lengths.map((length) => text.slice(at, at + length)).find((each) => pairs.has(each));
    result += key === undefined ? text[at]! : pairs.get(key)!;
    checkStringSize(result.length);
    at += key?.length ?? 1;
  }
  return fromBytes(result);
}

function explode(call: Invocation): string[] {
  const separator = call.string(0) || call.fail('The separator of explode() cannot be empty.');
  const parts = call.string(1).split(separator);
  checkArraySize(parts.length);
  const limit = call.int(2, parts.length) || 1;
  if (limit < 0 || limit >= parts.length) return parts.slice(0, limit);
  return [...parts.slice(0, limit - 1), parts.slice(limit - 1).join(separator)];
}

function implode(call: Invocation): string {
  const [separator, parts] = call.count > 1 ? [call.string(0), texts(call, 1)] : ['', texts(call, 0)];
  checkStringSize(parts.reduce((length, part) => length + part.length + separator.length, 0));
  return parts.join(separator);
}

function pad(call: Invocation): string {
  const text = bytes(call, 0);
  const missing = Math.max(call.int(1) - text.length, 0);
  checkStringSize(missing);
  const filler = bytes(call, 2, ' ') || call.fail('The padding of str_pad() cannot be empty.');
  const left = [missing, 0, missing >> 1][call.int(3, 1)] ?? 0;
  return fromBytes(''.padEnd(left, filler) + text + ''.padEnd(missing - left, filler));
}

function position(call: Invocation, fold = (text: string) => text) {
  const [text, offset] = [fold(bytes(call, 0)), call.int(2, 0)];
  return found(text.indexOf(fold(bytes(call, 1)), offset < 0 ? text.length + offset : offset));
}

export const STRINGS: Library = {
  explode,
  implode,
  join: implode,
  str_replace: replace,
  strtr: translate,
  str_pad: pad,
  trim: trimmer(true, true),
  ltrim: trimmer(true, false),
  rtrim: trimmer(false, true),
  strlen: (call) => bytes(call, 0).length,
  mb_strlen: (call) => Array.from(call.string(0)).length,
  strtolower: (call) => lower(call.string(0)),
  strtoupper: (call) => upper(call.string(0)),
  mb_strtolower: (call) => call.string(0).toLowerCase(),
  mb_strtoupper: (call) => call.string(0).toUpperCase(),
  ucfirst: (call) => call.string(0).replace(/^[a-z]/, upper),
  lcfirst: (call) => call.string(0).replace(/^[A-Z]/, lower),
  ucwords: (call) => {
    const separators = call.string(1, ' \t\r\n\f\v');
    const startsWord = (text: string, at: number) => at === 0 || separators.includes(text[at - 1]!);
    return call
      .string(0)
      .replace(/[a-z]/g, (char, at: number, text: string) => (startsWord(text, at) ? upper(char) : char));
  },
  str_contains: (call) => call.string(0).includes(call.string(1)),
  str_starts_with: (call) => call.string(0).startsWith(call.string(1)),
  str_ends_with: (call) => call.string(0).endsWith(call.string(1)),
  strpos: (call) => position(call),
  stripos: (call) => position(call, lower),
  strrpos: (call) =>
    call.count > 2 ? call.unknown('An offset is not evaluated.') : found(bytes(call, 0).lastIndexOf(bytes(call, 1))),
  strstr: (call) => {
    const at = call.string(0).indexOf(call.string(1));
    return at !== -1 && (call.bool(2, false) ? call.string(0).slice(0, at) : call.string(0).slice(at));
  },
  substr: (call) => fromBytes(bytes(call, 0).slice(...sliceBounds(call, bytes(call, 0).length))),
  mb_substr: (call) => {
    const chars = Array.from(call.string(0));
    return chars.slice(...sliceBounds(call, chars.length)).join('');
  },
  substr_count: (call) =>
    call.count > 2 ? call.unknown('An offset is not evaluated.') : call.string(0).split(call.string(1)).length - 1,
  str_repeat: (call) => {
    if (call.int(1) < 0) call.fail('str_repeat() needs a count of 0 or more.');
    checkStringSize(call.string(0).length * call.int(1));
    return call.string(0).repeat(call.int(1));
  },
  str_split: (call) => {
    const [text, length] = [bytes(call, 0), call.int(1, 1)];
    if (length < 1) call.fail('str_split() needs a length of 1 or more.');
    checkArraySize(text.length / length);
    return Array.from({ length: Math.ceil(text.length / length) }, (_, i) =>
      fromBytes(text.slice(i * length, (i + 1) * length)),
    );
  },
  strrev: (call) => fromBytes(bytes(call, 0).split('').reverse().join('')),
  // Only the sign of a difference is the same in every PHP version.
  strcmp: (call) => order(bytes(call, 0), bytes(call, 1)),
  strcasecmp: (call) => order(lower(bytes(call, 0)), lower(bytes(call, 1))),
  chr: (call) => fromBytes(String.fromCharCode(call.int(0) & 0xff)),
  ord: (call) => bytes(call, 0).charCodeAt(0) || 0,
  addslashes: (call) =>
    call
      .string(0)
      .replace(/['"\\]/g, '\\$&')
      .replaceAll('\0', '\\0'),
  ctype_digit: (call) => /^\d+$/.test(stringOf(call.known(0)) ?? call.unknown('Only strings are tested.')),
};
