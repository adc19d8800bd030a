import clsx from 'clsx';
import { type ClipboardEvent, Fragment, type KeyboardEvent, memo, type MouseEvent, useMemo, useState } from 'react';
import type { SymbolDeclaration } from '../../../core/messages/declarations.ts';
import { type Piece, piecesOf } from '../../../core/messages/pieces.ts';
import type { MessageSymbol } from '../../../core/messages/symbols.ts';
import { CopyButton } from '../../../ui/CopyButton.tsx';
import { DeclarationDialog, DeclarationMenu, useDeclarations } from './Declarations.tsx';
import { fullName, LineStart, PieceText, runsOf } from './PieceText.tsx';
import { useColumns } from './use-columns.ts';

// Far more than a row or a pane can show. What lies beyond is drawn plain, or in a row not at all.
const ROW_CHARACTERS = 1_000;
const PANE_CHARACTERS = 20_000;
const MOST_LINES = 7;

interface MessageProps {
  message: string;
  className?: string;
}

/** A message on one line, for a list's row. Nothing in it takes focus or clicks. */
export const MessageLine = memo(function MessageLine({ message, className }: MessageProps) {
  const pieces = piecesOf(message.slice(0, ROW_CHARACTERS));
  return (
    <span className={clsx('min-w-0 truncate', className)}>
      {pieces.map((piece, index) => (
        <PieceText key={index} piece={piece} title={fullName(pieces, index)} />
      ))}
    </span>
  );
});

interface MessageTextProps extends MessageProps {
  onPick?: (symbol: MessageSymbol) => void;
}

/**
 * A whole message, with long types laid out over lines and a button that copies it. One that would push the rest of
 * the pane out of sight starts as a few lines of running text.
 */
export function MessageText({ message, onPick, className }: MessageTextProps) {
  const [ref, width] = useColumns();
  const [unfolded, setUnfolded] = useState<string | null>(null);
  const declarations = useDeclarations(message, onPick !== undefined);
  const [declaration, showDeclaration] = useState<SymbolDeclaration | null>(null);
  const isUnfolded = unfolded === message;
  const { runs, isLong } = useMemo(() => {
    const shown = message.slice(0, PANE_CHARACTERS);
    const laidOut = piecesOf(shown, { width });
    const long = countLines(laidOut, width) > MOST_LINES;
    return { isLong: long, runs: runsOf(long && !isUnfolded ? piecesOf(shown) : laidOut, (piece) => piece.symbol) };
  }, [message, width, isUnfolded]);
  // The first mention of each symbol is enough for the keyboard.
  const firstMentions = new Map(runs.toReversed().map(([first]) => [first.symbol?.text, first]));

  function jumpTo(symbol: Piece['symbol']): (() => void) | undefined {
    const found = declarations?.find((each) => each.symbol === symbol?.text);
    return found && (() => showDeclaration(found));
  }

  return (
    <div className={clsx('grid grid-cols-[minmax(0,1fr)_auto] items-start gap-x-1', className)}>
      <div
        ref={ref}
        data-message
        onCopy={(event) => copyOriginal(event, message, runs.flat())}
        className={clsx('whitespace-pre-wrap wrap-anywhere', isLong && !isUnfolded && 'line-clamp-4')}
      >
        {runs.map((run) => (
          <Fragment key={run[0].start}>
            <LineStart indent={run[0].indent} />
            <Mention
              run={run}
              isFirst={firstMentions.get(run[0].symbol?.text) === run[0]}
              onPick={onPick}
              onJump={jumpTo(run[0].symbol)}
            />
          </Fragment>
        ))}
        {message.slice(PANE_CHARACTERS)}
      </div>
      <div className="-my-1 flex">
        {declarations && <DeclarationMenu declarations={declarations} onShow={showDeclaration} />}
        {declaration && <DeclarationDialog {...declaration} onClose={() => showDeclaration(null)} />}
        <CopyButton iconOnly label="Copy message" text={message} />
      </div>
      {isLong && (
        <button
          type="button"
          aria-expanded={isUnfolded}
          onClick={() => setUnfolded(isUnfolded ? null : message)}
          className="h-6 justify-self-start text-xs text-muted hover:text-accent"
        >
          {isUnfolded ? 'Fold the message' : 'Unfold the message'}
        </button>
      )}
    </div>
  );
}

/** About how many lines the pieces take. */
function countLines(pieces: readonly Piece[], width: number): number {
  const length = pieces.reduce((sum, { ink, text }) => sum + (ink === 'folded' ? 0 : text.length), 0);
  const breaks = pieces.filter(({ indent }) => indent !== null).length;
  return Math.max(breaks + 1, length / width);
}

interface MentionProps extends Pick<MessageTextProps, 'onPick'> {
  run: [Piece, ...Piece[]];
  isFirst: boolean;
  /** Shows the symbol's declaration, where it has one. */
  onJump?: () => void;
}

function Mention({ run, isFirst, onPick, onJump }: MentionProps) {
  const { symbol } = run[0];
  const pieces = run.map((piece) => <PieceText key={piece.start} piece={piece} />);
  if (!symbol) return pieces;
  if (!onPick) return <span title={symbol.text}>{pieces}</span>;

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    event.stopPropagation();
    activate(event);
  }

  function activate({ ctrlKey, metaKey }: KeyboardEvent | MouseEvent) {
    if (onJump && (ctrlKey || metaKey)) onJump();
    else onPick!(symbol!);
  }

  // A real button could not wrap, and its text could not be selected.
  return (
    <span
      {...(isFirst && { role: 'button', tabIndex: 0, 'aria-label': symbol.text, onKeyDown })}
      title={onJump ? `${symbol.text}\nCtrl or ⌘ with a click shows its declaration.` : symbol.text}
      onClick={(event) => isSelecting(event.currentTarget) || activate(event)}
      className="cursor-pointer rounded-xs hover:bg-accent-soft"
    >
      {pieces}
    </span>
  );
}

/** Dragging over a name to select it ends in a click too. */
function isSelecting(element: Element): boolean {
  const selection = getSelection();
  return selection !== null && !selection.isCollapsed && selection.containsNode(element, true);
}

/** A selection that starts at a short name starts after its folded namespace, which belongs in the copy. */
function copyOriginal(event: ClipboardEvent, message: string, pieces: Piece[]): void {
  const selected = getSelection()?.getRangeAt(0);
  if (!selected || !event.currentTarget.contains(selected.commonAncestorContainer)) return;
  const before = new Range();
  before.setStart(event.currentTarget, 0);
  before.setEnd(selected.startContainer, selected.startOffset);
  const start = before.toString().length;
  const namespace = pieces.find((piece) => piece.ink === 'folded' && piece.start + piece.text.length === start);
  event.clipboardData.setData(
    'text/plain',
    message.slice(namespace?.start ?? start, start + selected.toString().length),
  );
  event.preventDefault();
}
