export const GROUPINGS = ['kind', 'file', 'folder', 'identifier', 'shape'] as const;
export const SORTINGS = ['name', 'count'] as const;

export type Grouping = (typeof GROUPINGS)[number];
export type Sorting = (typeof SORTINGS)[number];

/** How a list of errors or entries is arranged. */
export interface Order {
  grouping: Grouping;
  sorting: Sorting;
}

/** Places are looked up by name. Of identifiers and messages, the commonest matter most. */
export function usualSorting(grouping: Grouping): Sorting {
  return grouping === 'identifier' || grouping === 'shape' ? 'count' : 'name';
}

/** Reads the `group` and `sort` fields of a URL, which may hold any text. */
export function readOrder({ group, sort }: { group: string; sort: string }): Order {
  const grouping = GROUPINGS.find((each) => each === group) ?? 'file';
  return { grouping, sorting: SORTINGS.find((each) => each === sort) ?? usualSorting(grouping) };
}
