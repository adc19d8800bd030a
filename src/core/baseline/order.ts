import { type IgnoreEntry, literalOf, unescapeValue } from './entry.ts';

/** Orders as the UTF-8 bytes would. UTF-16 differs only in putting surrogates before U+E000. */
export function compareBytes(a: string, b: string): number {
  if (a === b) return 0;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

const sortingPath = (entry: IgnoreEntry): string => unescapeValue(entry.path ?? '');
const sortingText = (entry: IgnoreEntry): string => literalOf(entry) ?? entry.message ?? '';

/** PHPStan's order: by path, message and identifier, all unescaped. */
export function compareEntries(a: IgnoreEntry, b: IgnoreEntry): number {
  return (
    (a.path === b.path ? 0 : compareBytes(sortingPath(a), sortingPath(b))) ||
    compareBytes(sortingText(a), sortingText(b)) ||
    compareBytes(a.identifier ?? '', b.identifier ?? '')
  );
}
