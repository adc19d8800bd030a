import { memo, useState } from 'react';
import { countOf } from '../../core/base/numbers.ts';
import type { Culprit } from '../../core/filter/fix-first.ts';
import { replaceTerms } from '../../core/filter/terms.ts';
import type { ListParams } from '../../engine/errors/lists.ts';
import { Spinner } from '../../ui/Placeholder.tsx';
import { Section } from '../../ui/Section.tsx';
import { useSettled } from '../../ui/use-settled.ts';
import { FacetSection } from '../common/filter/FacetSection.tsx';
import { FolderSection } from '../common/filter/FolderSection.tsx';
import { MessageLine } from '../common/message/MessageText.tsx';
import { useAnswer } from '../session/state/answers.ts';
import { errorsView, setFilter, toggleFilter } from '../session/views/errors-view.ts';

const SETTLE_MS = 60;
const FEW_CULPRITS = 4;

/** The facets follow the rows, and leave the worker to them while the user types. */
export function SettledFacets({ list, filter }: { list: ListParams; filter: string }) {
  const settled = useSettled(filter, SETTLE_MS);
  return settled !== null && <Facets list={list} filter={settled} />;
}

const Facets = memo(function Facets({ list, filter }: { list: ListParams; filter: string }) {
  const facets = useAnswer('errors.facets', { ...list, filter }).data;
  const parsed = useAnswer('errors.parsedFacets', { ...list, filter }).data;
  if (!facets) return null;
  return (
    <>
      <FolderSection folders={facets.folders} filter={filter} onFilter={setPaths} />
      <FacetSection title="Identifier" name="id" bars={facets.id} limit={6} onToggle={toggleFilter} />
      {parsed ? (
        <>
          <FixFirst culprits={parsed.culprits} />
          <FacetSection title="Shape" name="shape" bars={parsed.shape} limit={5} onToggle={toggleFilter} />
          <FacetSection title="Lowest level" name="level" bars={parsed.level} limit={12} onToggle={toggleFilter} />
        </>
      ) : (
        <Section title="Fix first">
          <Spinner label="Reading the messages" />
        </Section>
      )}
      <FacetSection title="State" name="is" bars={facets.is} limit={8} onToggle={toggleFilter} />
    </>
  );
});

/** Takes only the paths of `picked`: the rest of the filter may have moved on since the facets were drawn. */
function setPaths(picked: string): void {
  const paths = replaceTerms(picked, ({ key }) => key !== 'path', null);
  setFilter(replaceTerms(errorsView.get().q, ({ key }) => key === 'path', paths || null));
}

function FixFirst({ culprits }: { culprits: readonly Culprit[] }) {
  const [all, setAll] = useState(false);
  if (culprits.length === 0) return null;
  return (
    <Section title="Fix first">
      <ol className="-mx-1.5">
        {culprits.slice(0, all ? undefined : FEW_CULPRITS).map(({ id, symbol, errors, files, picked }) => (
          <li key={id}>
            <button
              type="button"
              aria-pressed={picked}
              title={symbol}
              onClick={(event) => toggleFilter('about', id, event.altKey)}
              className="block w-full rounded px-1.5 py-0.5 text-left hover:bg-hover aria-pressed:bg-accent-soft"
            >
              <MessageLine message={symbol} className="block" />
              <span className="sr-only">: </span>
              <span className="block text-xs text-muted">
                {countOf(errors, 'error') + (files > 0 ? ` in ${countOf(files, 'file')}` : '')}
              </span>
            </button>
          </li>
        ))}
      </ol>
      {culprits.length > FEW_CULPRITS && (
        <button type="button" onClick={() => setAll(!all)} className="h-6 text-xs text-accent hover:underline">
          {all ? 'Show fewer' : `Show ${culprits.length - FEW_CULPRITS} more`}
        </button>
      )}
    </Section>
  );
}
