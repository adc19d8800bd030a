// What the printed text of two types tells about them, without knowing any class.
import { parseType } from '../messages/types/parse-type.ts';

export type Kind = 'string' | 'int' | 'float' | 'bool' | 'null' | 'resource' | 'array' | 'object';

const KINDS: [Kind, RegExp][] = [
  ['string', /^(?:(?:[a-z-]+-string&)*(?:[a-z-]+-)?string(?:<.*>)?|'.*')$/s],
  ['int', /^(?:int(?:<.*>)?|-?\d+)$/],
  ['float', /^(?:float|-?\d+\.\d+)$/],
  ['bool', /^(?:bool|true|false)$/],
  ['null', /^null$/],
  ['resource', /^resource$/],
  ['array', /^(?:non-empty-)?(?:array|list)(?:[<{].*[>})])?$/s],
];

/** The kinds that each of these types takes whole. PHP converts an int to a float, also with strict types. */
const TAKES_WHOLE = new Map<string, readonly Kind[]>([
  ['string', ['string']],
  ['int', ['int']],
  ['float', ['float', 'int']],
  ['bool', ['bool']],
  ['scalar', ['string', 'int', 'float', 'bool']],
  ['numeric', ['int', 'float']],
  ['object', ['object']],
  ...['array', 'array<mixed>', 'iterable', 'iterable<mixed>'].map((type) => [type, ['array']] as const),
]);

/** The kinds of which each of these types takes some values. */
const TAKES_SOME = new Map<string, readonly Kind[]>([
  ['iterable', ['array', 'object']],
  ['callable', ['string', 'array', 'object']],
  ['scalar', ['string', 'int', 'float', 'bool']],
  ['numeric', ['string', 'int', 'float']],
]);

/** The members of a union; any other type is its own only member. */
export function membersOf(text: string): string[] {
  const type = text.includes('|') ? parseType(text).type : null;
  return type?.kind === 'union' ? type.members.map(({ start, end }) => text.slice(start, end)) : [text];
}

/** The type arguments of `array<int, string>` or `Box<int>`; none for any other type. */
export function argumentsOf(text: string): string[] {
  const type = text.endsWith('>') ? parseType(text).type : null;
  return type?.kind === 'generic' ? type.args.map(({ start, end }) => text.slice(start, end)) : [];
}

/** A lone capital, or a word that starts like `TKey`, may be a template that stands for anything. */
export function isObjectType(type: string): boolean {
  return /^(?:object(?:$|\{)|\$this\(|static\(|Closure\(|(?!T[A-Z])(?:[A-Z]\w|[a-z]+[A-Z\\])[\w\\]*(?:<|&[A-Z]|$))/.test(
    type,
  );
}

/** Whether the type is just the name of a class. */
export function isPlainClass(type: string): boolean {
  return type !== 'object' && isObjectType(type) && /^[\w\\]+$/.test(type);
}

/** Also a template without a bound, which PHPStan checks as it does `mixed`. */
export function isMixed(type: string): boolean {
  return /^(?:\w+ of )?mixed$/.test(type);
}

export function kindOf(type: string): Kind | null {
  return KINDS.find(([, pattern]) => pattern.test(type))?.[0] ?? (isObjectType(type) ? 'object' : null);
}

/** Whether every value of the type `given` passes for one of the `expected` types. False if in doubt. */
export function isSurelyAccepted(given: string, expected: readonly string[]): boolean {
  const kind = kindOf(given);
  return expected.some((other) => other === given || (kind !== null && TAKES_WHOLE.get(other)?.includes(kind)));
}

/** Whether no value of the type `given` can pass for one of the `expected` types. False if in doubt. */
export function isSurelyRefused(given: string, expected: readonly string[]): boolean {
  const kind = kindOf(given);
  return kind !== null && expected.every((other) => isApart(kind, other));
}

function isApart(given: Kind, expected: string): boolean {
  const taken = TAKES_SOME.get(/^\(?([a-z]+)(?:[<(]|$)/.exec(expected)?.[1] ?? '');
  if (taken) return !taken.includes(given);
  const wanted = kindOf(expected);
  // PHP converts an int to a float and, without strict types, a Stringable to a string.
  const converts = (given === 'int' && wanted === 'float') || (given === 'object' && wanted === 'string');
  return wanted !== null && wanted !== given && !converts;
}
