import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toJson } from '../tree/to-json.ts';
import { merge } from './merge.ts';
import { builtInNode, historyOf, nodeAt } from './nodes.ts';
import { listOrigins } from './origins.ts';

const stack = (rules, ...values) =>
  values
    .map((value, index) => builtInNode(`layer${index}`, value))
    .reduce((lower, upper) => merge(lower, upper, rules));
const story = (node) =>
  historyOf(node).map(({ action, lost, value }) => `${value.layer} ${action}${lost ? ' lost' : ''}`);

describe('rules', () => {
  test.each([
    [{ lists: 'append' }, ['a', 'b'], ['c'], ['a', 'b', 'c']],
    [{ lists: 'append' }, ['a', 'b', 'c'], { 0: 'x', 2: 'y' }, ['a', 'b', 'y', 'x']],
    [{ lists: 'append' }, { 7: 'a' }, ['b'], { 7: 'a', 8: 'b' }],
    [{ lists: 'append-all' }, ['a'], { 5: 'b' }, ['a', 'b']],
    [{ lists: 'by-index' }, ['a', 'b'], ['c'], ['c', 'b']],
    [{ lists: 'replace' }, ['a', 'b'], ['c'], ['c']],
    [{ lists: 'replace' }, ['a'], [], []],
    [{ lists: 'replace' }, { a: 1 }, { b: 2 }, { a: 1, b: 2 }],
    [{ lists: 'replace', replaceAtDepth: 1 }, { a: 1 }, { b: 2 }, { b: 2 }],
    [{ lists: 'append-all', collectScalars: true }, 'a', 'b', ['a', 'b']],
    [{ lists: 'append-all', collectScalars: true }, { a: 1 }, 'b', { a: 1, 0: 'b' }],
    [{ lists: 'append' }, ['a'], null, null],
    [{ lists: 'append', nullKeepsArray: true }, ['a'], null, ['a']],
    [{ lists: 'append', replaceMarker: '!' }, ['a'], { 0: 'b', '!': true }, ['b']],
    [{ lists: 'append', decide: (_lower, _upper, path) => (path.length > 0 ? 'keep' : undefined) }, 1, 2, 1],
  ])('%j: %j, then %j', (rules, lower, upper, merged) => {
    expect(toJson(stack(rules, { key: lower }, { key: upper }))).toEqual({ key: merged });
  });
});

describe('history', () => {
  const rules = { lists: 'append', nullKeepsArray: true, replaceMarker: '!' };

  test('tells what lost from what was already so', () => {
    expect(story(stack(rules, 1, 2, 2))).toEqual(['layer0 set lost', 'layer1 set', 'layer2 unchanged']);
    expect(story(stack(rules, 1, '1'))).toEqual(['layer0 set lost', 'layer1 set']);
  });

  test('follows a list through appending, null and replacing', () => {
    expect(story(stack(rules, ['a'], ['b'], null))).toEqual(['layer0 set', 'layer1 appended', 'layer2 ignored lost']);
    expect(story(stack(rules, ['a'], { '!': true }, ['c']))).toEqual([
      'layer0 set lost',
      'layer1 replaced',
      'layer2 appended',
    ]);
  });

  test('is kept by the keys of a map that is replaced whole', () => {
    const merged = stack(rules, { host: 'old', port: 1 }, { host: 'new', '!': true });
    expect(listOrigins(merged)).toEqual([
      {
        path: ['host'],
        file: 'layer1',
        line: null,
        via: [],
        overrides: [{ file: 'layer0', line: null, value: 'old' }],
      },
    ]);
  });

  test('shares what only one layer has', () => {
    const lower = builtInNode('lower', { kept: { deep: [1] } });
    expect(nodeAt(merge(lower, builtInNode('upper', { other: 1 }), rules), 'kept')).toBe(nodeAt(lower, 'kept'));
  });
});

test('no merge changes its inputs or repeats a key', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, 'a'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('0', '1', '4', 'a', '__proto__'), tie('value')),
    ),
  }));
  const hasDistinctKeys = (node) =>
    node.kind !== 'array' ||
    (new Set(node.entries.map(({ key }) => key)).size === node.entries.length &&
      node.entries.every((entry) => hasDistinctKeys(entry.value)));
  fc.assert(
    fc.property(
      value,
      value,
      fc.constantFrom('append', 'append-all', 'by-index', 'replace'),
      fc.boolean(),
      (a, b, lists, collectScalars) => {
        const [lower, upper] = [builtInNode('lower', a), builtInNode('upper', b)];
        expect(hasDistinctKeys(merge(lower, upper, { lists, collectScalars }))).toBe(true);
        expect([lower, upper]).toEqual([builtInNode('lower', a), builtInNode('upper', b)]);
      },
    ),
  );
});
