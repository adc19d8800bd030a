import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toJson } from '../../tree/to-json.ts';
import { builtInNode, nodeAt } from '../nodes.ts';
import { resolveReferences } from './resolve.ts';
import { delimitedSyntax, percentSyntax } from './syntax.ts';

const DOLLAR = {
  syntax: delimitedSyntax('${', '}'),
  toText: (node) => (node.kind === 'scalar' ? String(node.value) : null),
};

function resolve(values, rules = {}) {
  const { root, problems } = resolveReferences(builtInNode('test', values), { ...DOLLAR, ...rules });
  return { root, values: toJson(root), messages: problems.map(({ message }) => message) };
}

test('a reference that stands alone keeps its type, and names may nest', () => {
  const { values } = resolve({
    env: 'live',
    port: { live: 80 },
    alone: '${port.${env}}',
    text: ':${alone}',
    whole: '${port}',
    through: '${whole.live}',
  });
  expect(values).toMatchObject({ alone: 80, text: ':80', whole: { live: 80 }, through: 80 });
});

test('the chain lists every key on the way, nearest first, also inside a copied map', () => {
  const { root } = resolve({ a: '${b}', b: { host: '${c}' }, c: 'db' });
  expect(nodeAt(root, 'a', 'host').via.map(({ path }) => path)).toEqual([['b', 'host'], ['c']]);
});

test('a missing name and a loop are each reported once, with their route', () => {
  expect(resolve({ a: '${b}', b: 'x${gone}' }).messages).toEqual([
    '${gone} is not defined. It is reached through b → gone.',
  ]);
  expect(resolve({ a: '${b}', b: '${c}', c: '${a}', d: '${a}' }).messages).toEqual([
    'These references form a loop: a → b → c → a.',
  ]);
  expect(resolve({ a: { b: '${a}' } }).messages).toEqual(['These references form a loop: a → a.']);
});

test('an array is refused inside text', () => {
  expect(resolve({ list: [1], text: 'x${list}' }).messages).toEqual([
    '${list} is an array, which cannot be part of a string.',
  ]);
});

test('a look-up may leave a reference as written, or call it unknown', () => {
  expect(resolve({ a: 'x${b}' }, { lookup: () => ({ problem: null }) })).toMatchObject({
    values: { a: 'x${b}' },
    messages: [],
  });
  expect(nodeAt(resolve({ a: 'x${b}' }, { lookup: () => ({ unknown: 'why' }) }).root, 'a')).toMatchObject({
    kind: 'unknown',
    reason: 'why',
  });
});

test('percent signs escape themselves, and keys expand on request', () => {
  const rules = { syntax: percentSyntax(String.raw`\w+`), inKeys: true };
  expect(resolve({ n: 1, 'key%n%': '%%n%% 5% %%%n%' }, rules).values).toEqual({ n: 1, key1: '%n% 5% %1' });
});

test.each([
  ['values', ['x'], (below) => Array(10).fill(below), /more than 1,000,000 values/],
  ['text', 'x'.repeat(100), (below) => below.repeat(10), /more than 64 MB of text/],
])('references that multiply %s stop at the limit', (_, seed, grow, message) => {
  const values = Object.fromEntries(
    Array.from({ length: 12 }, (_each, step) => [`n${step}`, step === 0 ? seed : grow(`\${n${step - 1}}`)]),
  );
  expect(resolve(values).messages).toEqual([expect.stringMatching(message)]);
});

test('a very long chain stops at the nesting limit', () => {
  const values = Object.fromEntries(Array.from({ length: 20_000 }, (_, step) => [`n${step}`, `\${n${step + 1}}`]));
  expect(resolve(values).messages).toEqual([expect.stringContaining('more than 256 deep')]);
});

test('cutting a string into parts loses nothing', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('${', '}', '$', '{', 'a') }), (text) => {
      expect((DOLLAR.syntax(text) ?? [text]).map((part) => part.written ?? part).join('')).toBe(text);
    }),
  );
});
