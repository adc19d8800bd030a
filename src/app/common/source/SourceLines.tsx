import clsx from 'clsx';
import { useMemo } from 'react';
import { type Colour, type ColouredText, colourLines } from '../../../core/source/coloured-lines.ts';

const AROUND = 3;
/** A generated file may have lines that would fill the pane. */
const MOST_TOKENS = 150;

const COLOURS: Record<Colour, string | undefined> = {
  plain: undefined,
  comment: 'text-muted',
  literal: 'text-code-literal',
  variable: 'text-code-variable',
  keyword: 'text-code-keyword',
  member: 'text-code-member',
  name: 'text-code-name',
};

interface SourceLinesProps {
  path: string;
  text: string;
  /** The number of the first line of `text`. */
  firstLine?: number;
  line: number;
}

/** The blank space that all of these lines start with. */
function commonIndent(lines: readonly ColouredText[][]): number {
  const texts = lines.map((parts) => parts.map(({ text }) => text).join(''));
  return Math.min(...texts.filter((text) => text.trim() !== '').map((text) => text.search(/\S/)));
}

/** One line of PHP, marked, with three lines on either side. It needs no editor, so it is drawn at once. */
export function SourceLines({ path, text, firstLine = 1, line }: SourceLinesProps) {
  const top = Math.max(firstLine, line - AROUND);
  const lines = useMemo(
    () => colourLines(text, top - firstLine + 1, line + AROUND - firstLine + 1),
    [text, top, firstLine, line],
  );
  const indent = commonIndent(lines);
  const gutter = `${String(line + AROUND).length + 2}ch`;
  return (
    <div
      role="group"
      aria-label={`Source of ${path}`}
      data-line={line}
      className="overflow-hidden rounded-md border bg-panel py-1 font-mono text-[0.75rem] leading-[19px] [tab-size:4]"
    >
      {lines.map((parts, index) => {
        const isMarked = top + index === line;
        return (
          <div
            key={top + index}
            aria-current={isMarked ? 'location' : undefined}
            className={clsx('flex', isMarked && 'bg-accent-soft shadow-[inset_2px_0_var(--color-accent)]')}
          >
            <span
              style={{ width: gutter }}
              className={clsx('shrink-0 pr-[1ch] text-right select-none', !isMarked && 'text-muted')}
            >
              {top + index}
            </span>
            <span
              className={clsx(
                'min-w-0 flex-1 pr-[1ch]',
                isMarked
                  ? 'line-clamp-4 pl-[7ch] -indent-[6ch] whitespace-pre-wrap wrap-anywhere'
                  : 'overflow-hidden pl-[1ch] text-ellipsis whitespace-pre',
              )}
            >
              {parts.slice(0, MOST_TOKENS).map((part, nth) => (
                <span key={nth} className={COLOURS[part.colour]}>
                  {nth === 0 ? part.text.slice(indent) : part.text}
                </span>
              ))}
              {parts.length > MOST_TOKENS && '…'}
            </span>
          </div>
        );
      })}
    </div>
  );
}
