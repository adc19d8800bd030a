import { defineView } from '../state/view.ts';

export const baselineView = defineView('baseline', {
  /** The filter. */
  q: '',
  group: 'kind',
  /** `name` or `count`. Unless set, it goes by the grouping. */
  sort: '',
  /** The selected entry's id. The first is selected unless set. */
  entry: '',
  /** `summary` shows the baseline as a whole in the detail pane, until an entry is selected. */
  pane: '',
  /** The baseline to show, and the report to match it with. The newest of each unless set. */
  source: '',
  report: '',
});

export function showSummary(): void {
  baselineView.set({ entry: '', pane: 'summary' });
}

export function setFilter(q: string): void {
  baselineView.set({ q });
}
