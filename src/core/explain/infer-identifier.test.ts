import { expect, test } from 'vitest';
import { expandChoices, expandIdentifiers } from './choices.ts';
import { inferIdentifier } from './infer-identifier.ts';
import { findWording, WORDING_ROWS } from './wordings/match.ts';

test.each([
  ['Parameter #1 $id of method Shop\\Orders::find() expects int, string given.', 'argument.type'],
  ['Parameter &$total by-ref type of function add() expects int, float given.', 'parameterByRef.type'],
  ['Method Shop\\Cart::total() should return int but returns mixed.', 'return.type'],
  ['Cannot call method name() on mixed', 'method.nonObject'],
  ['Anonymous function should return int but return statement is missing.', 'return.missing'],
  ['Method Shop\\Cart::add() has no return typehint specified.', 'missingType.return'],
  ['Binary operation ".=" between mixed and \'x\' results in an error.', 'assignOp.invalid'],
  ['Binary operation "." between mixed and \'x\' results in an error.', 'binaryOp.invalid'],
  ['Right side of || is always false.', 'booleanOr.rightAlwaysFalse'],
  ["Offset 'sku' on array{sku: string} on left side of ?? always exists and is not nullable.", 'nullCoalesce.offset'],
  ['Class Shop\\Order constructor invoked with 1 parameter, 2-3 required.', 'arguments.count'],
  ['Loose comparison via "==" between int and string is not allowed.', 'equal.notAllowed'],
  ['Value assigned to variable $sum is never read before being overwritten.', 'assign.overwritten'],
  ['Cannot instantiate class using int|null.', 'new.nonObject'],
  ['Function add partially applied with 1 argument, 2 required.', 'arguments.count'],
  ['Missing parameter $b (int) in partial application of function add.', 'argument.missing'],
  [
    'Function f() should return int but returns null because the finally block modifies the value returned by reference.',
    'return.byRefFinally',
  ],
  ['Unique job App\\Jobs\\Sync is dispatched via batch().', 'larastan.noBatchedUniqueJob'],
  ['@dataProvider prices related method must be public.', 'phpunit.dataProviderPublic'],
  ['Call to deprecated function each():\nUse foreach.', 'function.deprecated'],
])('%s', (message, identifier) => {
  expect(inferIdentifier(message)).toBe(identifier);
});

test.each([
  'Cannot use ++ on mixed.',
  'Possibly invalid array key type mixed.',
  'Call to private method load() of class Shop\\Cart.',
  'Unused Shop\\Cart::total',
  'Missing function doc comment',
  'Parameter #1 $id of method find() expects int',
  'constructor',
  '',
])('gives no answer for %j', (message) => {
  expect(inferIdentifier(message)).toBeNull();
});

test('no wording is hidden behind an earlier one', () => {
  const hidden = WORDING_ROWS.flatMap(([list, ...messages]) =>
    messages
      .flatMap(expandChoices)
      .map((message) => message.replace(/\{[a-z]*\}/g, 'X'))
      .filter((message) => findWording(message)?.identifiers.join() !== expandIdentifiers(list).join()),
  );
  expect(hidden).toEqual([]);
});
