import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toKey } from '../tree/node.ts';
import { formatKeyPath, lookUp, parseKeyPath } from './key-path.ts';

test.each([
  ['', []],
  ['database.connections.0', ['database', 'connections', 0]],
  ['hosts."shop.example".port', ['hosts', 'shop.example', 'port']],
  ["hosts.'it''s'", ['hosts', "it's"]],
  ['paths[1]', ['paths', 1]],
  ['a["b.c"].d', ['a', 'b.c', 'd']],
  [String.raw`calls.App\Kernel.01`, ['calls', String.raw`App\Kernel`, '01']],
  ['labels.two words', ['labels', 'two words']],
  ['a.""', ['a', '']],
])('reads %s', (text, path) => {
  expect(parseKeyPath(text)).toEqual({ path });
});

test.each([
  ['a."b', 'A quote is not closed at character 2'],
  ['a..b', 'A key is missing at character 2'],
  ['a.', 'A key is missing at character 2'],
  ['a[0', 'A bracket is not closed at character 2'],
  ['"a"b', 'A dot is missing at character 4'],
])('refuses %s', (text, error) => {
  expect(parseKeyPath(text).error).toContain(error);
});

test('every path reads back as printed', () => {
  const key = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'a1.\'"[] \\\n'.split('')) }),
  );
  fc.assert(
    fc.property(fc.array(key.map(toKey)), (path) => {
      expect(parseKeyPath(formatKeyPath(path))).toEqual({ path });
    }),
  );
});

test('a look-up prefers nested keys, then tries keys with dots in them', () => {
  const tree = { app: { name: 'nested' }, 'app.name': 'flat', 'app.limits': { 'per.day': 5 } };
  const find = (...path) => lookUp(tree, path, (parent, key) => parent[key]);
  expect(find('app', 'name')).toEqual({ path: ['app', 'name'], found: 'nested' });
  expect(find('app.name').found).toBe('flat');
  expect(find('app', 'limits', 'per', 'day')).toEqual({ path: ['app.limits', 'per.day'], found: 5 });
  expect(find('app', 'missing')).toBeNull();
});
