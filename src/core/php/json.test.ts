import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz, reading } from '../formats/fixtures/reading.ts';
import { decodeJson } from './json.ts';

const { json, problems, sourceAt } = reading(decodeJson);

test("keeps PHP's types and keys", () => {
  expect(json('[1, 1.0, 1e2, 9007199254740993, "1"]')).toBe('[1,1.0,100.0,9007199254740993,"1"]');
  expect(json('[-0, -0.0]')).toBe('[0,-0.0]');
  expect(json('{"0": "a", "1": {}}')).toBe('["a",[]]');
  expect(json('{"__proto__": 1}')).toBe('{"__proto__":1}');
});

test('locates values', () => {
  expect(sourceAt('{"a": {"b": [1, "two"]}}', 'a', 'b')).toBe('[1, "two"]');
});

test.each([
  ['{"a": 1,\n}', 'f:2:1: Invalid JSON: a trailing comma'],
  ['{// no\n}', 'f:1:2: Invalid JSON: comments are not allowed'],
  ["{'a': 1}", 'double quotes'],
  ['', 'the file is empty'],
  ['{"a": [1', 'ends too early'],
  ['{"a": 1, "a": 2}', 'f:1:10: warning: "a" is set twice'],
  ['['.repeat(100_000), 'f:1:257: Values are nested more than 256 deep'],
])('explains fault %#', (text, message) => expect(problems(text)).toContain(message));

test('reads back any list of strings, integers and booleans', () => {
  const item = fc.oneof(fc.string({ unit: 'grapheme' }), fc.integer(), fc.boolean(), fc.array(fc.constant(null)));
  fc.assert(
    fc.property(fc.array(item), (value) => {
      expect(JSON.parse(json(JSON.stringify(value)))).toEqual(value);
    }),
  );
});

test('survives mutations', () =>
  fuzz(decodeJson, '{"a": [1, -2.5e3, "x\\n"], "b": {"c": null}}', '{}[]",:\\-0e/'.split('')));
