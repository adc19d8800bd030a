import { expect, test } from 'vitest';
import { allRows, columnOf } from '../base/column.ts';
import { facetOf, kindFacet } from './facets.ts';
import { groupTable } from './groups.ts';
import { toggleKind } from './kinds.ts';
import { readOrder } from './order.ts';
import { selectRows } from './select.ts';

const ROWS = [
  ['a.php', 'missingType.return', 'Method A::b() has no return type specified.', 2],
  ['a.php', 'method.notFound', 'Call to an undefined method object::b().', 1],
  ['b.php', 'arguments.count', 'Method A::b() invoked with 1 parameter, 0 required.', 1],
  ['b.php', 'method.notFound', 'Call to an undefined method A::c().', 4],
  ['c.php', null, 'Something else.', 1],
];
const table = {
  size: ROWS.length,
  base: '',
  path: columnOf(ROWS, (row) => row[0]),
  identifier: columnOf(ROWS, (row) => row[1]),
  message: columnOf(ROWS, (row) => row[2]),
  weights: Uint32Array.from(ROWS, (row) => row[3]),
  states: [{ name: 'stale', hint: '', has: (row) => row < 3 }],
};

test.each([
  ['kind', '', [2, 3, 1, 4, 0]],
  ['kind', 'count', [3, 2, 1, 4, 0]],
  ['file', '', [0, 1, 2, 3, 4]],
  ['file', 'count', [3, 2, 0, 1, 4]],
  ['identifier', '', [3, 1, 0, 2, 4]],
  ['identifier', 'name', [4, 2, 1, 3, 0]],
  ['nonsense', 'nonsense', [0, 1, 2, 3, 4]],
])('group=%s sort=%s', (group, sort, rows) => {
  expect([...groupTable(table, allRows(table.size), readOrder({ group, sort })).rows]).toEqual(rows);
});

test('likely bugs are told from missing types, and from members of a bare object', () => {
  const rowsOf = (filter) => [...selectRows(table, filter).rows];
  expect(['is:bug', 'is:other', 'is:missing-type'].map(rowsOf)).toEqual([[2, 3], [1, 4], [0]]);
});

test('kinds and states narrow each other’s counts, but not their own', () => {
  const counts = (bars) => bars.map(({ id, count }) => `${id} ${count}`);
  expect(counts(kindFacet(table, 'is:bug is:stale'))).toEqual(['bug 1', 'other 1', 'missing-type 2']);
  expect(counts(facetOf(table, 'is:bug is:stale', 'is'))).toEqual(['stale 1']);
});

test('one kind takes the place of another', () => {
  expect(toggleKind('is:stale is:bug', 'other')).toBe('is:stale is:other');
  expect(toggleKind('is:stale is:bug', 'bug')).toBe('is:stale');
});
