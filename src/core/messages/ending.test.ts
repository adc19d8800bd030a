import { expect, test } from 'vitest';
import { splitOffEnding } from './ending.ts';
import { piecesOf } from './pieces.ts';

const textOf = (pieces) => pieces.map(({ text }) => text).join('');

test.each([
  ['Undefined variable: $total', ''],
  ['Parameter #1 $id of method Shop\\Orders::find() expects int, string|null given.', ' int, string|null given.'],
  [
    'Method Shop\\Cart::owner() should return Shop\\User but returns Shop\\Accounts\\Guest.',
    ' Shop\\User but returns Shop\\Accounts\\Guest.',
  ],
  ['Call to an undefined method Shop\\PreviewFormViewBuilderInterface::addRoute().', '::addRoute().'],
  [
    'Parameter #2 $style of method Shop\\Cell::set() expects int, array|Shop\\Footnote|string|null given.',
    ' array|Shop\\Footnote|string|null given.',
  ],
  [
    'Ignored error pattern #^Dead catch$# in path src/Cart.php was not matched in reported errors.',
    ' was not matched in reported errors.',
  ],
])('%s', (message, expected) => {
  const { opening, ending } = splitOffEnding(piecesOf(message));
  expect(textOf(ending)).toBe(expected);
  expect(textOf(opening) + textOf(ending)).toBe(message);
});
