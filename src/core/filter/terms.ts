export const KEYS = {
  id: 'identifier',
  path: 'file, folder or glob',
  class: 'names a class',
  type: 'names a type',
  symbol: 'names a member, function or variable',
  about: 'is about a declaration',
  cause: 'is charged to this by Fix first',
  shape: 'message without its names',
  level: 'rule level',
  is: 'state',
} as const;

export type Key = keyof typeof KEYS;

export interface Term {
  /** Null for free text. */
  key: Key | null;
  value: string;
  negated: boolean;
  start: number;
  end: number;
}

// `type::class` is free text. A quote is doubled to escape it, as backslashes are in every class name.
const TERM = new RegExp(
  String.raw`(?=\S)(-(?![\s>]|$))?(?:(${Object.keys(KEYS).join('|')}):(?!:))?(?:"((?:[^"]|"")*)"?|(\S*))`,
  'gi',
);

/** Never fails: a quote left open runs to the end, as it does while the user types. */
export function parseTerms(text: string): Term[] {
  return [...text.matchAll(TERM)].map(({ 0: whole, 1: minus, 2: key, 3: quoted, 4: bare, index }) => ({
    key: (key?.toLowerCase() as Key | undefined) ?? null,
    value: quoted?.replaceAll('""', '"') ?? bare!,
    negated: minus !== undefined,
    start: index,
    end: index + whole.length,
  }));
}

export function formatTerm(key: Key, value: string, negated = false): string {
  const written = /\s|^[":]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
  return `${negated ? '-' : ''}${key}:${written}`;
}

export function replaceTerms(text: string, isDropped: (term: Term) => boolean, added: string | null): string {
  const kept = parseTerms(text).filter((term) => !isDropped(term));
  const written = kept.map(({ start, end }) => closeQuote(text.slice(start, end)));
  return (added === null ? written : [...written, added]).join(' ');
}

function closeQuote(term: string): string {
  return /^-?(?:\w+:)?"(?:[^"]|"")*$/.test(term) ? `${term}"` : term;
}

/** The filter with this term added, or without it if it is there already. */
export function toggleTerm(text: string, key: Key, value: string, negated = false): string {
  const isSame = (term: Term): boolean => term.key === key && term.value === value;
  const isThere = parseTerms(text).some((term) => isSame(term) && term.negated === negated);
  return replaceTerms(text, isSame, isThere ? null : formatTerm(key, value, negated));
}

/** The filter narrowed to this file or folder in place of any other; `''` is everything. */
export function withPath(text: string, path: string, negated = false): string {
  if (negated) return toggleTerm(text, 'path', path, true);
  return replaceTerms(text, (term) => term.key === 'path' && !term.negated, path ? formatTerm('path', path) : null);
}
