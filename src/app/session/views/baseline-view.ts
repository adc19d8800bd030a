import { defineView } from '../state/view.ts';

/** `source` and `report` are empty for the newest of each. */
export const baselineView = defineView('baseline', { q: '', entry: '', source: '', report: '' });

export function setFilter(q: string): void {
  baselineView.set({ q });
}
