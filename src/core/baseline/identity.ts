import { type Home, projectPath } from './entry-paths.ts';
import { identifiersOf, type IgnoreEntry, literalOf, pathsOf, patternsOf, rawMessagesOf } from './entry.ts';

/** What an entry hides, apart from how many. Equal for one entry in NEON and PHP, as a pattern and as a raw message. */
export function meaningOf(entry: IgnoreEntry, home: Home): string {
  const text = literalOf(entry) ?? JSON.stringify([patternsOf(entry), rawMessagesOf(entry)]);
  const paths = pathsOf(entry).map((path) => projectPath(path, home, entry));
  return `${paths.join('\n')}\0${text}\0${identifiersOf(entry).join(',')}`;
}

/** The meaning that the same entry has without its identifiers. */
export function withoutIdentifier(meaning: string): string {
  return meaning.slice(0, meaning.lastIndexOf('\0') + 1);
}

/** A short name for a text: two 32-bit multiplicative hashes, 53 bits of them kept. */
export function fingerprint(text: string): string {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high + code, 0x5bd1e995);
    high ^= high >>> 15;
  }
  return ((high >>> 11) * 2 ** 32 + (low >>> 0)).toString(36);
}
