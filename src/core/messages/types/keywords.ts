import { isLower } from '../characters.ts';

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** The names that are types without being classes. */
export const TYPE_KEYWORDS = wordSet(`
  array bool callable false float int iterable list mixed never null object parent resource self static string true void
  array-key non-empty-array non-empty-list oversized-array callable-array callable-object callable-string
  pure-callable class-string interface-string trait-string enum-string literal-string numeric-string
  lowercase-string uppercase-string non-empty-string non-falsy-string truthy-string non-empty-lowercase-string
  non-empty-uppercase-string non-empty-literal-string decimal-int-string non-decimal-int-string
  positive-int negative-int non-positive-int non-negative-int non-zero-int open-resource closed-resource
  non-empty-mixed non-empty-scalar
`);

/** The few classes of PHP's own whose names look like English. */
export const LOWERCASE_CLASSES = wordSet('finfo mysqli tidy');

export function isPlainLowercase(word: string): boolean {
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at);
    if (!isLower(code) && code !== 45) return false;
  }
  return word !== '';
}

/** Whether a name inside a type is a class. `T` and `TValue` are taken for templates, by convention. */
export function isClassName(name: string): boolean {
  if (TYPE_KEYWORDS.has(name)) return false;
  return (
    name.includes('\\') ||
    name.includes('@') ||
    !/^(?:[$*…]|[A-Z]\d?$|T[A-Z][a-z]|(?:min|max|new|INF|NAN)$)|-/.test(name)
  );
}
