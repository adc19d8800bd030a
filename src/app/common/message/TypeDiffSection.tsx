import clsx from 'clsx';
import { CircleHelp, CircleX } from 'lucide-react';
import { useMemo } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import {
  classesOfPair,
  type Difference,
  diffTypes,
  saysMoreThanMessage,
} from '../../../core/messages/diff/type-diff.ts';
import { Section } from '../../../ui/Section.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { useWorkspace } from '../../session/state/workspace.ts';
import { DiffSide } from './DiffSide.tsx';

const LISTED = 12;
const LONGEST_MESSAGE = 20_000;

/** The expected and the given type, with the part at fault marked. Nothing, where that adds nothing to the message. */
export function TypeDiffSection({ message, tip = null }: { message: string; tip?: string | null }) {
  // What the message alone tells is drawn at once. The project's classes may then settle more.
  const unaided = useMemo(
    () => (message.length > LONGEST_MESSAGE ? null : diffTypes(message, { tip })),
    [message, tip],
  );
  const hasFolder = useWorkspace(({ folder }) => folder !== null);
  const enabled = hasFolder && unaided !== null && classesOfPair(unaided).length > 0;
  const diff = useAnswer('types.diff', { message, tip }, { enabled, keepPrevious: false, quiet: true }).data ?? unaided;
  if (!diff || !saysMoreThanMessage(diff)) return null;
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
