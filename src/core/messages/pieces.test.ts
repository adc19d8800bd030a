import { expect, test } from 'vitest';
import { piecesOf } from './pieces.ts';

const seen = (message, width?) =>
  piecesOf(message, { width })
    .map(({ text, ink, indent }) => (indent === null ? '' : `\n${' '.repeat(indent)}`) + (ink === 'folded' ? '' : text))
    .join('')
    .replace(/ +\n/g, '\n');

test('namespaces fold, except in strings', () => {
  expect(seen("Function Shop\\Text\\slug() expects list<Shop\\Item>, 'Shop\\\\Item' given.")).toBe(
    "Function slug() expects list<Item>, 'Shop\\\\Item' given.",
  );
});

test('classes that share a short name keep what tells them apart', () => {
  expect(seen('Method App\\Repo::get() should return App\\Model\\User but returns App\\Legacy\\User|User.')).toBe(
    'Method Repo::get() should return Model\\User but returns Legacy\\User|User.',
  );
});

test('each piece knows what a click on it picks', () => {
  const pieces = piecesOf('Method Shop\\Cart::add() has parameter $qty of list<Item>.');
  const picked = (text) => pieces.find((piece) => piece.text === text).symbol;
  expect(picked('Cart')).toEqual({ kind: 'class', text: 'Shop\\Cart' });
  expect(picked('add()')).toEqual({ kind: 'method', text: 'Shop\\Cart::add()' });
  expect(picked('$qty')).toEqual({ kind: 'variable', text: '$qty' });
  expect(picked('list')).toEqual({ kind: 'type', text: 'list<Item>' });
});

test.each([
  [
    'array<string, array{id: int, tags: list<string>, owner: array{name: string, email: string|null}, ...}>|null',
    'array<string, array{\n  id: int,\n  tags: list<string>,\n  owner: array{\n    name: string,\n    email: string|null\n  },\n  ...\n}>|null',
  ],
  ['Closure(non-empty-string, list<int>, bool): void', 'Closure(\n  non-empty-string,\n  list<int>,\n  bool\n): void'],
  ["'red'|'green'|'blue'|'cyan'|'magenta'|'yellow'", "'red'|'green'|'blue'|'cyan'\n|'magenta'|'yellow'"],
  ['($id is int ? non-empty-string : list<string>)', '($id is int\n  ? non-empty-string\n  : list<string>)'],
])('lays out %s', (type, lines) => expect(seen(`Dumped type: ${type}`, 30)).toBe(`Dumped type:\n${lines}`));

test('a folded namespace takes no room', () => {
  expect(seen('Dumped type: list<Shop\\Catalogue\\Pricing\\Rules\\Discount>', 20)).toBe('Dumped type: list<Discount>');
});
