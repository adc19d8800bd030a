import { messageOf } from '../../core/base/problem.ts';
import type { Intent, Refusal } from '../../engine/baseline/intents.ts';
import { notify } from '../../ui/notices.ts';
import { baselineState, noteLaterEntries, pushStep } from '../session/edits/baseline-edits.ts';
import { ask } from '../session/state/answers.ts';
import { isResultAbandoned } from '../session/state/live.ts';

export type Outcome = { label: string } | Refusal;

let queue: Promise<unknown> = Promise.resolve();

/** Edits and saves run one at a time, each on the result of the last. So no edit falls between a write and its end. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = queue.then(work);
  queue = result.catch(() => {});
  return result;
}

export function tryEdit(intent: Intent, report?: string): Promise<Outcome> {
  return inTurn(async (): Promise<Outcome> => {
    if (intent.kind === 'shrink' && isResultAbandoned())
      return { refusal: 'The strata command has stopped, so its last result may be out of date.' };
    const state = baselineState();
    const planned = await ask('baseline.plan', { state: { ...state, report: report ?? state.report }, intent });
    if ('refusal' in planned) return planned;
    pushStep(planned.source, planned.basis, planned.step);
    if (planned.later) noteLaterEntries(planned.later.report, planned.later.keys);
    return { label: planned.step.label };
  }).catch((error: unknown) => ({ refusal: messageOf(error) }));
}

/** Makes an edit, or says why not. */
export function edit(intent: Intent): void {
  void tryEdit(intent).then((outcome) => {
    if ('refusal' in outcome) notify({ tone: 'neutral', title: 'Nothing was changed', detail: outcome.refusal });
  });
}
