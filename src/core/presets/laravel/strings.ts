import type { Call, PhpFunction, Plain } from '../../php/host.ts';
import { type Node, stringOf } from '../../tree/node.ts';
import { callPhp, COLLECTION } from './collections.ts';

type Transform = (text: string, argument: (index: number, fallback?: string) => string, call: Call) => string | boolean;

/** What has no accent to strip: each character, then its spelling. */
const SPELLINGS = `ßss æae ÆAE œoe ŒOE øo ØO đd ĐD łl ŁL ıi –- —- ‘' ’' “" ”"`;
const LETTERS = Object.fromEntries(SPELLINGS.split(' ').map((pair) => [pair[0]!, pair.slice(1)]));

/** Latin letters only: other scripts go through tables that we do not hold. */
function toAscii(text: string, call: Call): string {
  const plain = text
    .normalize('NFD')
    .replace(/\p{M}|[^\0-\x7f]/gu, (char) => LETTERS[char] ?? char.replace(/\p{M}/u, ''));
  return /[^\0-\x7f]/.test(plain) ? call.unknown("It needs Laravel's tables for writing text in ASCII.") : plain;
}

function slug(text: string, separator: string): string {
  return text
    .replace(separator === '-' ? /_+/g : /-+/g, () => separator)
    .replaceAll('@', () => `${separator}at${separator}`)
    .toLowerCase()
    .split('')
    .map((char) => (/\s/.test(char) || separator.includes(char) ? ' ' : /[a-z\d]/.test(char) ? char : ''))
    .join('')
    .trim()
    .split(/ +/)
    .join(separator);
}

function snake(text: string, delimiter: string): string {
  if (/^[a-z]+$/.test(text)) return text;
  const joined = text.replace(/(?<=^|\s)[a-z]/g, (letter) => letter.toUpperCase()).replace(/\s+/g, '');
  return joined.replace(/(?<=.)(?=[A-Z])/g, () => delimiter).toLowerCase();
}

function upperFirst(text: string): string {
  return text.replace(/^./u, (letter) => letter.toUpperCase());
}

function studly(text: string): string {
  return text
    .split(/[-_\s]+/)
    .map(upperFirst)
    .join('');
}

function after(text: string, search: string, at: number): string {
  return search === '' || at === -1 ? text : text.slice(at + search.length);
}

function before(text: string, search: string, at: number): string {
  return search === '' || at === -1 ? text : text.slice(0, at);
}

function withoutEdge(text: string, edge: string, side: 'start' | 'end'): string {
  let rest = text;
  while (edge !== '' && (side === 'start' ? rest.startsWith(edge) : rest.endsWith(edge))) {
    rest = side === 'start' ? rest.slice(edge.length) : rest.slice(0, -edge.length);
  }
  return rest;
}

const TRANSFORMS: Record<string, Transform> = {
  slug: (text, argument, call) => slug(toAscii(text, call), argument(0, '-')),
  ascii: (text, _argument, call) => toAscii(text, call),
  snake: (text, argument) => snake(text, argument(0, '_')),
  kebab: (text) => snake(text, '-'),
  studly,
  camel: (text) => studly(text).replace(/^[A-Z]/, (letter) => letter.toLowerCase()),
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  ucfirst: upperFirst,
  title: (text, _argument, call) =>
    /^[a-z\d _-]*$/i.test(text)
      ? text.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase())
      : call.unknown('Only plain words are put in title case.'),
  trim: (text, _argument, call) =>
    call.count > (call.receiver ? 0 : 1) ? call.unknown('Only white space is trimmed.') : text.trim(),
  after: (text, argument) => after(text, argument(0), text.indexOf(argument(0))),
  afterLast: (text, argument) => after(text, argument(0), text.lastIndexOf(argument(0))),
  before: (text, argument) => before(text, argument(0), text.indexOf(argument(0))),
  beforeLast: (text, argument) => before(text, argument(0), text.lastIndexOf(argument(0))),
  start: (text, argument) => argument(0) + withoutEdge(text, argument(0), 'start'),
  finish: (text, argument) => withoutEdge(text, argument(0), 'end') + argument(0),
  contains: (text, argument) => argument(0) !== '' && text.includes(argument(0)),
  startsWith: (text, argument) => argument(0) !== '' && text.startsWith(argument(0)),
  endsWith: (text, argument) => argument(0) !== '' && text.endsWith(argument(0)),
};

const STR = 'Illuminate\\Support\\Str';
const STRINGABLE = 'Illuminate\\Support\\Stringable';

/** The transform's own arguments start at `first`. It takes one at most, and no list. */
function apply(transform: Transform, text: string, call: Call, first: number): string | boolean {
  if (call.count > first + 1 || (call.count > first && call.known(first).kind === 'array'))
    call.unknown('Strata does not evaluate this method with these arguments.');
  return transform(text, (index, fallback) => call.string(first + index, fallback), call);
}

function receivedText(call: Call): string {
  for (const via of call.receiver?.via ?? []) call.via(via);
  return stringOf(call.receiver) ?? call.unknown('This text is not known.');
}

/** The argument at `caseFlag` says whether case matters. */
function replaced(call: Call, subject: Plain, caseFlag: number): Promise<Node> {
  return callPhp(
    call,
    call.bool(caseFlag, true) ? 'str_replace' : 'str_ireplace',
    call.known(0),
    call.known(1),
    subject,
  );
}

function joinedArguments(call: Call): string {
  return Array.from({ length: call.count }, (_, index) => call.string(index)).join('');
}

const fluent: PhpFunction = (call) => call.object(STRINGABLE, call.string(0));

/** The `Str` methods that config files use, both static and chained. */
export const STRING_HELPERS: Record<string, PhpFunction> = {
  ...Object.fromEntries(
    Object.entries(TRANSFORMS).flatMap(([name, transform]): [string, PhpFunction][] => [
      [`${STR}::${name}`, (call) => apply(transform, call.string(0), call, 1)],
      [
        `${STRINGABLE}->${name}`,
        (call) => {
          const result = apply(transform, receivedText(call), call, 0);
          return typeof result === 'string' ? call.object(STRINGABLE, result) : result;
        },
      ],
    ]),
  ),
  [`${STR}::replace`]: (call) => replaced(call, call.known(2), 3),
  [`${STRINGABLE}->replace`]: async (call) => call.object(STRINGABLE, await replaced(call, receivedText(call), 2)),
  [`${STRINGABLE}->explode`]: async (call) =>
    call.object(
      COLLECTION,
      await callPhp(call, 'explode', call.string(0), receivedText(call), ...(call.count > 1 ? [call.int(1)] : [])),
    ),
  [`${STR}::of`]: fluent,
  str: fluent,
  [`${STRINGABLE}->append`]: (call) => call.object(STRINGABLE, receivedText(call) + joinedArguments(call)),
  [`${STRINGABLE}->prepend`]: (call) => call.object(STRINGABLE, joinedArguments(call) + receivedText(call)),
  ...Object.fromEntries(['toString', '__toString', 'value'].map((name) => [`${STRINGABLE}->${name}`, receivedText])),
  // Laravel 5's config files.
  str_slug: (call) => apply(TRANSFORMS.slug!, call.string(0), call, 1),
};
