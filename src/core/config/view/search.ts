import { parseKeyPath } from '../key-path.ts';

/** Says whether a row fits, given its texts in lower case. */
export type Matcher = (...texts: string[]) => boolean;

/** Every word must occur in one of the texts, and no word after a `-`. Null for a query that asks nothing. */
export function compileSearch(query: string): Matcher | null {
  const terms = (query.toLowerCase().match(/(?:"[^"]*"|\S)+/g) ?? []).map((word) => {
    const isWanted = !/^-./.test(word);
    const written = isWanted ? word : word.slice(1);
    const parsed = parseKeyPath(written);
    return { isWanted, written, asPath: 'path' in parsed ? parsed.path.join('.') : written };
  });
  if (terms.length === 0) return null;
  return (...texts) =>
    terms.every(
      ({ isWanted, written, asPath }) =>
        isWanted === texts.some((text) => text.includes(asPath) || text.includes(written)),
    );
}
