import type { Piece } from './pieces.ts';

// These count the characters that are seen, so without folded namespaces.
const SHORTEST_OPENING = 24;
const WANTED_ENDING = 20;
const LONGEST_ENDING = 40;

/** The last words of this notice say nothing without its first. */
const UNMATCHED = ' was not matched in reported errors.';

const BEFORE_A_WORD = / |::/g;

/** A place where a message may be cut. */
interface Cut {
  piece: Piece;
  offset: number;
  /** How many characters are seen before it. */
  column: number;
}

function findCuts(pieces: readonly Piece[]): { cuts: Cut[]; width: number } {
  const cuts: Cut[] = [];
  let width = 0;
  for (const piece of pieces) {
    if (piece.ink === 'folded') continue;
    for (const { index } of piece.text.matchAll(BEFORE_A_WORD))
      cuts.push({ piece, offset: index, column: width + index });
    width += piece.text.length;
  }
  return { cuts, width };
}

/**
 * Splits a message's last words from the rest, for a row to keep in sight when it shortens the message.
 * The ending starts at a space or at the `::` before a member. It is empty for a short message, or if there is neither.
 */
export function splitOffEnding(pieces: readonly Piece[]): { opening: readonly Piece[]; ending: readonly Piece[] } {
  const { cuts, width } = findCuts(pieces);
  const possible = cuts.filter(({ column }) => column >= Math.max(SHORTEST_OPENING, width - LONGEST_ENDING));
  const message = pieces.map(({ text }) => text).join('');
  const wanted = message.endsWith(UNMATCHED) ? UNMATCHED.length : WANTED_ENDING;
  const cut = possible.findLast(({ column }) => width - column >= wanted) ?? possible[0];
  if (!cut) return { opening: pieces, ending: [] };
  const { piece, offset } = cut;
  const index = pieces.indexOf(piece);
  return {
    opening: [...pieces.slice(0, index), { ...piece, text: piece.text.slice(0, offset) }],
    ending: [{ ...piece, text: piece.text.slice(offset), start: piece.start + offset }, ...pieces.slice(index + 1)],
  };
}
