import { parseType } from '../messages/types/parse-type.ts';

// What the printed text of two types tells about them, without knowing any class.

type Kind = 'string' | 'int' | 'float' | 'bool' | 'null' | 'resource' | 'array' | 'object';

const KINDS: [Kind, RegExp][] = [
  ['string', /^(?:(?:[a-z-]+-)?string(?:<.*>)?|'.*')$/s],
  ['int', /^(?:int(?:<.*>)?|-?\d+)$/],
  ['float', /^(?:float|-?\d+\.\d+)$/],
  ['bool', /^(?:bool|true|false)$/],
  ['null', /^null$/],
  ['resource', /^resource$/],
  ['array', /^(?:non-empty-)?(?:array|list)(?:[<{].*[>}])?$/s],
];

/** The members of a union; any other type is its own only member. */
export function membersOf(text: string): string[] {
  const type = text.includes('|') ? parseType(text).type : null;
  return type?.kind === 'union' ? type.members.map(({ start, end }) => text.slice(start, end)) : [text];
}

/** A lone capital, or a word that starts like `TKey`, may be a template that stands for anything. */
export function isObjectType(type: string): boolean {
  return /^(?:object$|\$this\(|static\(|(?!T[A-Z])(?:[A-Z]\w|[a-z]+[A-Z\\])[\w\\]*(?:<|$))/.test(type);
}

/** Whether no value of the type `given` can pass for one of the `expected` types. False if in doubt. */
export function isSurelyRefused(given: string, expected: readonly string[]): boolean {
  const kind = kindOf(given);
  return kind !== null && expected.every((other) => isApart(kind, other));
}

function kindOf(type: string): Kind | null {
  return KINDS.find(([, pattern]) => pattern.test(type))?.[0] ?? (isObjectType(type) ? 'object' : null);
}

function isApart(given: Kind, expected: string): boolean {
  if (/^iterable(?:<|$)/.test(expected)) return given !== 'array' && given !== 'object';
  const wanted = kindOf(expected);
  // PHP converts an int to a float and, without strict types, a Stringable to a string.
  const converts = (given === 'int' && wanted === 'float') || (given === 'object' && wanted === 'string');
  return wanted !== null && wanted !== given && !converts;
}
