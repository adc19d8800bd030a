import { parseKeyPath } from '../config/key-path.ts';
import { escaped } from '../filter/patterns.ts';

/** Says whether a row with these texts fits. */
export type Matcher = (...texts: string[]) => boolean;

/** Every word must occur in one of the texts, in any case, and no word after a `-`. Null for an empty query. */
export function compileSearch(query: string): Matcher | null {
  const terms = (query.match(/(?:"[^"]*"|\S)+/g) ?? []).map((word) => {
    const isWanted = !/^-./.test(word);
    const written = isWanted ? word : word.slice(1);
    const parsed = parseKeyPath(written);
    const spellings = new Set([written, 'path' in parsed ? parsed.path.join('.') : written]);
    return { isWanted, pattern: new RegExp([...spellings].map(escaped).join('|'), 'i') };
  });
  if (terms.length === 0) return null;
  return (...texts) => terms.every(({ isWanted, pattern }) => isWanted === texts.some((text) => pattern.test(text)));
}
