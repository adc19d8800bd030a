import type { EntryState } from '../../core/baseline/match/judge.ts';
import type { Tally } from '../../core/filter/table.ts';
import { type Key, toggleTerm } from '../../core/filter/terms.ts';
import { Bars } from '../../ui/Bars.tsx';
import { Section } from '../../ui/Section.tsx';
import type { Filtered } from '../../worker/baseline/rows.ts';
import { useSettled } from '../errors/use-settled.ts';
import { FolderSection } from '../filter/FolderSection.tsx';
import { useAnswer } from '../state/answers.ts';
import { STATES } from './rows.tsx';
import { baselineView, setFilter } from './view.ts';

const SETTLE_MS = 60;
const OTHER_STATES: Record<string, string> = {
  near: 'nearly fits an error',
  pattern: 'pattern or rule',
  edited: 'edited',
};

export function toggleFilter(key: Key, value: string, exclude = false): void {
  setFilter(toggleTerm(baselineView.get().q, key, value, exclude));
}

export function Facets({ state, filter }: Filtered) {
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
      <Facet title="Entries by state" name="is" bars={states} limit={8} />
      <FolderSection folders={facets.folders} filter={filter} onFilter={setFilter} />
      <Facet title="Identifier" name="id" bars={facets.identifiers} limit={8} />
      <Facet title="Shape" name="shape" bars={shapes ?? []} limit={5} />
    </>
  );
}

function Facet({ title, name, bars, limit }: { title: string; name: Key; bars: readonly Tally[]; limit: number }) {
  if (bars.every(({ id, picked }) => id === 'none' && !picked)) return null;
  return (
    <Section title={title}>
      <Bars bars={bars} limit={limit} onPick={(value, exclude) => toggleFilter(name, value, exclude)} />
    </Section>
  );
}
