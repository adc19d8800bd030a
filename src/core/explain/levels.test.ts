import { expect, test } from 'vitest';
import { levelOf } from './levels.ts';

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
  ['int', 'mixed', '9+'],
  // These turn on subtypes.
  ['float', 'float|int|null', '7+'],
  ['Shop\\Order', 'Shop\\Draft|Shop\\Order', '7+'],
  ['Shop\\Order', 'Shop\\Draft|null', '5+'],
  ['non-empty-string', 'string', '5+'],
  ['bool', 'false|null', '5+'],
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
  ['variable.undefined', 'Undefined variable: $total', '0'],
  ['variable.undefined', 'Variable $total might not be defined.', '1'],
  ['empty.notAllowed', undefined, null],
  ['acme.ownRule', undefined, null],
  ['__proto__', undefined, null],
])('%s (%s): level %s', (identifier, message, level) => {
  expect(shown(identifier, message)).toBe(level);
});
