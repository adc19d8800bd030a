// What the side pane of Errors and of Baseline shows of a table.
import { facetOf, kindFacet } from '../core/filter/facets.ts';
import { fixFirst } from '../core/filter/fix-first.ts';
import { folderTiles } from '../core/filter/folders.ts';
import type { Table } from '../core/filter/table.ts';
import { prepareTable } from './prepare-table.ts';

const CULPRITS = 30;

/** The facets that need no message parsed. */
export function computeFacets(table: Table, filter: string) {
  return {
    kinds: kindFacet(table, filter),
    folders: folderTiles(table, filter),
    id: facetOf(table, filter, 'id'),
    // States count rows, as shrinking counts entries. The rest count errors.
    is: facetOf({ ...table, weights: undefined }, filter, 'is'),
  };
}

/** The facets that wait until every message is parsed. */
export async function computeParsedFacets(table: Table, filter: string) {
  await prepareTable(table, filter, ['shape', 'level']);
  return {
    level: facetOf(table, filter, 'level'),
    shape: facetOf(table, filter, 'shape'),
  };
}

/** The entries of Fix first. They are asked for apart, since reading the source for them may take seconds. */
export async function computeCulprits(table: Table, filter: string) {
  await prepareTable(table, filter, ['cause']);
  return fixFirst(table, filter, CULPRITS);
}

export type Facets = ReturnType<typeof computeFacets>;
export type ParsedFacets = Awaited<ReturnType<typeof computeParsedFacets>>;
