import { type Key, replaceTerms, toggleTerm } from '../../../core/filter/terms.ts';
import { ALL_OPEN } from '../../../core/reports/list/outline.ts';
import { ERRORS_FIELDS, toGrouping } from '../../../core/reports/list/view-fields.ts';
import type { OutlineParams } from '../../../engine/errors/lists.ts';
import type { AnswerOf } from '../../../engine/features.ts';
import { baselineState } from '../edits/baseline-edits.ts';
import { defineView } from '../state/view.ts';
import { useWorkspace } from '../workspace/store.ts';

export const errorsView = defineView('errors', ERRORS_FIELDS);

export type Page = NonNullable<AnswerOf<'errors.rows'>>;

export function setFilter(q: string): void {
  errorsView.set({ q });
}

export function toggleFilter(key: Key, value: string, exclude = false): void {
  setFilter(toggleTerm(errorsView.get().q, key, value, exclude));
}

/** The view as it stands, for an action on everything that it shows. */
export function currentParams(): OutlineParams {
  const { report, since, q, group } = errorsView.get();
  return { report, since, baseline: baselineState(), filter: q, grouping: toGrouping(group), folding: ALL_OPEN };
}

// A report that the user adds is the one to look at. Files that a link is waiting for leave its choice alone.
useWorkspace.subscribe(({ id, files }, before) => {
  const { report, since } = errorsView.get();
  const had = (name: string): boolean => name === '' || before.files.some((file) => file.name === name);
  const isAdded = id === before.id && files.some((file) => file.kind === 'report' && !had(file.name));
  if (isAdded && report !== '' && had(report) && had(since)) errorsView.set({ report: '', sel: '' });
});

export const CHANGES = ['new', 'fixed', 'unchanged'];

export function withoutComparison(filter: string): string {
  return replaceTerms(filter, ({ key, value }) => key === 'is' && CHANGES.includes(value), null);
}
