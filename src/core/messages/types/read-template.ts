import { anonymousEnd, matchEnd, nameEnd } from '../characters.ts';
import type { Cursor } from './cursor.ts';
import { isPlainLowercase, LOWERCASE_CLASSES, TYPE_KEYWORDS } from './keywords.ts';
import type { TypeNode } from './tree.ts';

const TEMPLATE_SCOPE = / \((?:anonymous function|(?:class|method|function) [^\s,]+), (?:argument|parameter)\)/y;
const STATIC_MEMBER = /static (?:method|property)/y;

/** What may follow a template's name: `of Bound = Default (class Owner, argument)`. A plain name if nothing does. */
export function readTemplate(cursor: Cursor, name: string, start: number): TypeNode {
  const end = cursor.at;
  const bound = cursor.takeAdjacent(' of ') ? cursor.attempt(end, readBound) : null;
  // In `T of Plant (class Bed, argument)` the scope is T's, not Plant's.
  const ownsSuffix = bound !== null || cursor.boundOpenedAt !== cursor.open || hasTwoScopes(cursor);
  const boundEnd = cursor.at;
  const fallback = ownsSuffix && cursor.takeAdjacent(' = ') ? cursor.attempt(boundEnd, readBound) : null;
  const scope = (ownsSuffix && cursor.match(TEMPLATE_SCOPE).slice(2, -1)) || null;
  if (cursor.at === end) return { kind: 'name', start, end, name };
  return { kind: 'template', start, end: cursor.at, name, bound, default: fallback, scope };
}

function hasTwoScopes({ text, at }: Cursor): boolean {
  const firstEnd = matchEnd(TEMPLATE_SCOPE, text, at);
  return firstEnd > at && matchEnd(TEMPLATE_SCOPE, text, firstEnd) > firstEnd;
}

/** In a sentence, "of" may as well go on with "method", "class" or "static property". */
function readBound(cursor: Cursor): TypeNode | null {
  const { text, at, open, boundOpenedAt } = cursor;
  if (open === 0) {
    const word = text.slice(at, anonymousEnd(text, nameEnd(text, at)));
    const isProse =
      isPlainLowercase(word) &&
      text[at + word.length] !== '<' &&
      !TYPE_KEYWORDS.has(word) &&
      !LOWERCASE_CLASSES.has(word);
    if (isProse || matchEnd(STATIC_MEMBER, text, at) > at) return null;
  }
  cursor.boundOpenedAt = open;
  const bound = cursor.readType();
  cursor.boundOpenedAt = boundOpenedAt;
  return bound;
}
