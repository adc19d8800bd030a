import { type Hunk, sideOf } from '../write/hunks.ts';

/** The number that each line of an excerpt has in its file; null for a line that marks a gap. */
export type LineNumbers = Record<'before' | 'after', (number | null)[]>;

const GAP = '# …\n';

/** The changed parts of a large file as two texts to compare, each of about `room` characters at most. */
export function excerptOfHunks(hunks: readonly Hunk[], room: number) {
  const texts = { before: '', after: '' };
  const lineNumbers: LineNumbers = { before: [], after: [] };
  let isCut = false;
  let shift = 0;
  for (const hunk of hunks) {
    isCut ||= Math.max(texts.before.length, texts.after.length) >= room;
    if (isCut) break;
    const lines = { before: sideOf(hunk, 'before'), after: sideOf(hunk, 'after') };
    for (const side of ['before', 'after'] as const) {
      texts[side] += GAP;
      lineNumbers[side].push(null);
      const first = side === 'before' ? hunk.line : hunk.line + shift;
      // Only a hunk that alone is too large is cut. Cutting one side of any other would show changes that are none.
      const limit = texts[side].length + room;
      for (const [index, line] of lines[side].entries()) {
        if (texts[side].length >= limit) {
          isCut = true;
          break;
        }
        texts[side] += line;
        lineNumbers[side].push(first + index);
      }
    }
    shift += lines.after.length - lines.before.length;
  }
  return { ...texts, lineNumbers, extent: isCut ? ('start' as const) : ('changes' as const) };
}
