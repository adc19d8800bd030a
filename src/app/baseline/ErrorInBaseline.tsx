import { ListPlus } from 'lucide-react';
import { countOf } from '../../core/base/numbers.ts';
import type { AnswerOf } from '../../engine/features.ts';
import { Button } from '../../ui/Button.tsx';
import { useBaselineState } from '../session/edits/baseline-edits.ts';
import { useAnswer } from '../session/state/answers.ts';
import { isTrial } from '../session/state/live.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { baselineView } from '../session/views/baseline-view.ts';
import { ActionButton } from './ActionButton.tsx';
import { addErrorsToBaseline } from './add-errors.ts';

function describe({ state, entry, ignorable, reason }: NonNullable<AnswerOf<'baseline.errorStanding'>>): string | null {
  if (state === 'baselined') return `Hidden by an entry in ${entry!.file}${entry!.edit ? ', not yet saved' : ''}.`;
  if (state === 'notice')
    return entry ? `This is about an entry in ${entry.file}.` : 'The entry that this is about is no longer there.';
  if (reason) return reason;
  // The chips above say these two.
  if (!ignorable || !entry) return null;
  if (!entry.near) return `New: its entry allows for only ${countOf(entry.count ?? 1, 'such error')}.`;
  return `New, but a stale entry nearly fits it: ${entry.near.kind === 'moved' ? `it names ${entry.paths[0]}` : 'the message has changed'}.`;
}

/** An error's standing with the baseline, for the row of actions in the Errors view. */
export function ErrorInBaseline({ reportId, error }: { reportId: string; error: number }) {
  const hasProject = useWorkspace(({ root }) => root !== null);
  const isOfTrial = useWorkspace(({ files }) => files.some((file) => file.name === reportId && isTrial(file)));
  const params = { reportId, row: error, baseline: useBaselineState() };
  const { data } = useAnswer('baseline.errorStanding', params, { enabled: hasProject, quiet: true });
  if (!data || !hasProject || isOfTrial) return null;
  const { entry, canAdd } = data;
  return (
    <>
      {canAdd && (
        <Button icon={ListPlus} onClick={() => void addErrorsToBaseline(reportId, [error])}>
          Add to baseline
        </Button>
      )}
      {entry && (
        <ActionButton label="Show this error’s entry" run={() => baselineView.show({ q: '', entry: entry.id })}>
          Show the entry
        </ActionButton>
      )}
      <p className="order-last w-full text-xs text-muted wrap-anywhere empty:hidden">{describe(data)}</p>
    </>
  );
}
