import { diffArrays } from 'diff';

/** With more changed lines than this, lines are paired by their text alone. */
const MOST_EDITS = 500;

/** The lines, and the end of each but the last. */
function split(text: string): { lines: string[]; ends: string[] } {
  return { lines: text.split(/\r\n?|\n/), ends: text.match(/\r\n?|\n/g) ?? [] };
}

/** For each line of `after`, the line of `before` that it is or replaces. */
function pairLines(before: string[], after: string[]): (number | undefined)[] {
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!changes) {
    const byText = new Map(before.map((line, at) => [line, at]));
    return after.map((line) => byText.get(line));
  }
  const pairs: (number | undefined)[] = [];
  let at = 0;
  let replaced = 0;
  for (const { added, removed, count } of changes) {
    for (let nth = 0; nth < count && !removed; nth++)
      pairs.push(!added ? at + nth : nth < replaced ? at - replaced + nth : undefined);
    if (!added) at += count;
    replaced = removed ? count : 0;
  }
  return pairs;
}

/** An editor gives every line the same end. This gives those that come from `saved` their own back. */
export function keepLineEnds(saved: string, edited: string): string {
  if (!/\r(?!\n)/.test(saved) && !(saved.includes('\r') && /(?<!\r)\n/.test(saved))) return edited;
  const [before, after] = [split(saved), split(edited)];
  const pairs = pairLines(before.lines, after.lines);
  const ends = after.ends.map((end, at) => before.ends[pairs[at] ?? -1] ?? end);
  // After a lone CR, the LF of an empty line would make one line end of two.
  const isJoined = (at: number): boolean => ends[at - 1] === '\r' && after.lines[at] === '' && ends[at] === '\n';
  return after.lines.map((line, at) => line + (isJoined(at) ? '\r\n' : (ends[at] ?? ''))).join('');
}
