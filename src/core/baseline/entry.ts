import { anchoredLiteral, pregQuote } from '../php/pcre/literal.ts';

export type Syntax = 'neon' | 'php';

/**
 * One item of `ignoreErrors`, as written: `%` and a leading `@` are still doubled, and paths are relative to the
 * entry's own file (in PHP, what follows `__DIR__ . '/'`).
 */
export interface IgnoreEntry {
  message?: string;
  messages?: string[];
  rawMessage?: string;
  rawMessages?: string[];
  identifier?: string;
  identifiers?: string[];
  count?: number;
  path?: string;
  paths?: string[];
  reportUnmatched?: boolean;
  /** PHP only: a relative path was written without `__DIR__`, so PHPStan takes it as it stands. */
  unanchored?: true;
}

/** In the order that PHPStan writes them. */
export const FIELDS = [
  'message',
  'messages',
  'rawMessage',
  'rawMessages',
  'identifier',
  'identifiers',
  'count',
  'path',
  'paths',
  'reportUnmatched',
] as const;

export type Field = (typeof FIELDS)[number];

const oneOrMany = (one?: string, many?: string[]): string[] => many ?? (one === undefined ? [] : [one]);

export const pathsOf = (entry: IgnoreEntry): string[] => oneOrMany(entry.path, entry.paths);
export const patternsOf = (entry: IgnoreEntry): string[] => oneOrMany(entry.message, entry.messages);
export const rawMessagesOf = (entry: IgnoreEntry): string[] => oneOrMany(entry.rawMessage, entry.rawMessages);
export const identifiersOf = (entry: IgnoreEntry): string[] => oneOrMany(entry.identifier, entry.identifiers);

export function mapPaths(entry: IgnoreEntry, change: (path: string) => string): IgnoreEntry {
  if (entry.paths) return { ...entry, paths: entry.paths.map(change) };
  return entry.path === undefined ? entry : { ...entry, path: change(entry.path) };
}

/** Keeps PHPStan's container from reading `%name%` as a parameter and `@name` as a service. */
export function escapeValue(text: string): string {
  return (text.startsWith('@') ? '@' : '') + text.replaceAll('%', '%%');
}

export function unescapeValue(written: string): string {
  return (written.startsWith('@@') ? written.slice(1) : written).replaceAll('%%', '%');
}

function usesParameters(written: string): boolean {
  return written.includes('%') && /%[\w.-]+%/.test(written.replaceAll('%%', ' '));
}

/** The pattern that PHPStan generates for a message. */
function exactPattern(message: string): string {
  return `#^${pregQuote(message, '#')}$#`;
}

/** The one message that an entry spells out, or null if it is a free pattern, a list, or has none. */
export function literalOf({ message, rawMessage }: IgnoreEntry): string | null {
  const written = rawMessage ?? message;
  if (written === undefined || usesParameters(written)) return null;
  return rawMessage === undefined ? anchoredLiteral(unescapeValue(written)) : unescapeValue(written);
}

export function messageField(text: string, raw: boolean): IgnoreEntry {
  return raw ? { rawMessage: escapeValue(text) } : { message: escapeValue(exactPattern(text)) };
}

/** The entry with its message as a `rawMessage` or as a pattern; unchanged if it has no such form. */
export function withMessageForm(entry: IgnoreEntry, raw: boolean): IgnoreEntry {
  const { message, rawMessage, ...rest } = entry;
  const literal = (raw ? message : rawMessage) === undefined ? null : literalOf(entry);
  return literal === null ? entry : { ...messageField(literal, raw), ...rest };
}

export function sameValue(a: IgnoreEntry[Field], b: IgnoreEntry[Field]): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((member, index) => member === b[index]);
}

export function sameEntry(a: IgnoreEntry, b: IgnoreEntry): boolean {
  return a === b || FIELDS.every((field) => sameValue(a[field], b[field]));
}
