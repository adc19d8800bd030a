import clsx from 'clsx';
import { CircleHelp, CircleX } from 'lucide-react';
import { useMemo } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import { type Difference, diffTypes } from '../../../core/messages/diff/type-diff.ts';
import { Section } from '../../../ui/Section.tsx';
import { DiffSide } from './DiffSide.tsx';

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
        <DiffSide diff={diff} side="expected" label={diff.labels[0]} />
        <DiffSide diff={diff} side="given" label={diff.labels[1]} />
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
