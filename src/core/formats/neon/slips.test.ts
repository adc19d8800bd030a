import { expect, test } from 'vitest';
import { Source } from '../../files/source.ts';
import { toJson } from '../../tree/to-json.ts';
import { parseNeon } from './parse.ts';

const parse = (text) => parseNeon(new Source('a.neon', text));

test.each([String.raw`- '#Offset \'id\' \(int\)#'`, String.raw`message: 'it\'s'`, String.raw`a: ['it\'s', b]`])(
  'says to double the quote in %s',
  (text) => expect(parse(text).problems[0].message).toContain('Write the quote twice'),
);

test('a string may end in a backslash', () => {
  expect(toJson(parse(String.raw`a: ['App\', 'b']`).root)).toEqual({ a: ['App\\', 'b'] });
});

test('an item after a dash and a tab goes on one tab deeper, with a warning', () => {
  const { root, problems } = parse('-\ta: 1\n\n\t# note\n\tb:\n\t\t- 2\n-\tc: 3\n  d: 4');
  expect(toJson(root)).toEqual([
    { a: 1, b: [2] },
    { c: 3, d: 4 },
  ]);
  expect(problems).toMatchObject([{ severity: 'warning', line: 1 }]);
});
