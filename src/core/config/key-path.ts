import { type Key, toKey } from '../tree/node.ts';

export type KeyPath = readonly Key[];

const BARE_KEY = /^[^\s."'[\]]+$/;

// A quote inside quotes is doubled, so that the backslashes of a class name need no escaping.
const QUOTED = String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'`;
const FIRST_KEY = new RegExp(String.raw`(${QUOTED}|[^."'[\]][^.[\]]*)|\[(${QUOTED}|[^"'[\]]+)\]`, 'y');
const NEXT_KEY = new RegExp(String.raw`\.${FIRST_KEY.source}`, 'y');

export function formatKey(key: Key): string {
  const text = String(key);
  return BARE_KEY.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}

/** `mail.from."no.reply".0` */
export function formatKeyPath(path: KeyPath): string {
  return path.map(formatKey).join('.');
}

/** Reads what `formatKeyPath` writes, and also `'single quotes'` and `list[0]`. */
export function parseKeyPath(text: string): { path: Key[] } | { error: string } {
  const path: Key[] = [];
  for (let at = 0; at < text.length;) {
    const pattern = at === 0 ? FIRST_KEY : NEXT_KEY;
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) return { error: `${faultAt(text, at)} at character ${at + 1} of the key path.` };
    path.push(toKey(unquote(match[1] ?? match[2]!)));
    at = pattern.lastIndex;
  }
  return { path };
}

function unquote(written: string): string {
  const quote = written[0]!;
  return quote === '"' || quote === "'" ? written.slice(1, -1).replaceAll(quote + quote, quote) : written;
}

function faultAt(text: string, at: number): string {
  const rest = text.slice(at);
  if (/^[.[]?["']/.test(rest)) return 'A quote is not closed';
  if (rest.startsWith('[')) return 'A bracket is not closed';
  return rest.startsWith('.') ? 'A key is missing' : 'A dot is missing';
}

/**
 * Follows a path through any tree. Where no nested key fits, neighbouring parts are tried as one key with dots in it,
 * so that Symfony's flat `app.locale` is found without quotes. Returns the real path.
 */
export function lookUp<T>(
  root: T,
  path: KeyPath,
  childOf: (parent: T, key: Key) => T | undefined,
): { path: Key[]; found: T } | null {
  if (path.length === 0) return { path: [], found: root };
  for (let taken = 1; taken <= path.length; taken++) {
    const key = taken === 1 ? path[0]! : path.slice(0, taken).join('.');
    const child = childOf(root, key);
    const below = child === undefined ? null : lookUp(child, path.slice(taken), childOf);
    if (below) return { path: [key, ...below.path], found: below.found };
  }
  return null;
}
