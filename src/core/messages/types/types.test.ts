import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findTypes } from '../parts.ts';
import { parseType } from './parse-type.ts';
import { printType } from './print-type.ts';
import { childrenOf } from './tree.ts';

const withoutRanges = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'start' || key === 'end' ? undefined : value)));

test.each([
  ['A&B|null', { kind: 'union', members: [{ kind: 'intersection' }, { name: 'null' }] }],
  ['(int|string)', { kind: 'group', type: { kind: 'union' } }],
  [
    "array{0: int, 'a b'?: 1.5, ...<string, int>}",
    {
      items: [{ key: '0' }, { key: "'a b'", optional: true, value: { of: 'float' } }],
      rest: [{ name: 'string' }, { name: 'int' }],
    },
  ],
  [
    'list{Suit::Hearts, ...}',
    { name: 'list', items: [{ key: null, value: { kind: 'constant', owner: 'Suit' } }], rest: [] },
  ],
  ['Box<contravariant int, *>', { args: [{ kind: 'variance', variance: 'contravariant' }, { name: '*' }] }],
  [
    'Closure<T of object>(T &$a, int ...$b, bool=): void',
    {
      templates: [{ name: 'T' }],
      parameters: [{ byReference: true, name: '$a' }, { variadic: true }, { optional: true }],
    },
  ],
  ['int<min, -1>', { kind: 'range', min: 'min', max: '-1' }],
  ['int-mask-of<Flags::MODE_*>', { name: 'int-mask-of', args: [{ kind: 'constant', name: 'MODE_*' }] }],
  ['($a is not null ? int : never)', { kind: 'conditional', negated: true, subject: { name: '$a' } }],
  [
    'T of Item = Book (class Box, argument)',
    { bound: { kind: 'name' }, default: { kind: 'name' }, scope: 'class Box, argument' },
  ],
  [
    'T of U (class A, argument) (method A::b(), argument)',
    { bound: { scope: 'class A, argument' }, scope: 'method A::b(), argument' },
  ],
  ['$this(Box<int>)', { kind: 'applied', name: '$this', args: [{ kind: 'generic' }] }],
  ["array&hasOffsetValue('a', 1)", { members: [{}, { kind: 'applied' }] }],
  ['mixed~(0|null)', { kind: 'subtraction', without: { kind: 'group' } }],
  ["'Shop\\\\Car…'", { kind: 'literal', cut: true }],
  ['T[K][]', { offset: null, type: { offset: { name: 'K' } } }],
])('reads and prints %s', (text, tree) => {
  const { type } = parseType(text);
  expect(type).toMatchObject(tree);
  expect(printType(type)).toBe(text);
});

test.each([
  ["array('id' => int, ?'note' => string)", "array{'id': int, 'note'?: string}"],
  ['callable(...int): void', 'callable(int ...): void'],
  [' array{\n  a:int | null,\n} ', 'array{a: int|null}'],
  ['Map<int,string>', 'Map<int, string>'],
])('reads the other spelling %s', (text, printed) => expect(printType(parseType(text).type)).toBe(printed));

test.each([
  ['list<int', 8, 'The type ends too early.'],
  ['array{a: ;}', 9, 'Unexpected ";" in a type.'],
  ['', 0, 'The type ends too early.'],
  [`${'list<'.repeat(257)}int${'>'.repeat(257)}`, 1285, 'The type is nested more than 256 deep.'],
])('locates the fault in %.20s', (text, offset, message) =>
  expect(parseType(text).problem).toEqual({ offset, message }),
);

test('reads a type nested right up to the limit', () => {
  expect(parseType(`${'list<'.repeat(256)}int${'>'.repeat(256)}`).problem).toBeNull();
});

const filled = (template, ...parts) => fc.tuple(...parts).map((texts) => template.replace(/§/g, () => texts.shift()));
const joined = (part, sign, minLength) => fc.array(part, { minLength, maxLength: 3 }).map((texts) => texts.join(sign));

const { type: typeTexts } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom(
      'int',
      'null',
      'non-empty-string',
      'Shop\\Cart',
      'T',
      '-1',
      '0.5',
      "'a, b'",
      "'it\\'s…'",
      '"\\n"',
      'int<0, max>',
      'Suit::Hearts',
      '*NEVER*',
      'class@anonymous/a.php:3',
    ),
    filled('Box<§>', joined(filled('§§', fc.constantFrom('', 'covariant '), tie('type')), ', ', 1)),
    filled('array{§}', joined(filled('§§', fc.constantFrom('', 'id: ', "'a b'?: ", '-1: '), tie('type')), ', ', 0)),
    filled('list{§, ...<§>}', tie('type'), tie('type')),
    filled('(§ is § ? § : §)', fc.constantFrom('T', '$id'), tie('atom'), tie('type'), tie('type')),
    filled('static(Box<§>)', tie('type')),
    filled('(§)', tie('type')),
  ),
  type: fc.oneof(
    { maxDepth: 5 },
    tie('atom'),
    joined(tie('atom'), '|', 2),
    joined(tie('atom'), '&', 2),
    filled('§[]', tie('atom')),
    filled('mixed~§', tie('atom')),
    filled('U of §§', tie('atom'), fc.constantFrom('', ' (function wrap(), argument)')),
    filled(
      'Closure(§): §',
      joined(filled('§§', tie('atom'), fc.constantFrom('', '=', ' ...', ' &$a')), ', ', 0),
      tie('atom'),
    ),
  ),
}));

test('printing a parsed type and parsing it again gives the same tree', () => {
  fc.assert(
    fc.property(typeTexts, (text) => {
      const { type } = parseType(text.replaceAll('>, ', '>,\n  '));
      expect(printType(type)).toBe(text);
      expect(withoutRanges(parseType(printType(type)).type)).toEqual(withoutRanges(type));
    }),
    { numRuns: 500 },
  );
});

test('each node has the range of its own text, also in a sentence', () => {
  fc.assert(
    fc.property(typeTexts, (text) => {
      const message = `Generator expects value type list<${text}>, int given.`;
      const check = (node) => {
        expect(message.slice(node.start, node.end)).toBe(printType(node));
        childrenOf(node).forEach(check);
      };
      expect(findTypes(message).map(printType)).toEqual([`list<${text}>`, 'int']);
      check(findTypes(message)[0]);
    }),
    { numRuns: 300 },
  );
});
