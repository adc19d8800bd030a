import clsx from 'clsx';
import { Fragment, useState } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import { elide, type Line, linesOf } from '../../../core/messages/diff/elide.ts';
import { leadingDifferences, type TypeDiff } from '../../../core/messages/diff/type-diff.ts';
import { piecesOf } from '../../../core/messages/pieces.ts';
import { fullName, PieceText, runsOf } from './PieceText.tsx';
import { useColumns } from './use-columns.ts';

const MARKS = {
  possible: 'bg-warn-soft ring-warn/50',
  expected: 'bg-ok-soft ring-ok/50',
  given: 'bg-danger-soft ring-danger/50',
};

interface DiffSideProps {
  diff: TypeDiff;
  side: 'expected' | 'given';
  label: string;
}

/** One of the two types, with the lines that have no part in the difference folded away. */
export function DiffSide({ diff, side, label }: DiffSideProps) {
  const [ref, width] = useColumns();
  const [unfolded, setUnfolded] = useState<TypeDiff | null>(null);
  const { verdict } = diff.differences[0]!;
  const shown = leadingDifferences(diff);
  const marks = shown.flatMap((difference) => difference.marks);
  const counterparts = shown.flatMap(({ counterpart }) => counterpart ?? []);
  const lines = linesOf(piecesOf(diff.text, { width, only: diff[side], marks }));

  function unfold() {
    setUnfolded(diff);
    // The button is about to go, and would take the keyboard's place on the page with it.
    ref.current!.focus();
  }

  return (
    <div className="flex items-baseline gap-2 px-2 py-1.5">
      <dt className="w-14 shrink-0 text-xs text-muted">{label}</dt>
      <dd data-side={side} className="min-w-0 flex-1">
        <div ref={ref} tabIndex={-1} className="font-mono text-[0.75rem] outline-none wrap-anywhere">
          {(unfolded === diff ? lines : elide(lines, counterparts)).map((line, index) => (
            <div key={index} style={{ paddingLeft: `${line.indent}ch` }}>
              {'count' in line ? (
                <button type="button" onClick={unfold} className="h-6 font-sans text-xs text-muted hover:text-accent">
                  … show {countOf(line.count, 'more line')}
                </button>
              ) : (
                <MarkedLine line={line} markClass={MARKS[verdict === 'possible' ? verdict : side]} />
              )}
            </div>
          ))}
        </div>
      </dd>
    </div>
  );
}

function MarkedLine({ line, markClass }: { line: Line; markClass: string }) {
  return runsOf(line.pieces, (piece) => piece.marked).map((run) => {
    const { start, marked } = run[0];
    const text = run.map((piece, index) => <PieceText key={piece.start} piece={piece} title={fullName(run, index)} />);
    return (
      <Fragment key={start}>
        {marked ? <mark className={clsx('rounded-xs text-ink ring-1', markClass)}>{text}</mark> : text}
      </Fragment>
    );
  });
}
