import { parseTerms, replaceTerms, type Term } from '../../../core/filter/terms.ts';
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
  /** The keys of loose baselines, oldest first, one a line. They go by name unless set. */
  order: '',
  /** `0` folds the chart of the history. */
  chart: '1',
  /** `COMMIT` or `OLDER..NEWER`, whose changes are listed in place of the entries. */
  commits: '',
  /** What `is:changed` compares with, in Errors too. The usual base branch unless set. */
  base: '',
});

export function showSummary(): void {
  baselineView.set({ entry: '', pane: 'summary' });
}

/** Lists what these commits did; `''` goes back to the entries of today. */
export function showCommits(commits: string): void {
  // These states belong to one kind of list, and would leave the other empty.
  const isOfOneList = ({ key, value }: Term): boolean => key === 'is' && /^(?:recent|added|removed)$/i.test(value);
  const { q, commits: before } = baselineView.get();
  const isSwitch = (before === '') !== (commits === '') && parseTerms(q).some(isOfOneList);
  baselineView.set({ commits, entry: '', q: isSwitch ? replaceTerms(q, isOfOneList, null) : q });
}

export function setFilter(q: string): void {
  baselineView.set({ q });
}
