import { diffArrays } from 'diff';
import type { Source } from '../../files/source.ts';
import { applySplices, lineStart, nextLine, type Splice } from './splice.ts';

const CONTEXT = 3;

/** A run of changed lines with its context. Each line keeps its line end, and starts with ` `, `-` or `+`. */
export interface Hunk {
  /** From 1, in the old text. */
  line: number;
  lines: string[];
}

export const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

interface Stretch<Part> {
  start: number;
  end: number;
  parts: Part[];
}

/** Widens each range to whole lines and `margin` more, and joins those that then touch. */
function stretchesOf<Part extends { start: number; end: number }>(
  text: string,
  parts: readonly Part[],
  margin: number,
): Stretch<Part>[] {
  const stretches: Stretch<Part>[] = [];
  for (const part of parts) {
    let start = lineStart(text, part.start);
    let end = nextLine(text, part.end);
    for (let line = 0; line < margin; line++) {
      start = lineStart(text, Math.max(0, start - 1));
      end = nextLine(text, end);
    }
    const last = stretches.at(-1);
    if (last && start <= last.end) {
      last.end = end;
      last.parts.push(part);
    } else stretches.push({ start, end, parts: [part] });
  }
  return stretches;
}

/** The diff that ordered splices make. Its cost follows the splices, not the size of the file. */
export function hunksOf(source: Source, splices: readonly Splice[]): Hunk[] {
  const { text } = source;
  const unchanged = (start: number, end: number): string[] => marked(' ', linesOf(text.slice(start, end)));
  return stretchesOf(text, stretchesOf(text, splices, 0), CONTEXT).flatMap(({ start, end, parts: runs }) => {
    const lines = runs.flatMap((run, index) => [
      ...unchanged(runs[index - 1]?.end ?? start, run.start),
      ...compareLines(
        linesOf(text.slice(run.start, run.end)),
        linesOf(applySplices(text, run.parts, run.start, run.end)),
      ),
    ]);
    return trimmed({ line: source.positionAt(start).line, lines: lines.concat(unchanged(runs.at(-1)!.end, end)) });
  });
}

const marked = (mark: string, lines: string[]): string[] => lines.map((line) => mark + line);

function compareLines(before: string[], after: string[]): string[] {
  // Past this many differences a line-by-line diff is slow, and no easier to read than old and new in turn.
  const parts = diffArrays(before, after, { maxEditLength: 400 });
  if (!parts) return marked('-', before).concat(marked('+', after));
  return parts.flatMap(({ added, removed, value }) => marked(added ? '+' : removed ? '-' : ' ', value));
}

function trimmed({ line, lines }: Hunk): Hunk[] {
  const isChange = (each: string): boolean => !each.startsWith(' ');
  const first = lines.findIndex(isChange);
  if (first === -1) return [];
  const from = Math.max(0, first - CONTEXT);
  return [{ line: line + from, lines: lines.slice(from, lines.findLastIndex(isChange) + 1 + CONTEXT) }];
}

/** One splice that turns `before` into `after`, leaving out what they start and end with. */
export function spliceBetween(before: string, after: string): Splice {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  let tail = 0;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

export function sideOf(hunk: Hunk, side: 'before' | 'after'): string[] {
  return hunk.lines.filter((line) => line[0] !== (side === 'before' ? '+' : '-')).map((line) => line.slice(1));
}
