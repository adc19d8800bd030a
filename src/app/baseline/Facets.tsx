import type { EntryState } from '../../core/baseline/match/status.ts';
import { type Key, toggleTerm } from '../../core/filter/terms.ts';
import type { FilterParams } from '../../engine/baseline/rows.ts';
import { useSettled } from '../../ui/use-settled.ts';
import { FacetPane } from '../common/filter/FacetPane.tsx';
import { useAnswer } from '../session/state/answers.ts';
import { baselineView, setFilter } from '../session/views/baseline-view.ts';
import { STATES } from './rows.tsx';

const SETTLE_MS = 60;
const OTHER_STATES: Record<string, string> = {
  near: 'nearly fits an error',
  pattern: 'pattern or rule',
  edited: 'edited',
  changed: 'in a changed file',
  recent: 'recent',
  added: 'added or raised',
  removed: 'removed or lowered',
};

export function toggleFilter(key: Key, value: string, exclude = false): void {
  setFilter(toggleTerm(baselineView.get().q, key, value, exclude));
}

export function Facets({ state, filter }: FilterParams) {
  const settled = useSettled(filter, SETTLE_MS);
  const params = { state, filter: settled ?? filter };
  const facets = useAnswer('baseline.facets', params, { enabled: settled !== null }).data;
  const parsed = useAnswer('baseline.parsedFacets', params, { enabled: facets !== undefined }).data;
  const culprits = useAnswer('baseline.culprits', params, { enabled: facets !== undefined }).data;
  if (!facets) return null;
  const bars = facets.is.map((bar) => ({
    ...bar,
    label: OTHER_STATES[bar.id] ?? STATES[bar.id as EntryState].label,
  }));
  const states = { title: 'Entries by state', bars };
  return (
    <FacetPane
      facets={facets}
      parsed={parsed}
      culprits={culprits}
      filter={params.filter}
      states={states}
      view={baselineView}
    />
  );
}
