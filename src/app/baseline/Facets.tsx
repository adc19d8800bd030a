import type { EntryState } from '../../core/baseline/match/status.ts';
import { type Key, toggleTerm } from '../../core/filter/terms.ts';
import type { FilterParams } from '../../engine/baseline/rows.ts';
import { useSettled } from '../../ui/use-settled.ts';
import { FacetSection } from '../common/filter/FacetSection.tsx';
import { FolderSection } from '../common/filter/FolderSection.tsx';
import { useAnswer } from '../session/state/answers.ts';
import { baselineView, setFilter } from '../session/views/baseline-view.ts';
import { STATES } from './rows.tsx';

const SETTLE_MS = 60;
const OTHER_STATES: Record<string, string> = {
  near: 'nearly fits an error',
  pattern: 'pattern or rule',
  edited: 'edited',
};

export function toggleFilter(key: Key, value: string, exclude = false): void {
  setFilter(toggleTerm(baselineView.get().q, key, value, exclude));
}

export function Facets({ state, filter }: FilterParams) {
  const settled = useSettled(filter, SETTLE_MS);
  const params = { state, filter: settled ?? filter };
  const facets = useAnswer('baseline.facets', params, { enabled: settled !== null }).data;
  const shapes = useAnswer('baseline.shapes', params, { enabled: facets !== undefined }).data;
  if (!facets) return null;
  const states = facets.states.map((bar) => ({
    ...bar,
    label: OTHER_STATES[bar.id] ?? STATES[bar.id as EntryState].label,
  }));
  return (
    <>
      <FacetSection title="Entries by state" name="is" bars={states} limit={8} onToggle={toggleFilter} />
      <FolderSection folders={facets.folders} filter={filter} onFilter={setFilter} />
      <FacetSection title="Identifier" name="id" bars={facets.identifiers} limit={8} onToggle={toggleFilter} />
      <FacetSection title="Shape" name="shape" bars={shapes ?? []} limit={5} onToggle={toggleFilter} />
    </>
  );
}
