import type { Culprit } from '../../../core/filter/fix-first.ts';
import { toggleKind } from '../../../core/filter/kinds.ts';
import type { Tally } from '../../../core/filter/table.ts';
import { type Key, replaceTerms, toggleTerm } from '../../../core/filter/terms.ts';
import type { Facets, ParsedFacets } from '../../../engine/facets.ts';
import { Bars } from '../../../ui/Bars.tsx';
import { Spinner } from '../../../ui/Placeholder.tsx';
import { Section } from '../../../ui/Section.tsx';
import { FacetSection } from './FacetSection.tsx';
import { FixFirst } from './FixFirst.tsx';
import { FolderSection } from './FolderSection.tsx';

interface FacetPaneProps {
  facets: Facets;
  /** Missing while the messages are being read. */
  parsed: ParsedFacets | null | undefined;
  /** Missing while they are being looked for. */
  culprits: readonly Culprit[] | null | undefined;
  /** The filter that the facets were counted for. */
  filter: string;
  states: { title: string; bars: readonly Tally[] };
  /** The view whose filter a click changes. It may have moved on since the facets were counted. */
  view: { get: () => { q: string }; set: (patch: { q: string }) => void };
}

/** The side pane of Errors and of Baseline: where to start, and counts that filter the list. */
export function FacetPane({ facets, parsed, culprits, filter, states, view }: FacetPaneProps) {
  function toggle(key: Key, value: string, exclude: boolean): void {
    view.set({ q: toggleTerm(view.get().q, key, value, exclude) });
  }
  function pickKind(kind: string, exclude: boolean): void {
    if (exclude) toggle('is', kind, true);
    else view.set({ q: toggleKind(view.get().q, kind) });
  }
  function takePaths(picked: string): void {
    const paths = replaceTerms(picked, ({ key }) => key !== 'path', null);
    view.set({ q: replaceTerms(view.get().q, ({ key }) => key === 'path', paths || null) });
  }

  return (
    <>
      {facets.kinds.some(({ id, picked }) => id !== 'other' || picked) && (
        <Section title="Where to start">
          <Bars label="Kinds of error" bars={facets.kinds} onPick={pickKind} />
        </Section>
      )}
      <FacetSection title={states.title} name="is" bars={states.bars} limit={8} onToggle={toggle} />
      {culprits ? (
        <FixFirst culprits={culprits} onToggle={toggle} />
      ) : (
        <Section title="Fix first">
          <Spinner label="Looking for causes" />
        </Section>
      )}
      <FacetSection title="Identifier" name="id" bars={facets.id} limit={6} onToggle={toggle} />
      <FolderSection folders={facets.folders} filter={filter} onFilter={takePaths} />
      <FacetSection title="Reported from level" name="level" bars={parsed?.level ?? []} limit={12} onToggle={toggle} />
      <FacetSection title="Similar messages" name="shape" bars={parsed?.shape ?? []} limit={5} onToggle={toggle} />
    </>
  );
}
