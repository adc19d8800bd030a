import { expect, test } from 'vitest';
import { colourLines } from './coloured-lines.ts';

const PHP = [
  '<p>It is HTML</p><?php',
  '/*',
  ' return $old;',
  ' */',
  '',
  '#[Pure] function total() { return $this->sum("a',
  'b") + Tax::RATE; } # done',
  '',
];

const coloursOn = (line) =>
  colourLines(PHP.join('\n'), line, line)[0]
    .filter(({ colour }) => colour !== 'plain')
    .map(({ text, colour }) => `${colour} ${text}`);

test.each(['\n', '\r\n', '\r'])('every stretch of lines keeps its text, with the line end %j', (end) => {
  for (let first = 1; first <= PHP.length + 1; first++) {
    for (let last = first; last <= PHP.length + 2; last++) {
      const texts = colourLines(PHP.join(end), first, last).map((parts) => parts.map(({ text }) => text).join(''));
      expect(texts).toEqual(PHP.slice(first - 1, last));
    }
  }
});

test('a line is coloured by what was opened above it', () => {
  expect(coloursOn(3)).toEqual(['comment  return $old;']);
  expect(coloursOn(7)).toEqual(['literal b"', 'name Tax', 'member RATE', 'comment # done']);
});

test('an attribute is no comment', () => {
  expect(coloursOn(6).slice(0, 3)).toEqual(['name Pure', 'keyword function', 'member total']);
});
