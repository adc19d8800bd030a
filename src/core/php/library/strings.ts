import { type Node, stringOf } from '../../tree/node.ts';
import { fromBytes, toBytes } from '../bytes.ts';
import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import { typeName } from '../scalars.ts';
import { checkArraySize } from '../table.ts';
import { checkStringSize, toText } from '../values.ts';

const WHITESPACE = ' \t\n\r\0\v';

// Without `mb_`, PHP changes the case of ASCII letters only.
export const lower = (text: string) => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
export const upper = (text: string) => text.replace(/[a-z]+/g, (run) => run.toUpperCase());
export const bytes = (call: Invocation, index: number, fallback?: string) => toBytes(call.string(index, fallback));
const texts = (call: Invocation, index: number) =>
  call.array(index).entries.map(({ value }) => toText(call.use(value)));

/** The part that `substr()` and `array_slice()` take: its start and end. */
export function sliceBounds(call: Invocation, size: number, index = 1): [number, number] {
  const offset = call.int(index);
  const start = offset < 0 ? Math.max(size + offset, 0) : Math.min(offset, size);
  const length = call.int(index + 1, size);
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

function replacer(fold: (text: string) => string): LibraryFunction {
  return (call) => {
    const searches = call.known(0).kind === 'array' ? texts(call, 0) : [call.string(0)];
    const areLists = call.known(0).kind === 'array' && call.known(1).kind === 'array';
    const replacements = areLists ? texts(call, 1) : searches.map(() => call.string(1));
    let count = 0;
    const replaceAll = (text: string, search: string, index: number) => {
      const replacement = replacements[index] ?? '';
      const parts = search === '' ? [text] : fold(text).split(fold(search));
      call.frame.run.spend(1 + (text.length >> 5) + (parts.length >> 2));
      checkStringSize(text.length + (parts.length - 1) * (replacement.length - search.length));
      count += parts.length - 1;
      // Folding keeps lengths, so the parts can be cut from the text as it is written.
      let end = -search.length;
      return parts
        .map(({ length }) => text.slice(end + search.length, (end += search.length + length)))
        .join(replacement);
    };
    const apply = (subject: Node) => searches.reduce(replaceAll, toText(call.use(subject)));
    const result =
      call.known(2).kind === 'array'
        ? new Map(call.array(2).entries.map(({ key, value }) => [key, apply(value)]))
        : apply(call.known(2));
    call.writes.set(3, count);
    return result;
  };
}

function translate(call: Invocation): string {
  const text = bytes(call, 0);
  const pairs = new Map<string, string>();
  if (!call.lacks(2)) {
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
  const [separator, parts] = call.lacks(1) ? ['', texts(call, 0)] : [call.string(0), texts(call, 1)];
  checkStringSize(parts.reduce((length, part) => length + part.length + separator.length, 0));
  return parts.join(separator);
}

function pad(call: Invocation): string {
  const text = bytes(call, 0);
  const missing = Math.max(call.int(1) - text.length, 0);
  if (missing === 0) return call.string(0);
  checkStringSize(missing);
  const filler = bytes(call, 2, ' ') || call.fail('The padding of str_pad() cannot be empty.');
  const left = [missing, 0, missing >> 1][call.int(3, 1)] ?? call.fail('This is no side to pad.');
  return fromBytes(''.padEnd(left, filler) + text + ''.padEnd(missing - left, filler));
}

function replacePart(call: Invocation): string {
  if (call.rest().some(({ kind }) => kind === 'array')) call.unknown('Lists are not evaluated here.');
  const text = bytes(call, 0);
  const [start, end] = sliceBounds(call, text.length, 2);
  return fromBytes(text.slice(0, start) + bytes(call, 1) + text.slice(end));
}

function splitter(unitsOf: (call: Invocation) => string[], join: (text: string) => string): LibraryFunction {
  return (call) => {
    const length = call.int(1, 1);
    if (length < 1) call.fail('The length of a piece must be 1 or more.', 'ValueError');
    checkArraySize(call.string(0).length / length);
    const units = unitsOf(call);
    return Array.from({ length: Math.ceil(units.length / length) }, (_, i) =>
      join(units.slice(i * length, (i + 1) * length).join('')),
    );
  };
}

/** Letter by letter, as up to PHP 8.2. Later versions give a sigma at the end of a word its own form. */
const lowerLetters = (call: Invocation) =>
  call.string(0).includes('Σ') ? call.unknown('It depends on the PHP version.') : call.string(0).toLowerCase();

const consistsOf =
  (pattern: RegExp): LibraryFunction =>
  (call) =>
    pattern.test(
      stringOf(call.known(0)) ?? (typeName(call.known(0)) === 'int' ? call.unknown('Only strings are tested.') : ''),
    );

export const STRINGS: Library = {
  explode,
  implode,
  join: implode,
  str_replace: replacer(String),
  str_ireplace: replacer(lower),
  strtr: translate,
  str_pad: pad,
  trim: trimmer(true, true),
  ltrim: trimmer(true, false),
  rtrim: trimmer(false, true),
  strlen: (call) => bytes(call, 0).length,
  mb_strlen: (call) => Array.from(call.string(0)).length,
  strtolower: (call) => lower(call.string(0)),
  strtoupper: (call) => upper(call.string(0)),
  mb_strtolower: lowerLetters,
  mb_strtoupper: (call) => call.string(0).toUpperCase(),
  ucfirst: (call) => call.string(0).replace(/^[a-z]/, upper),
  lcfirst: (call) => call.string(0).replace(/^[A-Z]/, lower),
  ucwords: (call) => {
    const separators = call.string(1, ' \t\r\n\f\v');
    if (/[a-z]|\.\./i.test(separators)) call.unknown('These separators are not evaluated.');
    const startsWord = (text: string, at: number) => at === 0 || separators.includes(text[at - 1]!);
    return call
      .string(0)
      .replace(/[a-z]/g, (char, at: number, text: string) => (startsWord(text, at) ? upper(char) : char));
  },
  substr_replace: replacePart,
  substr: (call) => fromBytes(bytes(call, 0).slice(...sliceBounds(call, bytes(call, 0).length))),
  mb_substr: (call) => {
    const chars = Array.from(call.string(0));
    return chars.slice(...sliceBounds(call, chars.length)).join('');
  },
  str_repeat: (call) => {
    if (call.int(1) < 0) call.fail('str_repeat() needs a count of 0 or more.');
    checkStringSize(call.string(0).length * call.int(1));
    return call.string(0).repeat(call.int(1));
  },
  str_split: splitter((call) => bytes(call, 0).split(''), fromBytes),
  mb_str_split: splitter((call) => Array.from(call.string(0)), String),
  strrev: (call) => fromBytes(bytes(call, 0).split('').reverse().join('')),
  chr: (call) => fromBytes(String.fromCharCode(Number(BigInt(call.string(0)) & 0xffn))),
  ord: (call) => bytes(call, 0).charCodeAt(0) || 0,
  ctype_digit: consistsOf(/^\d+$/),
  ctype_xdigit: consistsOf(/^[\da-f]+$/i),
  ctype_alpha: consistsOf(/^[a-z]+$/i),
  ctype_alnum: consistsOf(/^[a-z\d]+$/i),
  ctype_lower: consistsOf(/^[a-z]+$/),
  ctype_upper: consistsOf(/^[A-Z]+$/),
  ctype_space: consistsOf(/^[\t-\r ]+$/),
};
