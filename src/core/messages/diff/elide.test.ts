import { expect, test } from 'vitest';
import { piecesOf } from '../pieces.ts';
import { elide, linesOf } from './elide.ts';
import { diffTypes } from './type-diff.ts';

test('leaves out all but the part at fault and the brackets around it', () => {
  const order = (zip) =>
    `array{id: int, code: string, paid: bool, buyer: array{name: string, zip: ${zip}, city: string, land: string}, note: string}`;
  const { text, given, differences } = diffTypes(
    `Method A::b() should return ${order('int')} but returns ${order('int|null')}.`,
  );
  const lines = elide(linesOf(piecesOf(text, { width: 30, only: given, marks: differences[0].marks })));
  expect(
    lines.map(
      (line) =>
        ' '.repeat(line.indent) +
        (line.count ??
          line.pieces
            .map((piece) => piece.text)
            .join('')
            .trim()),
    ),
  ).toEqual([
    'array{',
    '  3',
    '  buyer: array{',
    '    name: string,',
    '    zip: int|null,',
    '    2',
    '  },',
    '  note: string',
    '}',
  ]);
});

test('keeps the expected line that an extra member was held against', () => {
  const shape = (zip) => `array{id: int, code: string, paid: bool, zip: ${zip}, city: string, land: string}`;
  const { text, expected, differences } = diffTypes(
    `Method A::b() should return ${shape('int')} but returns ${shape('int|null')}.`,
  );
  const lines = elide(linesOf(piecesOf(text, { width: 30, only: expected, marks: [] })), [differences[0].counterpart]);
  expect(
    lines.map(
      (line) =>
        line.count ??
        line.pieces
          .map((piece) => piece.text)
          .join('')
          .trim(),
    ),
  ).toEqual(['array{', 3, 'zip: int,', 2, '}']);
});
