import type { Call, PhpFunction } from '../../../php/host.ts';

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

function staticForm(name: string, transform: Transform): PhpFunction {
  return (call) => {
    const hasOptions = call.count > 2 || (call.count > 1 && call.known(1).kind === 'array');
    if (hasOptions) call.unknown(`Strata does not evaluate Str::${name}() with these arguments.`);
    return transform(call.string(0), (index, fallback) => call.string(index + 1, fallback), call);
  };
}

/** The `Str` methods that config files use. */
export const STRING_HELPERS: Record<string, PhpFunction> = {
  ...Object.fromEntries(
    Object.entries(TRANSFORMS).map(([name, transform]) => [
      `Illuminate\\Support\\Str::${name}`,
      staticForm(name, transform),
    ]),
  ),
  // Laravel 5's config files.
  str_slug: staticForm('slug', TRANSFORMS.slug!),
};
