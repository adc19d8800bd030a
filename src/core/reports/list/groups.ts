import { allRows, type Column } from '../../base/column.ts';
import { perOwner } from '../../base/memo.ts';
import { codesByName, gather, type GroupedRows, groupTable } from '../../filter/groups.ts';
import { type Grouping, usualSorting } from '../../filter/order.ts';
import { selectRows } from '../../filter/select.ts';
import { type ErrorList, tableOf } from './error-list.ts';

/** The rows that pass a filter, group by group. */
export interface Groups extends GroupedRows {
  problem: string | null;
}

const rowsByFile = perOwner((path: Column<string | null>) =>
  perOwner((lines: Int32Array) => {
    const { rows, starts } = gather(allRows(lines.length), path, codesByName(path));
    for (let group = 0; group + 1 < starts.length; group++) sortByLine(rows, starts[group]!, starts[group + 1]!, lines);
    return rows;
  }),
);

function sortByLine(rows: Uint32Array, start: number, end: number, lines: Int32Array): void {
  let at = start + 1;
  while (at < end && lines[rows[at - 1]!]! <= lines[rows[at]!]!) at++;
  if (at < end) rows.subarray(start, end).sort((a, b) => lines[a]! - lines[b]! || a - b);
}

/** Filters and groups the errors. In a group they are in the order of their files and lines. */
export function groupRows(
  list: ErrorList,
  filter: string,
  grouping: Grouping,
  sorting = usualSorting(grouping),
): Groups {
  const table = tableOf(list);
  const { rows, problem } = selectRows(table, filter, rowsByFile(list.path)(list.lines));
  return { ...groupTable(table, rows, { grouping, sorting }), problem };
}
