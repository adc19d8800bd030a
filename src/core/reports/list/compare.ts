import { type Column, Interner } from '../../base/column.ts';

interface Run {
  size: number;
  path: Column<string | null>;
  message: Column;
  lines: Int32Array;
}

/** Line numbers within a message move with the code, and so does the folder in an anonymous class's name. */
function withoutPlaces(message: string): string {
  return message.replace(/@anonymous\S*?\.php:\d+/g, '@anonymous').replace(/(?<=\b(?:on|at) line |\.php:)\d+/g, '');
}

/** Formats differ in how they wrap a message, and a table swallows console tags. */
function withoutLayout(message: string): string {
  return withoutPlaces(message).replace(/\s+|<\/?(?:comment|info|error|question)>/g, '');
}

/**
 * Pairs the errors of two runs by file and message, whatever their lines. Gives the rows of `after` that have no
 * partner, and those of `before`.
 */
export function compareRuns(before: Run, after: Run, isExact: boolean): { added: Uint32Array; removed: Uint32Array } {
  const paths = new Interner<string | null>();
  const messages = new Interner<string>();
  const files = new Map<number, Map<number, [number[], number[]]>>();
  for (const [side, run] of [before, after].entries()) {
    const pathCodes = run.path.values.map((path) => paths.codeOf(path));
    const messageCodes = run.message.values.map((text) =>
      messages.codeOf((isExact ? withoutPlaces : withoutLayout)(text)),
    );
    for (let row = 0; row < run.size; row++) {
      const path = pathCodes[run.path.codes[row]!]!;
      const message = messageCodes[run.message.codes[row]!]!;
      const alike = files.get(path) ?? files.set(path, new Map()).get(path)!;
      (alike.get(message) ?? alike.set(message, [[], []]).get(message)!)[side]!.push(row);
    }
  }

  const added: number[] = [];
  const removed: number[] = [];
  for (const alike of files.values()) {
    let shift: ((line: number) => number) | undefined;
    for (const [old, now] of alike.values()) {
      if (old.length === now.length) continue;
      const moved = (shift ??= shiftOf([...alike.values()], before, after));
      const oldLines = old.map((row) => ({ row, line: moved(before.lines[row]!) }));
      const newLines = now.map((row) => ({ row, line: after.lines[row]! }));
      const [into, more, fewer] = old.length < now.length ? [added, newLines, oldLines] : [removed, oldLines, newLines];
      for (const row of leftOver(more, fewer)) into.push(row);
    }
  }
  return { added: new Uint32Array(added).sort(), removed: new Uint32Array(removed).sort() };
}

/** Where an old line is likely to be now, going by the nearest error of the file that is surely the same. */
function shiftOf(alike: readonly [number[], number[]][], before: Run, after: Run): (line: number) => number {
  const anchors = alike
    .filter(([old, now]) => old.length === now.length)
    .flatMap(([old, now]) => old.map((row, nth) => ({ line: before.lines[row]!, to: after.lines[now[nth]!]! })))
    .sort((a, b) => a.line - b.line);
  return (line) => {
    const anchor = anchors[nearest(anchors, line)];
    return anchor ? line + anchor.to - anchor.line : line;
  };
}

type Placed = { row: number; line: number };

/** Each of `fewer` takes the nearest of `more`. These are the rows that nothing took. */
function leftOver(more: Placed[], fewer: readonly Placed[]): number[] {
  more.sort((a, b) => a.line - b.line);
  for (const { line } of fewer) more.splice(nearest(more, line), 1);
  return more.map(({ row }) => row);
}

function nearest(sorted: readonly { line: number }[], line: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]!.line < line) low = middle + 1;
    else high = middle;
  }
  return low > 0 && line - sorted[low - 1]!.line <= sorted[low]!.line - line ? low - 1 : low;
}
