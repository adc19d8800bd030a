import type { Piece } from '../pieces.ts';

/** Lines with nothing marked in them, left out. */
export interface Elision {
  indent: number;
  count: number;
}

export interface Line {
  indent: number;
  pieces: Piece[];
}

export function linesOf(pieces: readonly Piece[]): Line[] {
  const lines: Line[] = [];
  for (const piece of pieces) {
    if (piece.indent !== null || lines.length === 0) lines.push({ indent: piece.indent ?? 0, pieces: [] });
    lines.at(-1)!.pieces.push(piece);
  }
  return lines;
}

/** Keeps the marked lines, those that hold one of `offsets`, and the brackets around them. One line alone is not left out. */
export function elide(lines: readonly Line[], offsets: readonly number[] = []): (Line | Elision)[] {
  const matters = ({ marked, start, text }: Piece): boolean =>
    marked || offsets.some((offset) => offset >= start && offset < start + text.length);
  const kept = new Set([lines[0], lines.at(-1)]);
  for (const direction of [lines, lines.toReversed()]) {
    let indent = 0;
    for (const line of direction) {
      if (line.indent >= indent && !line.pieces.some(matters)) continue;
      kept.add(line);
      indent = line.indent;
    }
  }

  const shown: (Line | Elision)[] = [];
  let skipped: Line[] = [];
  for (const line of lines) {
    if (!kept.has(line)) {
      skipped.push(line);
      continue;
    }
    shown.push(...(skipped.length > 1 ? [{ indent: skipped[0]!.indent, count: skipped.length }] : skipped), line);
    skipped = [];
  }
  return shown;
}
