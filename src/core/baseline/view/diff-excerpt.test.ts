import { expect, test } from 'vitest';
import { excerptOfHunks } from './diff-excerpt.ts';

const HUNKS = [
  { line: 10, lines: [' a\n', '-b\n', '-c\n', ' d\n'] },
  { line: 12_000, lines: [' x\n', '+y\n', ' z\n'] },
];

test('each line has its number in the file, on both sides', () => {
  expect(excerptOfHunks(HUNKS, 1000)).toEqual({
    before: '# …\na\nb\nc\nd\n# …\nx\nz\n',
    after: '# …\na\nd\n# …\nx\ny\nz\n',
    lineNumbers: {
      before: [null, 10, 11, 12, 13, null, 12_000, 12_001],
      after: [null, 10, 11, null, 11_998, 11_999, 12_000],
    },
    extent: 'changes',
  });
});

test('it says when it holds only the start', () => {
  expect(excerptOfHunks(HUNKS, 10)).toMatchObject({ after: '# …\na\nd\n', extent: 'start' });
  expect(excerptOfHunks(HUNKS.slice(0, 1), 4)).toMatchObject({ before: '# …\na\nb\n', extent: 'start' });
});
