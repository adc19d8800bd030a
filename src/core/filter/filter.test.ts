import fc from 'fast-check';
import { expect, test } from 'vitest';
import { columnOf } from '../base/column.ts';
import { completeFilter } from './complete.ts';
import { facetOf } from './facets.ts';
import { folderTiles } from './folders.ts';
import { selectRows } from './select.ts';
import { formatTerm, parseTerms, toggleTerm, withPath } from './terms.ts';

const ROWS = [
  ['app/Billing/Invoice.php', 'property.notFound', 'Access to an undefined property App\\Order::$items.'],
  ['app/Billing/Tax/Rate.php', 'property.notFound', 'Access to an undefined property App\\Order::$items.'],
  ['app/Printer.php', 'method.nonObject', 'Cannot call method total() on App\\Order|null.'],
  ['lib/app/old cart.php', 'argument.type', 'Parameter #1 $n of method App\\Printer::feed() expects int, mixed given.'],
  ['lib/app/old cart.php', 'missingType.return', 'Method App\\OrderLine::sum() has no return type specified.'],
  [null, null, 'Out of memory.'],
];
const table = {
  size: ROWS.length,
  base: '/srv/app',
  path: columnOf(ROWS, (row) => row[0]),
  identifier: columnOf(ROWS, (row) => row[1]),
  message: columnOf(ROWS, (row) => row[2]),
  states: [{ name: 'new', hint: 'not in the baseline', has: (row) => row % 2 === 0 }],
};
const rowsOf = (filter) => [...selectRows(table, filter).rows];
const counts = (tallies) => tallies.map(({ label, count }) => `${label} ${count}`);

test.each([
  ['', [0, 1, 2, 3, 4, 5]],
  ['UNDEFINED items', [0, 1]],
  ['"undefined items"', []],
  ['invoice', [0]],
  ['Order::$items -tax', [0]],
  ['-mixed -"no return"', [0, 1, 2, 5]],
  ['id:', [0, 1, 2, 3, 4, 5]],
  ['id:argument.type', [3]],
  ['id:method', [2]],
  ['id:meth', [2]],
  ['id:method.non', [2]],
  ['id:ethod', []],
  ['path:app/Bi', [0, 1]],
  ['path:app/Bi/', []],
  ['id:*.notFound id:argument.type', [0, 1, 3]],
  ['-id:property -id:none', [2, 3, 4]],
  ['path:app/*', [0, 1, 2]],
  ['path:app/Billing', [0, 1]],
  ['path:Billing/*.php', [0, 1]],
  ['path:app/**/Printer.php', [2]],
  ['path:**/Tax/R?te.php', [1]],
  ['path:app\\Billing\\Tax', [1]],
  ['path:/srv/app/lib', [3, 4]],
  ['path:"old cart.php"', [3, 4]],
  ['path:bill', [0, 1]],
  ['path:./Billing', []],
  ['-path:lib/', [0, 1, 2, 5]],
  ['class:Order', [0, 1, 2]],
  ['class:\\Order', []],
  ['class:App\\Order*', [0, 1, 2, 4]],
  ['class:Order class:Printer', []],
  ['type:null', [2]],
  ['type:int', [3]],
  ['type:App\\Order|null', [2]],
  ['symbol:feed()', [3]],
  ['symbol:$n', [3]],
  ['symbol:Order::total()', [2]],
  ['about:Order::$items', [0, 1]],
  ['shape:undefined', [0, 1]],
  ['shape:"Cannot call method ... on ...."', [2]],
  ['level:6', [4]],
  ['level:>=8', [2, 3]],
  ['level:6-8', [2, 4]],
  ['level:<6', [0, 1]],
  ['level:none', [5]],
  ['is:new path:app/', [0, 2]],
  ['-is:new', [1, 3, 5]],
])('%s', (filter, rows) => expect(rowsOf(filter)).toEqual(rows));

test('a wrong term is named, and lets nothing pass', () => {
  expect(selectRows(table, '-is:old')).toEqual({
    rows: new Uint32Array(),
    problem: expect.stringMatching(/is:old .* takes new/),
  });
  expect(selectRows(table, 'level:11').problem).toMatch(/0 to 10/);
});

test('arrows and scope operators are text', () => {
  expect(parseTerms('->id type::class - days:')).toMatchObject(
    ['->id', 'type::class', '-', 'days:'].map((value) => ({ key: null, value, negated: false })),
  );
});

test('any value can be written as a term, and toggled away again', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), fc.boolean(), (value, negated) => {
      expect(parseTerms(formatTerm('type', value, negated))).toMatchObject([{ key: 'type', value, negated }]);
      expect(toggleTerm(toggleTerm('a "b c', 'type', value, negated), 'type', value, negated)).toBe('a "b c"');
    }),
  );
});

test('no filter throws, and typing on gives what typing afresh gives', () => {
  const piece = fc.constantFrom(
    'path:',
    'class:',
    'type:',
    'level:',
    'shape:',
    'id:',
    '*',
    '**/',
    '?',
    '"',
    '(',
    '[',
    '\\',
    ' ',
    '-',
    'o',
    'r',
    'd',
    '1',
  );
  fc.assert(
    fc.property(fc.string({ unit: piece }), (filter) => {
      for (let end = 0; end < filter.length; end++) completeFilter(table, filter.slice(0, end));
      for (let end = 0; end < filter.length; end++) rowsOf(filter.slice(0, end));
      const fresh = {
        ...table,
        message: { ...table.message },
        path: { ...table.path },
        identifier: { ...table.identifier },
      };
      expect(rowsOf(filter)).toEqual([...selectRows(fresh, filter).rows]);
    }),
    { numRuns: 300 },
  );
});

test('a glob of many stars ends', () => {
  const long = { ...table, size: 1, path: columnOf([`${'a'.repeat(200)}.php`], String) };
  expect(selectRows(long, `path:${'*a'.repeat(40)}*b`).rows).toHaveLength(0);
});

test("a facet keeps its other values on offer, and each bar's count is what a click shows", () => {
  expect(facetOf(table, 'path:app/ id:method.nonObject', 'id')).toMatchObject([
    { id: 'property.notFound', count: 2, picked: false },
    { id: 'method.nonObject', count: 1, picked: true },
  ]);
  for (const key of ['id', 'shape', 'level', 'is']) {
    const bars = facetOf(table, '', key);
    expect(bars.map(({ id }) => rowsOf(toggleTerm('', key, id)).length)).toEqual(bars.map(({ count }) => count));
  }
});

test('weights count', () => {
  const weighted = { ...table, weights: new Uint32Array([1, 1, 7, 1, 1, 1]) };
  expect(facetOf(weighted, '', 'id')[0]).toMatchObject({ id: 'method.nonObject', count: 7 });
});

test('the treemap goes down a folder with each pick', () => {
  expect(counts(folderTiles(table, '').tiles)).toEqual(['app/ 3', 'lib/ 2']);
  const filter = withPath('path:app/ items', 'app/Billing/');
  expect(filter).toBe('items path:app/Billing/');
  expect(folderTiles(table, filter).folder).toBe('app/Billing/');
  expect(counts(folderTiles(table, filter).tiles)).toEqual(['Invoice.php 1', 'Tax/ 1']);
});

test.each([
  ['mixed -pa', ['mixed -path:']],
  ['id:type', ['id:argument.type ', 'id:missingType.return ']],
  ['path:lib/ id:', ['path:lib/ id:argument.type ', 'path:lib/ id:missingType.return ']],
  ['path:app/', ['path:app/Billing/', 'path:app/Printer.php ']],
  ['path:cart', ['path:"lib/app/old cart.php" ']],
  ['class:ord', ['class:App\\Order ', 'class:App\\OrderLine ']],
  ['is:', ['is:new ', 'is:bug ', 'is:other ', 'is:missing-type ']],
  ['is:new', []],
])('completes %s', (filter, texts) => expect(completeFilter(table, filter).map(({ text }) => text)).toEqual(texts));
