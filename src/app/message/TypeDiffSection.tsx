import clsx from 'clsx';
import { CircleHelp, CircleX } from 'lucide-react';
import { Fragment, useMemo } from 'react';
import { type Difference, diffTypes, type TypeDiff } from '../../core/messages/diff/type-diff.ts';
import { piecesOf } from '../../core/messages/pieces.ts';
import { countOf } from '../../core/numbers.ts';
import { Section } from '../../ui/Section.tsx';
import { fullName, LineStart, PieceText, runsOf } from './PieceText.tsx';
import { useColumns } from './use-columns.ts';

const LISTED = 12;
const LONGEST_MESSAGE = 20_000;

/** The expected and the given type, with the part at fault marked. Nothing, for a message that has no such pair. */
export function TypeDiffSection({ message }: { message: string }) {
  const diff = useMemo(() => (message.length > LONGEST_MESSAGE ? null : diffTypes(message)), [message]);
  if (!diff) return null;
  const unlisted = diff.differences.length - LISTED;
  return (
    <Section title="Expected and given">
      <ul aria-label="Differences" className="mb-2 flex flex-col gap-1">
        {diff.differences.slice(0, LISTED).map((difference, index) => (
          <DifferenceItem key={index} {...difference} />
        ))}
        {unlisted > 0 && <li className="pl-5 text-muted">{countOf(unlisted, 'more difference')} marked below.</li>}
      </ul>
      <dl className="divide-y rounded-md border bg-page">
        <Side diff={diff} side="expected" label={diff.labels[0]} />
        <Side diff={diff} side="given" label={diff.labels[1]} />
      </dl>
    </Section>
  );
}

function DifferenceItem({ verdict, path, text }: Difference) {
  const [Icon, name, colour] =
    verdict === 'fault' ? [CircleX, 'At fault', 'text-danger'] : [CircleHelp, 'Cannot tell', 'text-warn'];
  return (
    <li className="flex items-start gap-1.5">
      <Icon size={14} role="img" aria-label={name} className={clsx('mt-[3px] shrink-0', colour)} />
      <span className="min-w-0 wrap-anywhere">
        {path.length > 0 && <span className="text-muted">In {path.join(' › ')}: </span>}
        {text.map((piece, index) =>
          index % 2 === 0 ? (
            piece
          ) : (
            <code key={index} className="rounded-sm bg-hover px-0.5">
              {piece}
            </code>
          ),
        )}
      </span>
    </li>
  );
}

interface SideProps {
  diff: TypeDiff;
  side: 'expected' | 'given';
  label: string;
}

function Side({ diff, side, label }: SideProps) {
  const [ref, width] = useColumns();
  // Beside a sure fault, marking what is merely possible would blur the answer.
  const { verdict } = diff.differences[0]!;
  const marks = diff.differences.flatMap((difference) => (difference.verdict === verdict ? difference.marks : []));
  const pieces = piecesOf(diff.text, { width, only: diff[side], marks });
  const tone =
    verdict === 'possible'
      ? 'bg-warn-soft ring-warn/50'
      : side === 'given'
        ? 'bg-danger-soft ring-danger/50'
        : 'bg-ok-soft ring-ok/50';
  return (
    <div className="flex items-baseline gap-2 px-2 py-1.5">
      <dt className="w-14 shrink-0 text-xs text-muted">{label}</dt>
      <dd data-side={side} className="min-w-0 flex-1">
        <div ref={ref} className="whitespace-pre-wrap wrap-anywhere">
          {runsOf(pieces, (piece) => piece.marked).map((run) => {
            const text = run.map((piece, index) => (
              <PieceText key={piece.start} piece={piece} title={fullName(run, index)} />
            ));
            return (
              <Fragment key={run[0].start}>
                <LineStart indent={run[0].indent} />
                {run[0].marked ? <mark className={clsx('rounded-xs text-ink ring-1', tone)}>{text}</mark> : text}
              </Fragment>
            );
          })}
        </div>
      </dd>
    </div>
  );
}
