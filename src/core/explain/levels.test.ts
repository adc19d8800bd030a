import { expect, test } from 'vitest';
import { levelOf, shownLevelOf } from './levels.ts';
import { BLEEDING_EDGE, optionBehind } from './options.ts';

function shown(identifier, message?) {
  const found = levelOf(identifier, message);
  return found && `${found.level}${found.certain ? '' : '+'}`;
}

test.each([
  ['int', 'string', '5'],
  ['Shop\\Order', 'array', '5'],
  ['int', 'string|null', '5'],
  ['string', 'string|false', '7'],
  ['string', 'string|false|null', '7'],
  ['array<int, string>', 'array<int, string>|null', '8'],
  ['int', 'float|int', '7'],
  ['string', 'array{id: int}', '5'],
  ['array|null', 'string|null', '5'],
  ['float', 'float|int|null', '8'],
  ['bool', 'false|null', '8'],
  ['never', 'mixed', '5+'],
  // These turn on subtypes.
  ['Shop\\Order', 'Shop\\Draft|Shop\\Order', '7+'],
  ['Shop\\Order', 'Shop\\Draft|null', '5+'],
  ['non-empty-string', 'string', '5+'],
  ['string', 'Shop\\Sku|null', '5+'],
  ['TValue', 'int', '5+'],
])('an argument of type %s that is given %s: level %s', (expected, given, level) => {
  expect(shown('argument.type', `Parameter #1 $a of function f expects ${expected}, ${given} given.`)).toBe(level);
});

test.each([
  ['missingType.return', undefined, '6'],
  ['deadCode.unreachable', undefined, '4'],
  ['function.notFound', undefined, '0'],
  ['argument.type', undefined, '5+'],
  ['method.notFound', 'Call to an undefined method Shop\\Cart::totl().', '0+'],
  ['method.nonObject', 'Cannot call method total() on int.', '2'],
  ['method.nonObject', 'Cannot call method total() on Shop\\Cart|false.', '7'],
  ['method.nonObject', 'Cannot call method total() on Shop\\Box<int, string>|null.', '8'],
  ['offsetAccess.nonOffsetAccessible', "Cannot access offset 'id' on mixed.", '9+'],
  ['offsetAccess.notFound', "Offset 'id' might not exist on array{id?: int}.", '7+'],
  ['binaryOp.invalid', 'Binary operation "." between \'#\' and mixed results in an error.', '9+'],
  ['binaryOp.invalid', 'Binary operation "." between array and mixed results in an error.', '2+'],
  [
    'foreach.nonIterable',
    'Argument of an invalid type array|null supplied for foreach, only iterables are supported.',
    '8',
  ],
  [
    'foreach.nonIterable',
    'Argument of an invalid type list<int>|false supplied for foreach, only iterables are supported.',
    '7',
  ],
  ['offsetAccess.notFound', 'Offset 0 might not exist on array<int, string>|null.', '8'],
  // A cast prints the null that its level left out.
  ['cast.string', 'Cannot cast array|null to string.', '2'],
  ['assignOp.invalid', 'Binary operation ".=" between string and mixed results in an error.', '9+'],
  ['variable.undefined', 'Undefined variable: $total', '0'],
  ['variable.undefined', 'Variable $total might not be defined.', '1'],
  ['empty.notAllowed', undefined, null],
  ['acme.ownRule', undefined, null],
  ['__proto__', undefined, null],
])('%s (%s): level %s', (identifier, message, level) => {
  expect(shown(identifier, message)).toBe(level);
});

test.each([
  ['Shop\\Order', 'Shop\\Draft|null', 8],
  ['non-empty-string', 'string', 7],
  ['array<string>', 'list<int|string>', 7],
  ['array<string>', 'list<string|null>', 8],
  ['array<string, int>', 'array<string, mixed>', 9],
  // After `if (is_int($a)) return;`, level 5 reports this in the same words.
  ['int', 'mixed', 9],
  ['array<string>', 'array<int, int>', 5],
])('an argument of type %s that is given %s is shown at level %i, which proves nothing', (expected, given, level) => {
  const message = `Parameter #1 $a of function f expects ${expected}, ${given} given.`;
  expect([shownLevelOf('argument.type', message), levelOf('argument.type', message).level]).toEqual([level, 5]);
});

test.each([
  ['varTag.type', 'PHPDoc tag @var with type list<string> is not subtype of type list<int>.', null],
  ['offsetAccess.notFound', "Offset 'id' might not exist on array<string, int>.", null],
  ['offsetAccess.notFound', 'Offset string might not exist on array{id: int}.', null],
  ['offsetAccess.notFound', "Offset 'id' might not exist on array{id?: int}.", 7],
  [
    'method.childReturnType',
    'Return type (array) of method A::b() should be covariant with return type (list<int>) of method C::b()',
    null,
  ],
  [
    'method.childReturnType',
    'Return type (string) of method A::b() should be compatible with return type (int) of method C::b()',
    3,
  ],
])('%s (%s) is shown at level %s, and its rule has a level either way', (identifier, message, level) => {
  expect(shownLevelOf(identifier, message)).toBe(level);
  expect(levelOf(identifier, message)).not.toBeNull();
});

test.each([
  ['switch.alwaysFalse', null],
  ['sortArray.noop', null],
  ['new.nonObject', null],
  ['goto.labelUndefined', 0],
  ['return.byRefFinally', 3],
])('%s is shown at level %s', (identifier, level) => {
  expect(shownLevelOf(identifier, '')).toBe(level);
  expect(optionBehind(identifier, '')).toBe(level === null ? BLEEDING_EDGE : null);
});
