import { BRACED_QUANTIFIER, charNode, readAtom } from './atoms.ts';
import { posixClass } from './char-sets.ts';
import { checkTree } from './check.ts';
import { readClass } from './classes.ts';
import { splitPattern } from './delimiters.ts';
import { readGroup, UNCLOSED } from './groups.ts';
import { unsupported } from './refusal.ts';
import { MAX_NUMBER, Scanner } from './scanner.ts';
import type { Branches, Newline, PatternNode, PatternTree, RepeatNode } from './tree.ts';
import { toByteString } from './units.ts';

const MAX_DEPTH = 250;
const SYMBOL_BOUNDS = { '*': { min: 0, max: Infinity }, '+': { min: 1, max: Infinity }, '?': { min: 0, max: 1 } };

/** Reads a PHP pattern by the rules of PCRE2 10.42. Throws a `Refusal`. */
export function parsePattern(pattern: string): PatternTree {
  const { body, flags } = splitPattern(pattern);
  const scanner = new Scanner(toByteString(body), flags);
  readSettings(scanner);
  scanner.tree.branches = readBranches(scanner, false);
  if (!scanner.done) scanner.fail('unmatched closing parenthesis');
  checkTree(scanner.tree, scanner.references);
  return scanner.tree;
}

/** `(*UTF8)`, `(*ANYCRLF)` and the like, which only count at the very start. */
function readSettings(scanner: Scanner): void {
  const { tree } = scanner;
  for (;;) {
    const newline = scanner.take(/\(\*(LF|CR|CRLF|ANYCRLF|ANY|NUL)\)/y);
    const lineBreaks = scanner.take(/\(\*BSR_(ANYCRLF|UNICODE)\)/y);
    if (newline) tree.newline = newline[1] as Newline;
    if (lineBreaks) tree.narrowLineBreaks = lineBreaks[1] === 'ANYCRLF';
    if (scanner.take(/\(\*UTF8?\)/y)) tree.utf = true;
    else if (scanner.eat('(*UCP)')) tree.ucp = true;
    else if (!scanner.take(/\(\*NO_(?:JIT|AUTO_POSSESS|DOTSTAR_ANCHOR|START_OPT)\)/y) && !newline && !lineBreaks) break;
  }
  const other = scanner.sees(/\(\*(?:NOTEMPTY|LIMIT_)[\w=]*\)/y);
  if (other) unsupported(other[0]);
  if (tree.ucp && !tree.utf) unsupported('(*UCP) without UTF');
}

function readBranches(scanner: Scanner, resetsCaptures: boolean): Branches {
  const branches: Branches = [];
  const before = scanner.lastCapture;
  let highest = before;
  do {
    if (resetsCaptures) scanner.lastCapture = before;
    branches.push(readSequence(scanner));
    highest = Math.max(highest, scanner.lastCapture);
  } while (scanner.eat('|'));
  scanner.lastCapture = highest;
  return branches;
}

function readBody(scanner: Scanner, resetsCaptures = false): Branches {
  const { flags } = scanner;
  if (++scanner.depth > MAX_DEPTH) scanner.fail('parentheses are too deeply nested');
  const branches = readBranches(scanner, resetsCaptures);
  if (!scanner.eat(')')) scanner.fail(UNCLOSED);
  scanner.depth--;
  scanner.flags = flags;
  return branches;
}

function readSequence(scanner: Scanner): PatternNode[] {
  const nodes: PatternNode[] = [];
  let mayRepeat = false;
  for (skipIgnored(scanner); !scanner.done; skipIgnored(scanner)) {
    if (!scanner.quoting && (scanner.peek() === '|' || scanner.peek() === ')')) break;
    const bounds = scanner.quoting ? null : readBounds(scanner);
    if (bounds) {
      if (!mayRepeat) scanner.fail('quantifier does not follow a repeatable item', -1);
      nodes.push({ kind: 'repeat', body: nodes.pop()!, ...bounds, mode: readMode(scanner) });
      mayRepeat = false;
    } else {
      const items = readItem(scanner);
      const last = items.at(-1);
      nodes.push(...items);
      mayRepeat = last !== undefined && last.kind !== 'anchor' && last.kind !== 'verb';
    }
  }
  return nodes;
}

function readItem(scanner: Scanner): PatternNode[] {
  if (scanner.quoting) return [charNode(scanner, scanner.takeChar())];
  if (scanner.eat('(')) {
    const group = readGroup(scanner, readBody);
    return group ? [group] : [];
  }
  if (scanner.peek() !== '[') return [readAtom(scanner)];
  const edge = scanner.take(/\[\[:([<>]):\]\]/y);
  if (!edge) return [readClass(scanner)];
  const word: PatternNode = { kind: 'set', set: posixClass('word', scanner.tree.ucp)! };
  return [
    { kind: 'anchor', anchor: 'wordBoundary', written: edge[0] },
    { kind: 'look', behind: edge[1] === '>', negated: false, branches: [[word]], lengths: [], offset: 0 },
  ];
}

function skipIgnored(scanner: Scanner): void {
  for (;;) {
    if (scanner.eat('\\E')) scanner.quoting = false;
    else if (scanner.quoting) return;
    else if (scanner.eat('\\Q')) scanner.quoting = true;
    else if (scanner.take(/\(\?#[^)]*/y)) {
      if (!scanner.eat(')')) scanner.fail('missing ) after (?# comment');
    } else if (!scanner.flags.has('x') || !skipLayout(scanner)) return;
  }
}

/** White space or a comment, under the `x` flag. */
function skipLayout(scanner: Scanner): boolean {
  if (scanner.peek() === '#' && scanner.tree.newline !== 'LF') unsupported('a comment under another newline setting');
  const space = scanner.tree.utf ? /[\t-\r ]|\xc2\x85|\xe2\x80[\x8e\x8f\xa8\xa9]/y : /[\t-\r \x85]/y;
  return scanner.take(space) !== null || scanner.take(/#[^\n]*/y) !== null;
}

function readBounds(scanner: Scanner): { min: number; max: number } | null {
  const symbol = scanner.peek();
  if (symbol === '*' || symbol === '+' || symbol === '?') {
    scanner.at++;
    return SYMBOL_BOUNDS[symbol];
  }
  if (symbol !== '{' || !scanner.sees(BRACED_QUANTIFIER)) return null;
  scanner.at++;
  const min = readCount(scanner)!;
  const max = scanner.eat(',') ? (readCount(scanner) ?? Infinity) : min;
  if (max < min) scanner.fail('numbers out of order in {} quantifier');
  scanner.at++;
  return { min, max };
}

function readCount(scanner: Scanner): number | null {
  const count = scanner.takeNumber();
  if (count !== null && count > MAX_NUMBER) scanner.fail('number too big in {} quantifier');
  return count;
}

function readMode(scanner: Scanner): RepeatNode['mode'] {
  skipIgnored(scanner);
  const mark = scanner.quoting ? undefined : scanner.take(/[+?]/y)?.[0];
  if (mark === '+') return 'possessive';
  return (mark === '?') === scanner.flags.has('U') ? 'greedy' : 'lazy';
}
