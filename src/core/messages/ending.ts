import type { Piece } from './pieces.ts';

/** In characters that are seen, so without folded namespaces. */
const LONGEST_ENDING = 27;
const SHORTEST_OPENING = 30;

const widthOf = ({ ink, text }: Piece): number => (ink === 'folded' ? 0 : text.length);

/**
 * Splits a message's last words from the rest, for a row to keep in sight when it shortens the message.
 * The ending starts at a space or at the `::` before a member. It is empty for a short message, or if there is neither.
 */
export function splitOffEnding(pieces: readonly Piece[]): { opening: readonly Piece[]; ending: readonly Piece[] } {
  const width = pieces.reduce((sum, piece) => sum + widthOf(piece), 0);
  const earliest = Math.max(SHORTEST_OPENING, width - LONGEST_ENDING);
  let passed = 0;
  for (const [index, piece] of pieces.entries()) {
    const from = Math.max(0, earliest - passed);
    const found = widthOf(piece) === 0 ? -1 : piece.text.slice(from).search(/ |::/);
    passed += widthOf(piece);
    if (found === -1) continue;
    const cut = from + found;
    return {
      opening: [...pieces.slice(0, index), { ...piece, text: piece.text.slice(0, cut) }],
      ending: [{ ...piece, text: piece.text.slice(cut), start: piece.start + cut }, ...pieces.slice(index + 1)],
    };
  }
  return { opening: pieces, ending: [] };
}
