import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keepLineEnds } from './line-ends.ts';

const normalised = (text) => text.replace(/\r\n?/g, '\n');
const texts = fc.array(fc.constantFrom('a', 'b', '\n', '\r\n', '\r'), { maxLength: 30 }).map((parts) => parts.join(''));

test.each([
  ['a changed line', 'a\r\nb\r\nc\n', 'a\nB\nc\n', 'a\r\nB\r\nc\n'],
  ['an added line', 'a\r\nb\nc\r\n', 'a\nb\nnew\nc\n', 'a\r\nb\nnew\nc\r\n'],
  ['a removed line', 'a\nb\nc\r\nd', 'a\nc\nd', 'a\nc\r\nd'],
  ['two edits', 'a\nb\r\nc\nd\r\ne\n', 'b\r\nc\r\nd\r\nE\r\n', 'b\r\nc\nd\r\nE\n'],
  ['a file of lone CRs', 'a\rb\r', 'a\r\nB\r\n', 'a\rB\r'],
])('%s leaves the other line ends alone', (_, saved, edited, written) => {
  expect(keepLineEnds(saved, edited)).toBe(written);
});

test('untouched lines keep their ends beside a large paste', () => {
  const pasted = 'new\n'.repeat(2000);
  expect(keepLineEnds('a\r\nb\n', `${pasted}a\nb\n`)).toBe(`${pasted}a\r\nb\n`);
});

test('only line ends ever change, and an unedited mixed file comes back as it was', () => {
  fc.assert(
    fc.property(texts, texts, (saved, edited) => {
      expect(normalised(keepLineEnds(saved, normalised(edited)))).toBe(normalised(edited));
      const mixed = `x\r\ny\n${saved}`;
      expect(keepLineEnds(mixed, normalised(mixed))).toBe(mixed);
    }),
  );
});
