import { complement, HORIZONTAL_SPACE, posixClass, unicodeProperty, VERTICAL_SPACE } from './char-sets.ts';
import { unsupported } from './refusal.ts';
import type { Scanner } from './scanner.ts';
import type { CharSet } from './tree.ts';

const CONTROL_CHARS = new Map(Object.entries({ a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 }));
const CLASS_NAMES = new Map(Object.entries({ d: 'digit', s: 'space', w: 'word' }));

export const PERL_ONLY = 'PCRE2 does not support \\F, \\L, \\l, \\N{name}, \\U, or \\u';

/** The escapes that mean the same inside and outside a class: a character's code, or a set. The `\` is taken. */
export function readCharEscape(scanner: Scanner): number | CharSet {
  if (scanner.done) scanner.fail('\\ at end of pattern');
  if (!scanner.sees(/[a-z0-7]/iy)) return scanner.takeChar();
  if (scanner.sees(/\d/y)) return readOctal(scanner);
  const letter = scanner.source[scanner.at++]!;
  const lower = letter.toLowerCase();
  if ('dswhvp'.includes(lower)) {
    const set = readSet(scanner, lower);
    return letter === lower ? set : complement(set);
  }
  if (letter === 'c') return readControl(scanner);
  if (letter === 'x')
    return scanner.eat('{') ? readBraced(scanner, 16) : parseInt(`0${scanner.take(/[\da-f]{0,2}/iy)![0]}`, 16);
  if (letter === 'o') {
    return scanner.eat('{')
      ? readBraced(scanner, 8)
      : scanner.fail('missing opening brace after \\o', scanner.done ? -1 : 0);
  }
  if ('FLlUu'.includes(letter)) scanner.fail(PERL_ONLY);
  return CONTROL_CHARS.get(letter) ?? scanner.fail('unrecognized character follows \\', -1);
}

function readSet(scanner: Scanner, letter: string): CharSet {
  if (letter === 'p') return readProperty(scanner);
  if (letter === 'h') return HORIZONTAL_SPACE;
  if (letter === 'v') return VERTICAL_SPACE;
  return posixClass(CLASS_NAMES.get(letter)!, scanner.tree.ucp)!;
}

function readProperty(scanner: Scanner): CharSet {
  const braced = scanner.take(/\{(\^?)([^}]*)\}/y);
  if (braced) {
    const set = unicodeProperty(braced[2]!) ?? unsupported(`the property \\p{${braced[2]}}`);
    return braced[1] ? complement(set) : set;
  }
  const letter = scanner.take(/[a-z]/iy);
  if (letter) return unicodeProperty(letter[0]) ?? scanner.fail('unknown property after \\P or \\p');
  scanner.take(/\{[^]*|[^]/y);
  return scanner.fail('malformed \\P or \\p sequence');
}

function readOctal(scanner: Scanner): number {
  const code = parseInt(scanner.take(/[0-7]{1,3}/y)![0], 8);
  if (code > 0xff && !scanner.tree.utf) scanner.fail('octal value is greater than \\377 in 8-bit non-UTF-8 mode');
  return code;
}

function readControl(scanner: Scanner): number {
  if (scanner.done) scanner.fail('\\c at end of pattern');
  const char = scanner.take(/[ -~]/y) ?? scanner.fail('\\c must be followed by a printable ASCII character');
  return char[0].toUpperCase().charCodeAt(0) ^ 0x40;
}

function readBraced(scanner: Scanner, radix: 8 | 16): number {
  if (scanner.done || scanner.peek() === '}') scanner.fail('digits missing in \\x{} or \\o{} or \\N{U+}');
  const code = parseInt(`0${scanner.take(radix === 8 ? /[0-7]*/y : /[\da-f]*/iy)![0]}`, radix);
  if (code > (scanner.tree.utf ? 0x10ffff : 0xff))
    scanner.fail('character code point value in \\x{} or \\o{} is too large');
  if (!scanner.eat('}')) {
    const what = radix === 8 ? 'non-octal character in \\o{}' : 'non-hex character in \\x{}';
    scanner.fail(`${what} (closing brace missing?)`, scanner.done ? -1 : 0);
  }
  if (code >= 0xd800 && code <= 0xdfff) scanner.fail('disallowed Unicode code point (>= 0xd800 && <= 0xdfff)', -1);
  return code;
}
