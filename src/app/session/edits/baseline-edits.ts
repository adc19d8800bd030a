import { useMemo } from 'react';
import { create } from 'zustand';
import type { ReportAnswers } from '../../../core/baseline/evidence/questions.ts';
import { phpVersionOf } from '../../../core/config-view/fields.ts';
import type { BaselineState, UndoStep } from '../../../engine/baseline/state.ts';
import { definePending } from '../state/pending.ts';
import { baselineView } from '../views/baseline-view.ts';
import { configView } from '../views/config-view.ts';
import { type History, NO_HISTORY, NO_PENDING, type Pending, revivePending } from './stored-baseline-edits.ts';

const pending = definePending<Pending>('baseline', {
  empty: NO_PENDING,
  revive: revivePending,
  isUnsaved: ({ histories }) => Object.values(histories).some(({ steps }) => steps.length > 0),
});

function stateOf(
  { histories, answers }: Pending,
  source: string,
  report: string,
  php: string,
  base: string,
): BaselineState {
  const edited = Object.entries(histories).filter(([, { steps }]) => steps.length > 0);
  return {
    source,
    report,
    answers,
    config: { phpVersion: phpVersionOf(php) },
    base: base || undefined,
    edits: Object.fromEntries(edited.map(([key, { basis, steps }]) => [key, { basis, steps }])),
  };
}

export function baselineState(): BaselineState {
  const { source, report, base } = baselineView.get();
  return stateOf(pending.get(), source, report, configView.get().php, base);
}

export function useBaselineState(): BaselineState {
  const value = pending.useValue();
  const { source, report, base } = baselineView.useFields();
  const { php } = configView.useFields();
  return useMemo(() => stateOf(value, source, report, php, base), [value, source, report, php, base]);
}

export function useHistory(source: string): History {
  return pending.useValue().histories[source] ?? NO_HISTORY;
}

function changeHistory(source: string, change: (history: History) => History): void {
  const value = pending.get();
  pending.set({ ...value, histories: { ...value.histories, [source]: change(value.histories[source] ?? NO_HISTORY) } });
}

/** While a save runs, its files differ from what the edits were made on, and its steps cannot be taken back. */
export const useIsSaving = create(() => false);

function moveInHistory(source: string, move: (history: History) => History): void {
  if (!useIsSaving.getState()) changeHistory(source, move);
}

export function pushStep(source: string, basis: string, step: UndoStep): void {
  changeHistory(source, ({ steps }) => ({ basis, steps: [...steps, step], undone: [] }));
}

export function undo(source: string): void {
  moveInHistory(source, ({ basis, steps, undone }) => ({
    basis,
    steps: steps.slice(0, -1),
    undone: [...undone, ...steps.slice(-1)],
  }));
}

export function redo(source: string): void {
  moveInHistory(source, ({ basis, steps, undone }) => ({
    basis,
    steps: [...steps, ...undone.slice(-1)],
    undone: undone.slice(0, -1),
  }));
}

/** Undoes every step. Redo brings them back. */
export function discard(source: string): void {
  moveInHistory(source, ({ basis, steps, undone }) => ({
    basis,
    steps: [],
    undone: [...undone, ...steps.toReversed()],
  }));
}

/** Agrees to make the steps on files that have changed since. */
export function rebase(source: string, basis: string): void {
  changeHistory(source, (history) => ({ ...history, basis }));
}

export function forgetHistory(source: string): void {
  changeHistory(source, () => NO_HISTORY);
}

/** Changes what the user said of a report, by its fingerprint. An undefined value takes that answer back. */
export function answerAboutReport(report: string, given: ReportAnswers): void {
  const value = pending.get();
  pending.set({ ...value, answers: { ...value.answers, [report]: { ...value.answers[report], ...given } } });
}

/** Remembers that these entries came after a report, which then says nothing about them, nor they about it. */
export function noteLaterEntries(report: string, keys: readonly string[]): void {
  const earlier = pending.get().answers[report]?.laterEntries ?? [];
  answerAboutReport(report, { laterEntries: [...new Set([...earlier, ...keys])] });
}
