import { type Key, parseTerms, replaceTerms, toggleTerm } from '../../../core/filter/terms.ts';
import { ERRORS_FIELDS } from '../../../core/reports/list/view-fields.ts';
import type { AnswerOf } from '../../../engine/features.ts';
import { defineView } from '../state/view.ts';
import { useWorkspace } from '../state/workspace.ts';

export const errorsView = defineView('errors', ERRORS_FIELDS);

export type Page = NonNullable<AnswerOf<'errors.rows'>>;

export function setFilter(q: string): void {
  errorsView.set({ q });
}

export function toggleFilter(key: Key, value: string, exclude = false): void {
  setFilter(toggleTerm(errorsView.get().q, key, value, exclude));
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

/** Whether a watched project's list also has the errors that its entries hide. A filter for them adds them too. */
export function listsHidden({ hidden, q }: { hidden: string; q: string }): boolean {
  return (
    hidden === '1' || parseTerms(q).some(({ key, value, negated }) => key === 'is' && value === 'baselined' && !negated)
  );
}

let carried = { from: '', to: '' };

/** Gives the selected error the key that it has in a newer run. */
export function carrySelection(to: string): void {
  carried = { from: firstKeyOf(errorsView.get().sel), to };
  errorsView.set({ sel: to });
}

/** The key under which the user selected an error, which stays the same from run to run. */
export function firstKeyOf(key: string): string {
  return key === carried.to ? carried.from : key;
}
