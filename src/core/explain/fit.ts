import { parseType } from '../messages/types/parse-type.ts';

// What the printed text of two types tells about them, without knowing any class.

const PLAIN = /^(?:string|int|float|bool|true|false|null|array|resource)$/;

/** The members of a union; any other type is its own only member. */
export function membersOf(text: string): string[] {
  const type = text.includes('|') ? parseType(text).type : null;
  return type?.kind === 'union' ? type.members.map(({ start, end }) => text.slice(start, end)) : [text];
}

/** A lone capital, or a word that starts like `TKey`, may be a template that stands for anything. */
export function isObjectType(type: string): boolean {
  return /^(?:object$|\$this\(|static\(|(?!T[A-Z])(?:[A-Z]\w|[a-z]+[A-Z\\])[\w\\]*(?:<|$))/.test(type);
}

/** Whether no value of the type `given` can be one of the `expected` types. False if in doubt. */
export function isSurelyRefused(given: string, expected: readonly string[]): boolean {
  return PLAIN.test(given) && expected.every((other) => isApart(given, other));
}

function isApart(given: string, expected: string): boolean {
  if (isObjectType(expected)) return true;
  if (/^(?:iterable|(?:non-empty-)?(?:array|list))(?:[<{]|$)/.test(expected)) return given !== 'array';
  return PLAIN.test(expected) && familyOf(given) !== familyOf(expected);
}

/** A float parameter takes an int. */
function familyOf(type: string): string {
  return type === 'true' || type === 'false' ? 'bool' : type === 'float' ? 'int' : type;
}
