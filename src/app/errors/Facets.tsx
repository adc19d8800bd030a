import { memo } from 'react';
import type { ListParams } from '../../engine/errors/lists.ts';
import { useSettled } from '../../ui/use-settled.ts';
import { FacetPane } from '../common/filter/FacetPane.tsx';
import { useAnswer } from '../session/state/answers.ts';
import { errorsView } from '../session/views/errors-view.ts';

const SETTLE_MS = 60;

/** The facets follow the rows, and leave the worker to them while the user types. */
export function SettledFacets({ list, filter }: { list: ListParams; filter: string }) {
  const settled = useSettled(filter, SETTLE_MS);
  return settled !== null && <Facets list={list} filter={settled} />;
}

const Facets = memo(function Facets({ list, filter }: { list: ListParams; filter: string }) {
  const facets = useAnswer('errors.facets', { ...list, filter }).data;
  const parsed = useAnswer('errors.parsedFacets', { ...list, filter }).data;
  const culprits = useAnswer('errors.culprits', { ...list, filter }).data;
  if (!facets) return null;
  const states = { title: 'State', bars: facets.is };
  return (
    <FacetPane facets={facets} parsed={parsed} culprits={culprits} filter={filter} states={states} view={errorsView} />
  );
});
