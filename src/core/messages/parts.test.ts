import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffTypes } from './diff/type-diff.ts';
import { damagedMessages, MARKED_MESSAGES } from './fixtures/messages.ts';
import { findTypes, partsOf } from './parts.ts';
import { piecesOf } from './pieces.ts';
import { shapeOf } from './shape.ts';
import { symbolsOf } from './symbols.ts';

test.each(MARKED_MESSAGES)('finds the types of %s', (marked) => {
  const message = marked.replace(/[«»]/g, '');
  const found = findTypes(message).reduceRight(
    (text, { start, end }) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`,
    message,
  );
  expect(found).toBe(marked);
});

test.each([
  [
    'Parameter #2 $qty of method Shop\\Cart::add() expects int, array{a: 1} given.',
    'Parameter … of method … expects …, … given.',
  ],
  ['Parameter $s of function strlen expects string, null given.', 'Parameter … of function … expects …, … given.'],
  ['Class Box does not specify its types: TKey, TValue', 'Class … does not specify its types: …'],
  [
    "Part $a->b['c'] (mixed) of encapsed string cannot be cast to string.",
    'Part … (…) of encapsed string cannot be cast to ….',
  ],
  [
    'Binary operation "+" between mixed and 1 results in an error.',
    'Binary operation "+" between … and … results in an error.',
  ],
  ['PHPDoc tag @var for constant SHOP_MAX has no effect.', 'PHPDoc tag @var for constant … has no effect.'],
  ['If condition is always true.', 'If condition is always true.'],
])('the shape of %s', (message, shape) => expect(shapeOf(message)).toBe(shape));

test('lists each symbol once, with the classes inside types', () => {
  const { named } = symbolsOf(
    'Parameter #1 $x of method Shop\\Box<T>::put() expects list<Shop\\Item>, Shop\\Item given.',
  );
  expect(named).toEqual([
    { kind: 'variable', text: '$x' },
    { kind: 'method', text: 'Shop\\Box::put()' },
    { kind: 'class', text: 'Shop\\Box' },
    { kind: 'type', text: 'list<Shop\\Item>' },
    { kind: 'class', text: 'Shop\\Item' },
  ]);
});

test.each([
  ['Property Order::$items (array) does not accept null.', 'Order::$items'],
  ['Access to an undefined property $this(Order)::$total.', 'Order::$total'],
  ['Parameter #1 $s of function strlen expects string, Order given.', 'strlen'],
  ['Cannot call method ship() on Shop\\Order|null.', 'Shop\\Order::ship()'],
  ['Call to deprecated method ship() of class Order.', 'Order::ship()'],
  ['Call to method ship() on an unknown class Lost.', 'Lost'],
  ['Method Order::ship() has invalid return type Lost.', 'Lost'],
  ['Class Order constructor invoked with 0 parameters, 1 required.', 'Order'],
  ['Constant SHOP_MAX not found.', 'SHOP_MAX'],
  ['Unused Order::ship', 'Order::ship()'],
  ['Cannot call method ship() on mixed.', undefined],
  ['Cannot call method ship() on Cart|Order.', undefined],
  ['Undefined variable: $order', undefined],
])('the subject of %s', (message, subject) => expect(symbolsOf(message).subject?.text).toBe(subject));

function readEveryWay(message) {
  const parts = partsOf(message);
  expect(
    parts.every(({ start, end }, i) => start >= (parts[i - 1]?.end ?? 0) && end > start && end <= message.length),
  ).toBe(true);
  shapeOf(message);
  symbolsOf(message);
  expect(
    piecesOf(message, { width: 24 })
      .map(({ text }) => text)
      .join(''),
  ).toBe(message);
  expect(diffTypes(message)?.differences.length).not.toBe(0);
}

test('a damaged message is still read, and drawn without losing a character', () => {
  fc.assert(fc.property(damagedMessages, readEveryWay), { numRuns: 1000 });
});

test.each(['Box<', '(', 'array{a: ', '?', 'T of ', 'Closure(): ', 'int[]', 'A~', "\\'", '[', '"'])(
  '%s repeated beyond the nesting limit does not overflow the stack',
  (opening) => readEveryWay(`Method A::b() should return int but returns ${opening.repeat(1500)}int.`),
);

test.each(['\n', ' '])("a deprecation's own text after %j is prose", (space) => {
  const message = `Call to deprecated method sum() of class Shop\\Cart:${space}since 2.4 Use an array or Shop\\Till`;
  expect(findTypes(message)).toMatchObject([{ name: 'Shop\\Cart' }]);
  expect(shapeOf(message)).toBe(`Call to deprecated method … of class …:${space}…`);
  expect(piecesOf(message).at(-1)).toMatchObject({ ink: 'prose', text: expect.stringContaining('since 2.4 Use an') });
});
