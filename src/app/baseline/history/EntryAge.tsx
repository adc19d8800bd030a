import { formatAllowance } from '../../../core/baseline/compare/diff.ts';
import { isGrowth } from '../../../core/baseline/view/git-states.ts';
import type { ShownEntry } from '../../../core/baseline/view/shown.ts';
import { Chip } from '../../../ui/Chip.tsx';
import { useBaselineState } from '../../session/edits/baseline-edits.ts';
import { useAnswer } from '../../session/state/answers.ts';
import { useHasGit } from '../../session/state/workspace.ts';
import { CommitLink } from './CommitsDetail.tsx';
import { dayOf } from './format.tsx';

/** Since when an entry has been in the baseline, and which commit brought it. */
export function EntryAge({ id }: { id: string }) {
  const state = useBaselineState();
  const arrival = useAnswer('git.arrival', { state, id }, { enabled: useHasGit(), keepPrevious: false }).data;
  if (!arrival) return null;
  if (arrival === 'uncommitted') return <p className="text-xs leading-6 text-muted">Not committed yet.</p>;
  const { commit, mayBeOlder } = arrival;
  return (
    <p className="flex items-center gap-1.5 text-xs text-muted">
      <span className="shrink-0">{`In the baseline since ${dayOf(commit.date)}${mayBeOlder ? ' or earlier' : ''}`}</span>{' '}
      <CommitLink id={commit.id} />{' '}
      <span className="truncate" title={`${commit.subject}\n${commit.author}`}>
        {commit.subject} · {commit.author}
      </span>
    </p>
  );
}

/** What the selected commits did to an entry. */
export function ChangeChip({ entry }: { entry: ShownEntry }) {
  if (!entry.change) return null;
  const { before, after } = entry.change;
  const recounted = `${formatAllowance(before)} → ${formatAllowance(after)}`;
  return (
    <Chip tone={isGrowth(entry) ? 'danger' : 'ok'}>{before === 0 ? 'added' : after === 0 ? 'removed' : recounted}</Chip>
  );
}
