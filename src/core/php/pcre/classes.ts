import { complement, posixClass, rangeSet, type CodeRange } from './char-sets.ts';
import { PERL_ONLY, readCharEscape } from './escapes.ts';
import { unsupported } from './refusal.ts';
import type { Scanner } from './scanner.ts';
import type { CharSet, PatternNode } from './tree.ts';

const POSIX_ITEM = /\[([:.=])((?:\\[\]\\]|\\(?![\]\\])|(?!\[\1)[^\]\\])*?)\1\]/y;
const NO_COLLATION = 'POSIX collating elements are not supported';
const INVALID_RANGE = 'invalid range in character class';

/** A `[...]`; the cursor is on its `[`. */
export function readClass(scanner: Scanner): PatternNode {
  const misplaced = scanner.sees(POSIX_ITEM);
  if (misplaced)
    scanner.fail(misplaced[1] === ':' ? 'POSIX named classes are supported only within a class' : NO_COLLATION);
  scanner.at++;
  skipIgnored(scanner);
  const negated = !scanner.quoting && scanner.eat('^');
  const ranges: CodeRange[] = [];
  const sets: CharSet[] = [];
  skipIgnored(scanner);
  // A `]` in first place is a member.
  do {
    const member = readMember(scanner, false);
    if (typeof member === 'number') ranges.push([member, readRangeEnd(scanner, member)]);
    else sets.push(member);
    skipIgnored(scanner);
  } while (scanner.quoting || !scanner.eat(']'));
  if (ranges.flat().some((code) => code === 10 || code === 13)) scanner.tree.namesNewline = true;
  sets.push(rangeSet(ranges, scanner.flags.has('i'), scanner.tree.utf));
  return { kind: 'set', set: (code) => sets.some((set) => set(code)) !== negated };
}

function skipIgnored(scanner: Scanner): void {
  for (;;) {
    if (scanner.eat('\\E')) scanner.quoting = false;
    else if (scanner.quoting) return;
    else if (scanner.eat('\\Q')) scanner.quoting = true;
    else if (!scanner.flags.has('xx') || !scanner.take(/[\t ]/y)) return;
  }
}

function readRangeEnd(scanner: Scanner, first: number): number {
  skipIgnored(scanner);
  const hyphen = scanner.at;
  if (scanner.quoting || !scanner.eat('-')) return first;
  skipIgnored(scanner);
  if (!scanner.quoting && scanner.peek() === ']') {
    scanner.at = hyphen;
    return first;
  }
  const last = readMember(scanner, true);
  if (typeof last !== 'number') scanner.fail(INVALID_RANGE);
  if (last < first) scanner.fail('range out of order in character class', -1);
  return last;
}

function readMember(scanner: Scanner, endsRange: boolean): number | CharSet {
  if (scanner.done) scanner.fail('missing terminating ] for character class');
  if (scanner.quoting) return scanner.takeChar();
  const posix = scanner.sees(POSIX_ITEM);
  if (posix && endsRange) scanner.fail(INVALID_RANGE, 1);
  const member = posix ? readPosixClass(scanner, posix) : scanner.eat('\\') ? readEscape(scanner) : scanner.takeChar();
  if (typeof member !== 'number' && scanner.sees(/-[^\]]/y)) scanner.fail(INVALID_RANGE);
  return member;
}

function readPosixClass(scanner: Scanner, [written, mark, content]: RegExpExecArray): CharSet {
  if (mark !== ':') scanner.fail(NO_COLLATION);
  const negated = content!.startsWith('^');
  const name = content!.slice(Number(negated));
  const { ucp } = scanner.tree;
  const ignoresCase = scanner.flags.has('i') && !ucp && (name === 'upper' || name === 'lower');
  const set =
    posixClass(ignoresCase ? 'alpha' : name, ucp) ?? scanner.fail('unknown POSIX class name', negated ? 3 : 2);
  // PCRE's answer for wide characters then depends on the order of the members.
  if (negated && ucp && (name === 'ascii' || name === 'xdigit')) unsupported(`${written} in a Unicode pattern`);
  scanner.at += written.length;
  return negated ? complement(set) : set;
}

function readEscape(scanner: Scanner): number | CharSet {
  if (scanner.eat('b')) return 8;
  if (scanner.eat('g')) return 'g'.charCodeAt(0);
  if (scanner.sees(/N\{(?:U\+|\d)/y)) unsupported('\\N{...} in a class');
  if (scanner.eat('N')) scanner.fail(scanner.peek() === '{' ? PERL_ONLY : '\\N is not supported in a class');
  if (scanner.sees(/[ABCGKRXZkz]/y)) scanner.fail('escape sequence is invalid in character class');
  return readCharEscape(scanner);
}
