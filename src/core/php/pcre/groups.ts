import { backreference } from './atoms.ts';
import { unsupported } from './refusal.ts';
import type { Scanner } from './scanner.ts';
import type { Branches, Condition, LookNode, PatternNode } from './tree.ts';

/** Reads the alternatives up to and including the `)`. With `resetsCaptures`, each numbers its groups anew. */
type BodyReader = (scanner: Scanner, resetsCaptures?: boolean) => Branches;

export const UNCLOSED = 'missing closing parenthesis';

const VERBS = new Map(Object.entries({ F: 'fail', FAIL: 'fail', PRUNE: 'prune', SKIP: 'skip' } as const));

/** Whatever starts with `(`, which is taken. Null for `(?i)`, which only changes the flags. */
export function readGroup(scanner: Scanner, readBody: BodyReader): PatternNode | null {
  if (scanner.done) scanner.fail(UNCLOSED);
  if (scanner.take(/\*(?=[^)])/y)) return readVerb(scanner);
  if (!scanner.eat('?')) {
    const capture = scanner.flags.has('n') ? null : openCapture(scanner);
    return { kind: 'group', capture, branches: readBody(scanner) };
  }
  if (scanner.done) scanner.fail(UNCLOSED);
  if (scanner.sees(/<?[=!]/y)) return readLook(scanner, readBody);
  if (scanner.sees(/<?\*/y)) unsupported('a non-atomic assertion');
  if (scanner.eat('C')) unsupported('a callout');
  if (scanner.eat('>')) return { kind: 'atomic', branches: readBody(scanner) };
  if (scanner.eat('|')) return { kind: 'group', capture: null, branches: readBody(scanner, true) };
  if (scanner.take(/P?</y)) return readNamedGroup(scanner, '>', readBody);
  if (scanner.eat("'")) return readNamedGroup(scanner, "'", readBody);
  if (scanner.eat('P=')) return backreference(scanner, scanner.referByName(')'));
  if (scanner.take(/P>|&/y)) return { kind: 'call', reference: scanner.referByName(')') };
  if (scanner.eat('P')) scanner.fail(scanner.done ? UNCLOSED : 'unrecognized character after (?P');
  if (scanner.sees(/[R+\d]|-\d/y)) return readNumberedCall(scanner);
  if (scanner.eat('(')) return readConditional(scanner, readBody);
  return readFlagGroup(scanner, readBody);
}

function openCapture(scanner: Scanner): number {
  scanner.tree.captureCount = Math.max(scanner.tree.captureCount, ++scanner.lastCapture);
  return scanner.lastCapture;
}

function readVerb(scanner: Scanner): PatternNode {
  const name = scanner.take(/\w*/y)![0];
  const verb = VERBS.get(name);
  if (verb && scanner.eat(')')) return { kind: 'verb', verb };
  if (/^[a-z]/.test(name) || name.length > 32) unsupported(`(*${name}...)`);
  const isKnown = verb !== undefined || ['', 'MARK', 'ACCEPT', 'COMMIT', 'THEN'].includes(name);
  if (isKnown && scanner.sees(/[:)]/y)) unsupported(`the verb (*${name}${scanner.peek() === ':' ? ':name' : ''})`);
  return scanner.fail('(*VERB) not recognized or malformed');
}

function readLook(scanner: Scanner, readBody: BodyReader): LookNode {
  const offset = scanner.at - 2;
  const behind = scanner.eat('<');
  const negated = scanner.source[scanner.at++] === '!';
  return { kind: 'look', behind, negated, branches: readBody(scanner), lengths: [], offset };
}

function readNamedGroup(scanner: Scanner, terminator: string, readBody: BodyReader): PatternNode {
  const name = scanner.takeName(terminator);
  const capture = openCapture(scanner);
  for (const [number, other] of scanner.tree.names) {
    if (number === capture && other !== name)
      scanner.fail('different names for subpatterns of the same number are not allowed');
    if (number !== capture && other === name && !scanner.flags.has('J')) {
      scanner.fail('two named subpatterns have the same name (PCRE2_DUPNAMES not set)');
    }
  }
  scanner.tree.names.set(capture, name);
  return { kind: 'group', capture, branches: readBody(scanner) };
}

function readNumberedCall(scanner: Scanner): PatternNode {
  const isWhole = scanner.eat('R');
  const number = isWhole ? 0 : (scanner.takeGroupNumber() ?? scanner.fail('digit expected after (?+ or (?-'));
  if (!scanner.eat(')')) {
    scanner.fail(isWhole ? '(?R (recursive pattern call) must be followed by a closing parenthesis' : UNCLOSED);
  }
  return { kind: 'call', reference: scanner.refer(number, scanner.at - 1) };
}

function readConditional(scanner: Scanner, readBody: BodyReader): PatternNode {
  const offset = scanner.at;
  const condition = readCondition(scanner, readBody);
  return { kind: 'conditional', condition, branches: readBody(scanner), offset };
}

function readCondition(scanner: Scanner, readBody: BodyReader): Condition {
  if (scanner.done) scanner.fail(UNCLOSED);
  if (scanner.take(/\?(?=<?[=!])/y)) return readLook(scanner, readBody);
  if (scanner.sees(/\*|\?[C#]|R[\d&)]|VERSION/y)) unsupported('this kind of condition');
  if (scanner.peek() === '?') scanner.fail('assertion expected after (?( or (?(?C)', -1);
  if (scanner.eat('DEFINE)')) return { kind: 'define' };
  const number = scanner.takeGroupNumber();
  if (number === 0) scanner.fail('reference to non-existent subpattern');
  const reference =
    number === null
      ? scanner.referByName(scanner.eat('<') ? '>' : scanner.eat("'") ? "'" : '')
      : scanner.refer(number, scanner.at - 2);
  if (!scanner.eat(')')) scanner.fail('missing closing parenthesis for condition');
  return { kind: 'captured', reference };
}

function readFlagGroup(scanner: Scanner, readBody: BodyReader): PatternNode | null {
  const outer = scanner.flags;
  const [, reset, on = ''] = scanner.take(/(\^?)([imnsxJU]*)/y)!;
  const off = reset ? '' : (scanner.take(/-[imnsxJU]*/y)?.[0] ?? '');
  if (scanner.done) scanner.fail(UNCLOSED);
  if (scanner.peek() === '-') scanner.fail('invalid hyphen in option setting');
  if (!scanner.sees(/[:)]/y)) scanner.fail('unrecognized character after (? or (?-');
  const flags = new Set([...outer].filter((flag) => !reset || !/[imnsx]/.test(flag)));
  for (const flag of on) flags.add(flag);
  for (const flag of off) flags.delete(flag);
  if (on.includes('x') || off.includes('x')) flags.delete('xx');
  if (on.includes('xx') && flags.has('x')) flags.add('xx');
  scanner.flags = flags;
  if (scanner.eat(')')) return null;
  scanner.at++;
  const branches = readBody(scanner);
  scanner.flags = outer;
  return { kind: 'group', capture: null, branches };
}
