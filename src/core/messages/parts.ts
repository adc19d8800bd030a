import {
  anonymousEnd,
  codeAt,
  identifierEnd,
  isDigit,
  isLower,
  isNameStart,
  matchEnd,
  nameEnd,
  numberEnd,
  startsName,
  stringEnd,
} from './characters.ts';
import { isAside, isCount, isTypeWord, NAMED, type WordInSentence } from './prose.ts';
import { isPlainLowercase, LOWERCASE_CLASSES, TYPE_KEYWORDS, wordSet } from './types/keywords.ts';
import { readTypeAt } from './types/parse-type.ts';
import type { Range, TypeNode } from './types/tree.ts';

type PartKind = 'type' | 'method' | 'property' | 'constant' | 'function' | 'variable' | 'detail' | 'reason';

/**
 * A stretch of a message that PHPStan filled in. A `detail` is a count, a position or quoted code, and a `reason` is
 * the free text of a deprecation.
 */
export interface Part extends Range {
  kind: PartKind;
  /** The type itself, or a member's owner. */
  type: TypeNode | null;
  /** The word before it. */
  previous: string;
}

const LANGUAGE_CONSTRUCTS = wordSet('isset empty unset static');
const PRINTF_LIKE = /^[a-z]+(?:printf|scanf)$|^printf$/;
const AFTER_FUNCTION_NAME =
  / (?:expects|invoked|not found|is (?:passed|expected|empty)|used with|contains|does not contain|\(void\))|\.?$/y;
const EXPRESSION_TAIL = /(?:\??->\$?\w+|\[[^\]]{0,200}\]|\([^()]{0,200}\))+/y;
const MEMBER_NAME = /::\$?[\w\x80-\uffff]+(?:\(\))?/y;
const QUOTE_AROUND_TYPES = /(?<=^Condition )"|(?<= the )"(?=\w+" type)|"(?= type| in conditional)/y;
const MAY_BE_NAME = new Set([...TYPE_KEYWORDS, ...LOWERCASE_CLASSES, 'covariant', 'contravariant']);
const BEFORE_LOWERCASE_NAME = wordSet('function Function class Class return to ,');
const BEFORE_CONSTANT = wordSet('constant Constant case');

let last = { message: '', parts: [] as Part[] };

/** The names, types and figures of a message, in order. What lies between them is the rule's fixed text. */
export function partsOf(message: string): readonly Part[] {
  // Shape, symbols and types are mostly asked for one after the other.
  if (message !== last.message) last = { message, parts: scan(message) };
  return last.parts;
}

/** The outermost types of a message, in order. A class counts as a type wherever it is named. */
export function findTypes(message: string): TypeNode[] {
  return partsOf(message).flatMap((part) => part.type ?? []);
}

function scan(message: string): Part[] {
  const parts: Part[] = [];
  const place: WordInSentence = { message, word: '', start: 0, end: 0, previous: '' };
  for (let at = 0; at < message.length;) {
    const code = message.charCodeAt(at);
    if (code === 32) {
      at++;
      continue;
    }
    // Most words are plain English between spaces, and passing them quickly is most of the speed.
    let wordEnd = at;
    while (isLower(codeAt(message, wordEnd))) wordEnd++;
    if (codeAt(message, wordEnd) === 32) {
      const word = message.slice(at, wordEnd);
      if (!MAY_BE_NAME.has(word) && !BEFORE_LOWERCASE_NAME.has(place.previous)) {
        place.previous = word;
        at = wordEnd + 1;
        continue;
      }
    }
    if (code === 58 && startsReason(message, at)) {
      parts.push({ kind: 'reason', start: at + 2, end: message.length, type: null, previous: ':' });
      break;
    }
    const isName = startsName(message, at);
    place.start = at;
    place.end = isName ? anonymousEnd(message, nameEnd(message, at)) : at + 1;
    place.word = message.slice(at, place.end);
    const found = isName ? readName(place) : readSign(place);
    if (found) parts.push(found);
    at = found ? found.end : place.end;
    const endsSentence = code === 10 || (code === 46 && codeAt(message, at) === 32);
    place.previous = found ? NAMED : endsSentence ? '' : place.word;
  }
  return parts;
}

/** After "deprecated class A:" comes the author's own comment, in which any word may look like a type. */
function startsReason(message: string, colon: number): boolean {
  return /^\s./s.test(message.slice(colon + 1, colon + 3)) && message.lastIndexOf(' deprecated ', colon) !== -1;
}

function part(kind: PartKind, { start, previous }: WordInSentence, end: number, type: TypeNode | null = null): Part {
  return { kind, start, end, type, previous };
}

function nameNode({ word, start, end }: WordInSentence): TypeNode {
  return { kind: 'name', start, end, name: word };
}

function readName(place: WordInSentence): Part | null {
  const { message, word, start, end, previous } = place;
  const next = message[end];
  const isCalled = next === '(' && message[end + 1] === ')' && message[end + 2] !== ':';
  if (next === "'" && isLower(codeAt(message, end + 1))) {
    place.end = identifierEnd(message, end + 1);
    return null;
  }
  if (next === ':' && message[end + 1] === ':') return readQualified(place);
  if (isCalled && word !== 'array') {
    if (LANGUAGE_CONSTRUCTS.has(word) && previous !== 'method') return null;
    if (previous === 'new') return part('type', place, end, nameNode(place));
    return part(previous === 'method' || previous === 'Method' ? 'method' : 'function', place, end + 2);
  }
  if (isFunctionName(place)) return part('function', place, end);
  if (BEFORE_CONSTANT.has(previous) && (next === ' ' || next === '.') && !isPlainLowercase(word))
    return part('constant', place, end);

  const isCompound = next !== undefined && '<{(|&[~'.includes(next);
  const hasVariance = previous === 'of' && (word === 'covariant' || word === 'contravariant');
  const isType = hasVariance || word.includes('@') || isTypeWord(place);
  if (!isType && !isCompound) return null;
  // "template T of Closure<T>(T): T" names a template, then the callable that declares it.
  const type = previous === 'template' ? null : readTypeAt(message, start);
  if (type && type.end > end) return typeOrMember(place, type);
  // What is left of `private(set)` or `final[`, with no type after all.
  return isType ? part('type', place, end, nameNode(place)) : null;
}

function isFunctionName({ message, word, start, end, previous }: WordInSentence): boolean {
  if (previous === 'to') return word.endsWith('f') && PRINTF_LIKE.test(word);
  if ((previous !== 'function' && previous !== 'Function') || message.endsWith('nonymous ', start - 9)) return false;
  return !isPlainLowercase(word) || end === message.length || matchEnd(AFTER_FUNCTION_NAME, message, end) > end;
}

/** `Suit::Hearts` is a type, unless the sentence speaks of the constant itself. */
function readQualified(place: WordInSentence): Part | null {
  const { message, start, previous } = place;
  const member = readMember(place, nameNode(place));
  if (member?.kind !== 'constant' || BEFORE_CONSTANT.has(previous) || previous === 'Unused') return member;
  const type = readTypeAt(message, start);
  return type ? typeOrMember(place, type) : member;
}

function typeOrMember(place: WordInSentence, type: TypeNode): Part {
  const last = type.kind === 'union' || type.kind === 'intersection' ? type.members.at(-1)! : type;
  if (last.kind === 'constant' && last !== type && place.previous === 'constant') {
    // In "undefined constant A|B::C" the constant is looked for on the whole union.
    const owner = readTypeAt(place.message.slice(0, last.start + last.owner.length), type.start);
    return part('constant', place, type.end, owner);
  }
  return readMember(place, type) ?? part('type', place, type.end, type);
}

function readMember(place: WordInSentence, owner: TypeNode): Part | null {
  const { message, previous } = place;
  if (codeAt(message, owner.end) !== 58) return null;
  const end = matchEnd(MEMBER_NAME, message, owner.end);
  if (end === owner.end) return null;
  const first = message.charCodeAt(owner.end + 2);
  // The dead-code detector names methods without parentheses.
  const isMethod =
    message[end - 1] === ')' || (!/[A-Z]/.test(message[owner.end + 2]!) && /^(?:Unused|[Mm]ethod)$/.test(previous));
  return part(first === 36 ? 'property' : isMethod ? 'method' : 'constant', place, end, owner);
}

function readSign(place: WordInSentence): Part | null {
  const { message, word, start, previous } = place;
  const next = codeAt(message, start + 1);
  switch (word) {
    case '$': {
      if (!isNameStart(next)) return null;
      const end = identifierEnd(message, start + 1);
      const type = message.startsWith('$this(', start) ? readTypeAt(message, start) : null;
      if (type) return typeOrMember(place, type);
      const tailEnd = matchEnd(EXPRESSION_TAIL, message, end);
      return part(tailEnd > end ? 'detail' : previous === 'property' ? 'property' : 'variable', place, tailEnd);
    }
    case '@':
      place.end = nameEnd(message, start + 1);
      place.word = message.slice(start, place.end);
      return null;
    case '#':
      return isDigit(next) ? part('detail', place, numberEnd(message, start + 1)) : null;
    case '"': {
      if (matchEnd(QUOTE_AROUND_TYPES, message, start) > start) return null;
      const end = (place.end = Math.max(stringEnd(message, start), place.end));
      const quoted = message.slice(start, end);
      // PHPStan puts a string type in double quotes only when it has to escape a control character.
      if (previous !== 'token' && /\\[nrtfv0-3]/.test(quoted) && !/\w\\\w+\\/.test(quoted)) return readType(place);
      return /\w/.test(quoted) ? part('detail', place, end) : null;
    }
    case "'":
      return readType(place);
    case '(': {
      const found = isAside(place) ? null : readType(place);
      return found?.type?.kind === 'group' && found.type.type.kind !== 'union' && found.kind === 'type' ? null : found;
    }
    case '*':
      return isNameStart(next) || message.endsWith('annotation of ', start) ? readType(place) : null;
    case '?':
      return isNameStart(next) && message[start - 1] !== '?' ? readType(place) : null;
  }
  place.end = Math.max(numberEnd(message, start), place.end);
  if (!isDigit(message.charCodeAt(place.end - 1))) return message.startsWith('-INF', start) ? readType(place) : null;
  return isCount(place) ? part('detail', place, place.end) : readType(place);
}

function readType(place: WordInSentence): Part | null {
  const type = readTypeAt(place.message, place.start);
  return type && typeOrMember(place, type);
}
