/** Writes git's conflict markers. Git writes none for a merge driver, and takes whatever the file then holds. */
import { diffArrays } from 'diff';
import { linesOf } from '../write/hunks.ts';

export type SideName = 'base' | 'ours' | 'theirs';

type Versions<T> = { base?: T; ours: T; theirs: T };

/** Past this many differences, one conflict is easier to settle than all of them. */
const MOST_DIFFERING_LINES = 400;

/** One conflict around all that the versions do not share at their start and end. A note follows its side's name. */
export function markAsOneConflict(texts: Versions<string>, notes: Partial<Versions<string>> = {}): string {
  const [ours, theirs] = [linesOf(texts.ours), linesOf(texts.theirs)];
  const base = texts.base === undefined ? undefined : linesOf(texts.base);
  const others = base ? [theirs, base] : [theirs];
  const shortest = Math.min(ours.length, ...others.map((lines) => lines.length));
  const isShared = (at: number): boolean => others.every((lines) => lines.at(at) === ours.at(at));
  let head = 0;
  while (head < shortest && isShared(head) && ours[head]?.endsWith('\n')) head++;
  let tail = 0;
  while (head + tail < shortest && isShared(-1 - tail)) tail++;

  const middle = (lines: string[]): string => lines.slice(head, lines.length - tail).join('');
  const parts = { ours: middle(ours), base: base && middle(base), theirs: middle(theirs) };
  const conflict = formatConflict(parts, notes, lineEndOf(texts.ours));
  return ours.slice(0, head).join('') + conflict + ours.slice(ours.length - tail).join('');
}

/** A conflict at each place where two texts differ. */
export function markDifferences(ours: string, theirs: string): string {
  const parts = diffArrays(linesOf(ours), linesOf(theirs), { maxEditLength: MOST_DIFFERING_LINES });
  if (!parts) return markAsOneConflict({ ours, theirs });
  let text = '';
  let open = { ours: '', theirs: '' };
  for (const [index, { added, removed, value }] of parts.entries()) {
    if (!added && !removed) {
      text += value.join('');
      continue;
    }
    open[added ? 'theirs' : 'ours'] += value.join('');
    if (parts[index + 1]?.added || parts[index + 1]?.removed) continue;
    text += formatConflict(open, {}, lineEndOf(ours));
    open = { ours: '', theirs: '' };
  }
  return text;
}

const lineEndOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');

function formatConflict({ base, ours, theirs }: Versions<string>, notes: Partial<Versions<string>>, eol: string) {
  const marker = (sign: string, side: SideName): string =>
    `${sign.repeat(7)} ${side}${notes[side] ? ` (${notes[side]})` : ''}${eol}`;
  const ended = (text: string): string => (text === '' || text.endsWith('\n') ? text : text + eol);
  const baseSection = base === undefined ? '' : marker('|', 'base') + ended(base);
  return `${marker('<', 'ours')}${ended(ours)}${baseSection}=======${eol}${ended(theirs)}${marker('>', 'theirs')}`;
}
