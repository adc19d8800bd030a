import { memo } from 'react';
import { splitOffEnding } from '../../../core/messages/ending.ts';
import { type Piece, piecesOf } from '../../../core/messages/pieces.ts';
import { fullName, PieceText } from '../message/PieceText.tsx';

/** Far more than a row can show. */
const MOST_AT_EACH_END = 500;

function draw(pieces: readonly Piece[]) {
  return pieces.map((piece, index) => <PieceText key={index} piece={piece} title={fullName(pieces, index)} />);
}

/** A message in a list's row. One that does not fit loses its middle, since the end tells what is wrong. */
export const RowMessage = memo(function RowMessage({ message }: { message: string }) {
  const isHuge = message.length > 2 * MOST_AT_EACH_END;
  const cut = isHuge ? `${message.slice(0, MOST_AT_EACH_END)} … ${message.slice(-MOST_AT_EACH_END)}` : message;
  const shown = cut.replace(/\s*[\r\n]\s*/g, ' ');
  const { opening, ending } = splitOffEnding(piecesOf(shown));
  return (
    <span className="flex min-w-0 flex-1 items-baseline whitespace-pre">
      <span className="overflow-hidden text-ellipsis">{draw(opening)}</span>
      {ending.length > 0 && (
        <span className="flex max-w-[70%] shrink-0 justify-end overflow-hidden">
          <span>{draw(ending)}</span>
        </span>
      )}
    </span>
  );
});
