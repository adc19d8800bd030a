import { create } from 'zustand';
import type { Addition, UnsureErrors } from '../../engine/baseline/additions.ts';
import { notify } from '../../ui/notices.ts';
import { baselineView } from '../session/views/baseline-view.ts';
import { tryEdit } from './edit.ts';

interface Confirmation extends UnsureErrors {
  /** Undefined adds nothing. */
  answer: (unsure: Addition['unsure']) => void;
}

/** The errors that the user is being asked to confirm. */
export const useConfirmation = create<Confirmation | null>(() => null);

async function confirm(errors: UnsureErrors): Promise<Addition['unsure']> {
  const answer = await new Promise<Addition['unsure']>((resolve) =>
    useConfirmation.setState({ ...errors, answer: resolve }, true),
  );
  useConfirmation.setState(null, true);
  return answer;
}

export async function addErrorsToBaseline(reportId: string, rows: number[]): Promise<void> {
  let outcome = await tryEdit({ kind: 'add-errors', rows }, reportId);
  if ('refusal' in outcome && outcome.unsure) {
    const unsure = await confirm(outcome.unsure);
    if (!unsure) return;
    outcome = await tryEdit({ kind: 'add-errors', rows, unsure }, reportId);
  }
  if ('refusal' in outcome) return notify({ tone: 'warn', title: 'Nothing was added', detail: outcome.refusal });
  const action = {
    label: 'Review and save',
    run: () => baselineView.show({ q: 'is:edited', entry: '', pane: 'summary' }),
  };
  notify({ tone: 'ok', title: outcome.label, action });
}
