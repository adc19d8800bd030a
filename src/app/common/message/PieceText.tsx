import clsx from 'clsx';
import type { Ink, Piece } from '../../../core/messages/pieces.ts';

const CODE = 'font-mono text-[0.75rem]';

const INKS: Record<Ink, string> = {
  prose: '',
  code: CODE,
  name: `${CODE} text-code-name`,
  member: `${CODE} text-code-member`,
  variable: `${CODE} text-code-variable`,
  keyword: `${CODE} text-code-keyword`,
  literal: `${CODE} text-code-literal`,
  tag: `${CODE} text-code-tag`,
  // Unlike hidden text, text of no size is still selected, copied and found.
  folded: 'text-[0px] leading-0',
};

export function PieceText({ piece, title }: { piece: Piece; title?: string }) {
  if (piece.ink === 'prose') return piece.text;
  return (
    <span className={INKS[piece.ink]} title={title}>
      {piece.text}
    </span>
  );
}

/** A line break and indent that are drawn by CSS, and so stay out of what is copied. */
export function LineStart({ indent }: { indent: number | null }) {
  if (indent === null) return null;
  return (
    <span
      aria-hidden
      data-break={`\n${' '.repeat(indent)}`}
      className={clsx(CODE, 'before:whitespace-pre before:content-[attr(data-break)]')}
    />
  );
}

/** Neighbouring pieces that agree on `key`. A new line always starts a new run. */
export function runsOf(pieces: readonly Piece[], key: (piece: Piece) => unknown): [Piece, ...Piece[]][] {
  const runs: [Piece, ...Piece[]][] = [];
  for (const piece of pieces) {
    const run = runs.at(-1);
    if (run && piece.indent === null && key(run[0]) === key(piece)) run.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

/** The whole name, for the piece that follows a folded namespace. */
export function fullName(pieces: readonly Piece[], index: number): string | undefined {
  const before = pieces[index - 1];
  return before?.ink === 'folded' ? before.text + pieces[index]!.text : undefined;
}
