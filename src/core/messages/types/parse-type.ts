import { LIMITS } from '../../base/limits.ts';
import { anonymousEnd, nameEnd, numberEnd, startsName, stringEnd } from '../characters.ts';
import { Cursor } from './cursor.ts';
import { TYPE_KEYWORDS } from './keywords.ts';
import { readCallable } from './read-callable.ts';
import { readShape } from './read-shape.ts';
import { readTemplate } from './read-template.ts';
import type { TypeNode } from './tree.ts';

export type ParsedType =
  | { type: TypeNode; problem: null }
  | { type: null; problem: { message: string; offset: number } };

/** Parses a text that is one type, as PHPStan prints it. */
export function parseType(text: string): ParsedType {
  const cursor = new Cursor(text, 0, readUnion);
  cursor.open = 1;
  const type = readArgument(cursor);
  cursor.skipSpace();
  if (type && cursor.at === text.length) return { type, problem: null };
  const offset = Math.max(cursor.failedAt, cursor.at);
  const unexpected = offset < text.length ? `Unexpected "${text[offset]}" in a type.` : 'The type ends too early.';
  const message = cursor.tooDeep ? `The type is nested more than ${LIMITS.nesting} deep.` : unexpected;
  return { type: null, problem: { message, offset } };
}

/** The longest type that starts at `start` in a sentence. One that is nested too deep is passed over as `*DEEP*`. */
export function readTypeAt(text: string, start: number): TypeNode | null {
  const cursor = new Cursor(text, start, readUnion);
  const type = readArgument(cursor);
  return cursor.tooDeep ? { kind: 'name', start, end: cursor.failedAt, name: '*DEEP*' } : type;
}

const NAME_LIKE = /\$\w+|\*[A-Z]+\*|\*|-INF\b/y;
const CONSTANT = /::(?=([\w*\x80-\uffff]+))\1(?!\()/y;
const CALLABLE = /^\\?(?:(?:static|pure|impure)-)*(?:callable|Closure)$/;
const APPLIED = /^(?:\$this|static|has(?:Offset|OffsetValue|Method|Property))$/;
const SHAPE = /^(?:(?:non-empty-)?(?:array|list)|object)$/;
const RANGE_ENDS = /<(?:min|-?\d+), ?(?:max|-?\d+)>/y;

function readArgument(cursor: Cursor): TypeNode | null {
  cursor.skipSpace();
  const start = cursor.at;
  const variance = cursor.takeAdjacent('covariant ')
    ? 'covariant'
    : cursor.takeAdjacent('contravariant ')
      ? 'contravariant'
      : null;
  const type = readUnion(cursor);
  return type && variance ? { kind: 'variance', start, end: type.end, variance, type } : type;
}

function readUnion(cursor: Cursor): TypeNode | null {
  return readJoined(cursor, 'union', '|', readIntersection);
}

function readIntersection(cursor: Cursor): TypeNode | null {
  return readJoined(cursor, 'intersection', '&', readMember);
}

function readJoined(
  cursor: Cursor,
  kind: 'union' | 'intersection',
  sign: string,
  read: (cursor: Cursor) => TypeNode | null,
): TypeNode | null {
  const first = read(cursor);
  if (!first) return null;
  const members = [first];
  for (let end = cursor.at; cursor.take(sign); end = cursor.at) {
    // In `callable(int &$count)` the sign marks a reference.
    const member = cursor.attempt(end, () => (isReference(cursor) ? null : read(cursor)));
    if (!member) break;
    members.push(member);
  }
  return members.length === 1 ? first : { kind, start: first.start, end: cursor.at, members };
}

function isReference({ text, at }: Cursor): boolean {
  return text[at] === '$' && !text.startsWith('$this', at);
}

/** All recursion passes through here, so this is where depth is counted. */
function readMember(cursor: Cursor): TypeNode | null {
  const { depth } = cursor;
  cursor.skipSpace();
  let type = descend(cursor) ? readAtom(cursor) : null;
  while (type && (cursor.code === 91 || cursor.code === 126) && descend(cursor)) {
    const inner = type;
    const outer = cursor.attempt(cursor.at, () => readSuffix(cursor, inner));
    if (!outer) break;
    type = outer;
  }
  cursor.depth = depth;
  return type;
}

function descend(cursor: Cursor): boolean {
  if (cursor.depth++ <= LIMITS.nesting) return true;
  cursor.tooDeep = true;
  cursor.fail();
  return false;
}

function readSuffix(cursor: Cursor, type: TypeNode): TypeNode | null {
  const { start } = type;
  if (cursor.takeAdjacent('~')) {
    const without = readAtom(cursor);
    return without && { kind: 'subtraction', start, end: cursor.at, type, without };
  }
  cursor.at++;
  const offsets = cursor.list(']', readUnion);
  return offsets && offsets.length < 2
    ? { kind: 'offset', start, end: cursor.at, type, offset: offsets[0] ?? null }
    : null;
}

function readAtom(cursor: Cursor): TypeNode | null {
  const { text, at: start } = cursor;
  if (startsName(text, start))
    return readNamed(cursor, cursor.takeUpTo(anonymousEnd(text, nameEnd(text, start))), start);
  if (cursor.takeAdjacent('(')) return readParenthesised(cursor, start);
  if (cursor.takeAdjacent('?')) {
    const type = readMember(cursor);
    return type && { kind: 'nullable', start, end: cursor.at, type };
  }
  const isString = cursor.code === 39 || cursor.code === 34;
  const literal = cursor.takeUpTo(isString ? stringEnd(text, start) : numberEnd(text, start));
  if (literal) {
    const of = isString ? 'string' : /[.e]/i.test(literal) ? 'float' : 'int';
    return { kind: 'literal', start, end: cursor.at, of, text: literal, cut: literal.at(-2) === '…' };
  }
  const name = cursor.match(NAME_LIKE);
  return name ? readNamed(cursor, name, start) : cursor.fail();
}

function readNamed(cursor: Cursor, name: string, start: number): TypeNode | null {
  const end = cursor.at;
  switch (cursor.text[end]) {
    case '<':
      return readGeneric(cursor, name, start);
    case '{':
      if (SHAPE.test(name)) return readShape(cursor, name, start, '}');
      break;
    case '(':
      if (CALLABLE.test(name)) return readCallable(cursor, name, start, []);
      // PHPStan 0.12 wrote shapes as `array('id' => int)`.
      if (name === 'array') return readShape(cursor, name, start, ')');
      if (APPLIED.test(name)) {
        cursor.at++;
        const args = cursor.list(')', readUnion);
        return args?.length ? { kind: 'applied', start, end: cursor.at, name, args } : cursor.fail();
      }
      break;
    case ':': {
      const constant = cursor.match(CONSTANT);
      if (constant) return { kind: 'constant', start, end: cursor.at, owner: name, name: constant.slice(2) };
      break;
    }
    case ' ':
      if (!TYPE_KEYWORDS.has(name) && !name.includes('\\', 1)) return readTemplate(cursor, name, start);
  }
  return { kind: 'name', start, end, name };
}

function readGeneric(cursor: Cursor, name: string, start: number): TypeNode | null {
  const ends = name === 'int' && cursor.match(RANGE_ENDS);
  if (ends) {
    const [min, max] = ends.slice(1, -1).split(/, ?/) as [string, string];
    return { kind: 'range', start, end: cursor.at, min, max };
  }
  cursor.at++;
  const args = cursor.list('>', readArgument);
  if (!args?.length) return cursor.fail();
  if (cursor.code === 40 && CALLABLE.test(name)) return readCallable(cursor, name, start, args);
  return { kind: 'generic', start, end: cursor.at, name, args };
}

function readParenthesised(cursor: Cursor, start: number): TypeNode | null {
  cursor.open++;
  const type = readUnion(cursor);
  const node = type && (cursor.take('is ') ? readBranches(cursor, type) : ({ kind: 'group', type } as const));
  if (!node || !cursor.take(')')) return cursor.fail();
  cursor.open--;
  return { ...node, start, end: cursor.at };
}

function readBranches(cursor: Cursor, subject: TypeNode) {
  const negated = cursor.take('not ');
  const target = readUnion(cursor);
  const whenTrue = target && cursor.take('?') && readUnion(cursor);
  const whenFalse = whenTrue && cursor.take(':') && readUnion(cursor);
  return whenFalse ? ({ kind: 'conditional', subject, negated, target, whenTrue, whenFalse } as const) : null;
}
