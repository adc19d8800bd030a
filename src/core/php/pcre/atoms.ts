import { ANY_CHAR } from './char-sets.ts';
import { PERL_ONLY, readCharEscape } from './escapes.ts';
import { invalid, unsupported } from './refusal.ts';
import type { Scanner } from './scanner.ts';
import type { Anchor, PatternNode, Reference } from './tree.ts';

const ANCHORS = new Map<string, Anchor>([
  ['A', 'start'],
  ['G', 'searchStart'],
  ['z', 'end'],
  ['Z', 'endOrFinalNewline'],
  ['b', 'wordBoundary'],
  ['B', 'notWordBoundary'],
]);

const NAME_ENDS = new Map(Object.entries({ '{': '}', '<': '>', "'": "'" }));
const MALFORMED_G = '\\g is not followed by a braced, angle-bracketed, or quoted name/number or by a plain number';

export const BRACED_QUANTIFIER = /\{\d+(?:,\d*)?\}/y;

/** Anything but a class or a group. */
export function readAtom(scanner: Scanner): PatternNode {
  const { flags } = scanner;
  if (scanner.eat('\\')) return readEscape(scanner);
  if (scanner.eat('.')) return flags.has('s') ? { kind: 'set', set: ANY_CHAR } : { kind: 'notNewline' };
  if (scanner.eat('^')) return { kind: 'anchor', anchor: flags.has('m') ? 'lineStart' : 'start', written: '^' };
  if (scanner.eat('$')) {
    const subjectEnd = flags.has('D') ? 'end' : 'endOrFinalNewline';
    return { kind: 'anchor', anchor: flags.has('m') ? 'lineEnd' : subjectEnd, written: '$' };
  }
  return charNode(scanner, scanner.takeChar());
}

export function charNode(scanner: Scanner, code: number): PatternNode {
  if (code === 10 || code === 13) scanner.tree.namesNewline = true;
  return { kind: 'char', code, caseless: scanner.flags.has('i') };
}

export function backreference(scanner: Scanner, reference: Reference): PatternNode {
  return { kind: 'backreference', reference, caseless: scanner.flags.has('i') };
}

function readEscape(scanner: Scanner): PatternNode {
  const anchor = ANCHORS.get(scanner.peek());
  if (anchor) return { kind: 'anchor', anchor, written: `\\${scanner.source[scanner.at++]}` };
  if (scanner.eat('K')) return { kind: 'verb', verb: 'keep' };
  if (scanner.eat('R')) return { kind: 'lineBreak' };
  if (scanner.eat('X')) return { kind: 'grapheme' };
  if (scanner.eat('C')) return scanner.tree.utf ? unsupported('\\C in a UTF pattern') : { kind: 'set', set: ANY_CHAR };
  if (scanner.eat('N')) return readNotNewline(scanner);
  if (scanner.eat('g')) return readGroupEscape(scanner);
  if (scanner.eat('k')) return readNamedBackreference(scanner);
  const digits = scanner.sees(/[1-9]\d*/y)?.[0];
  // Other numbers are octal, unless that many groups came before.
  if (digits && (digits.length === 1 || digits >= '8' || Number(digits) <= scanner.lastCapture)) {
    if (digits.length > 4) unsupported(`the reference \\${digits}`);
    scanner.at += digits.length;
    return backreference(scanner, scanner.refer(Number(digits), scanner.at - 1));
  }
  const meaning = readCharEscape(scanner);
  return typeof meaning === 'number' ? charNode(scanner, meaning) : { kind: 'set', set: meaning };
}

function readNotNewline(scanner: Scanner): PatternNode {
  if (scanner.sees(/\{U\+/y)) unsupported('\\N{U+...}');
  if (scanner.peek() === '{' && !scanner.sees(BRACED_QUANTIFIER)) scanner.fail(PERL_ONLY);
  return { kind: 'notNewline' };
}

function readNamedBackreference(scanner: Scanner): PatternNode {
  const end = NAME_ENDS.get(scanner.peek());
  if (end === undefined) scanner.fail('\\k is not followed by a braced, angle-bracketed, or quoted name');
  scanner.at++;
  return backreference(scanner, scanner.referByName(end));
}

/** `\g1` and `\g{1}` repeat what a group matched; `\g<1>` and `\g'1'` call its pattern. */
function readGroupEscape(scanner: Scanner): PatternNode {
  const start = scanner.at;
  const end = NAME_ENDS.get(scanner.peek()) ?? '';
  const isCall = end === '>' || end === "'";
  scanner.at += end.length;
  const number = scanner.takeGroupNumber(end === '' ? undefined : start);
  if (number === null ? end === '' : !scanner.eat(end)) invalid(MALFORMED_G, start);
  if (number === 0 && !isCall) scanner.fail('reference to non-existent subpattern');
  const reference = number === null ? scanner.referByName(end) : scanner.refer(number, scanner.at - 1);
  return isCall ? { kind: 'call', reference } : backreference(scanner, reference);
}
