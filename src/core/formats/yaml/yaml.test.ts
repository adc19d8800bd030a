import { expect, test } from 'vitest';
import { Source } from '../../files/source.ts';
import { fuzz, reading } from '../fixtures/reading.ts';
import { decodeYaml } from './yaml.ts';

const { json, problems, sourceAt } = reading(decodeYaml);
const old = reading((source) => decodeYaml(source, { dialect: '1.1' }));

test.each([
  ['off', '"off"', 'false'],
  ['fAlSe', 'false', '"fAlSe"'],
  ['0644', '"0644"', '420'],
  ['0o17', '15', '"0o17"'],
  ['0xff', '255', '255'],
  ['+7', '7.0', '7'],
  ['2_000', '2000', '2000'],
  ['80,443', '"80,443"', '80443'],
  ['1:30', '"1:30"', '90'],
  ['1970-01-02', '86400', '"1970-01-02"'],
  ['1970-01-01T02:00:00+01:00', '3600', '"1970-01-01T02:00:00+01:00"'],
  ['!!str 1', '"1"', '"1"'],
  ['"1"', '"1"', '"1"'],
  ['~', 'null', 'null'],
])('%s is %s for Symfony and %s in YAML 1.1', (written, symfony, yaml11) => {
  expect([json(`- ${written}`), old.json(`- ${written}`)]).toEqual([`[${symfony}]`, `[${yaml11}]`]);
});

test.each([
  ['a: cache:', '{"a":"cache:"}'],
  ['a: -', '{"a":"-"}'],
  ['a: { path: ^/p/[0-9]+, b: 1 }', '{"a":{"path":"^/p/[0-9]+","b":1}}'],
  ['a: [/blog/{id}]', '{"a":["/blog/{id}"]}'],
  ['a:\n  b: [{\n    c: 1\n  }]', '{"a":{"b":[{"c":1}]}}'],
  ['a: [\n1, # one\n2\n]', '{"a":[1,2]}'],
  ['a: "x"# note', '{"a":"x"}'],
  ['a: ~\na: 1', '{"a":1}'],
  ['a: "one \\"!\ntwo"\nb: 1', '{"a":"one \\"! two","b":1}'],
  ["a:\r\n  - 'it''s\r\n  k: v\r\n\r\n# x' # note\r\n  - z", `{"a":["it's k: v\\n# x","z"]}`],
])('takes %j, as symfony/yaml does', (text, value) => expect(json(text)).toBe(value));

test('a stray bracket after an inline value is passed over, as Symfony does', () => {
  const { root } = decodeYaml(new Source('a.yaml', 'a: { b: 1 } ]\nc: 2'));
  expect(root.entries.map(({ key }) => key)).toEqual(['a', 'c']);
});

test('merges anchors, and the first one wins', () => {
  const text = 'a: &a {x: 1}\nb: &b {x: 2, y: 2}\nc:\n  <<: [*a, *b]\n  y: 3\nd: *a\n__proto__: 1';
  expect(json(text)).toContain('"c":{"x":1,"y":3},"d":{"x":1},"__proto__":1');
  expect([sourceAt(text, 'c', 'x'), sourceAt(text, 'd')]).toEqual(['1', '*a']);
});

test("keeps tags and looks up constants for Symfony's container", () => {
  const container = reading((source) => decodeYaml(source, { forContainer: true }));
  expect(container.json('[!php/const PHP_INT_SIZE, !tagged_iterator a]')).toBe(
    '[8,{"$entity":"!tagged_iterator","arguments":["a"]}]',
  );
  expect(container.json('- !php/const App\\Role::ADMIN')).toContain('$unknown');
});

const BOMB = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}]`).join('\n');

test.each([
  ['a: 1\na: 2', 'f:2:1: The key "a" is set twice'],
  ['a:\n\tb: 1', 'f:2:1: YAML is indented with spaces'],
  ['a: %b%', 'f:1:4: An unquoted value cannot start with %'],
  ['%a%: 1', 'f:1:1: An unquoted key cannot start with %'],
  ['a: b: c', 'cannot hold ": "'],
  ['a: {b:1}', 'Expected a key, a colon and a space'],
  ['1.5: a', 'A key must be a string or an integer'],
  ['a: !mine 1', 'does not support the tag !mine'],
  ['a: &a [*a]', 'No anchor &a is complete'],
  ['a: 1\n---\nb: 2', 'only one document'],
  [`k0: &k0 1\n${BOMB}`, 'Aliases expand to more than 1,000,000 values'],
  ['['.repeat(300) + ']'.repeat(300), 'nested more than 256 deep'],
  ['['.repeat(20_000) + ']'.repeat(20_000), 'nested more than 256 deep'],
])('explains fault %#', (text, message) => expect(problems(text)).toContain(message));

test('survives mutations', () =>
  fuzz(
    decodeYaml,
    'a: &x\n  - {b: 1, c: [d, "e"]}\n  - |\n    f\ng:\n  <<: {h: *x}\n  i: !!binary aGk=\n',
    '-:[]{},&*!|>"\'#?%'.split(''),
  ));

test('refuses a quote that only the next value would close', () => {
  expect(problems('a: "one\nb: "two"')).toContain('Missing closing');
});

test('refuses an indented top level for Symfony alone', () => {
  expect(problems('# note\n  a: 1\n  b: 2')).toContain('top level');
  expect(old.json('  a: 1')).toBe('{"a":1}');
});
