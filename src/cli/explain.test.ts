import { expect, test } from 'vitest';
import { strata } from './fixtures/strata.ts';

const MESSAGE = 'Parameter #1 $row of function save expects array{id: int}, array{id: int|null} given.';

test('explains a message for people', async () => {
  const { out, code } = await strata(['explain', MESSAGE]);
  expect(code).toBe(0);
  expect(out).toContain('argument.type (inferred)');
  expect(out).toContain('At fault: In key id: It may be `null`, which is not accepted.');
});

test.each([
  ['a fence', `\`\`\`text\n${MESSAGE}\n\`\`\``],
  ['backticks', `\`${MESSAGE}\``],
  [
    'a wrapped table cell',
    `  12     ${MESSAGE.replace(' expects ', ' expects  \n         ')}  \n         🪪  argument.type`,
  ],
])('takes the message out of %s, and counts the marks in it', async (_, pasted) => {
  const { out } = await strata(['explain', '--json', pasted]);
  const start = MESSAGE.indexOf('null');
  expect(JSON.parse(out)).toMatchObject({ message: MESSAGE, faults: [{ marks: [{ start, end: start + 4 }] }] });
});

test('takes the identifier from a pasted cell, and keeps text that it does not know', async () => {
  const answerTo = async (text) => JSON.parse((await strata(['explain', '--json', text])).out);
  expect(await answerTo('Cannot use ++ on mixed.\n🪪 postInc.type')).toMatchObject({ identifier: 'postInc.type' });
  expect(await answerTo('Who knows?')).toMatchObject({ message: 'Who knows?', identifier: null });
});

test('offers no ignore comment for a pasted cell that is marked non-ignorable', async () => {
  const { out } = await strata(['explain', `${MESSAGE}\n🪪 argument.type (non-ignorable)`]);
  expect(out).toContain('does not let this error be ignored');
  expect(out).not.toContain('@phpstan-ignore');
});

test('answers each JSON line with one, whose marks count in the message', async () => {
  const input = [{ message: MESSAGE }, { message: 'Who knows?', identifier: 'shop.odd' }];
  const { out } = await strata(['explain', '--json'], { input: input.map((row) => JSON.stringify(row)).join('\n') });
  const start = MESSAGE.indexOf('null');
  expect(
    out
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { identifier: 'argument.type', faults: [{ certain: true, marks: [{ start, end: start + 4 }] }] },
    { identifier: 'shop.odd', level: null, faults: [] },
  ]);
});

test('answers nothing if a line is no message', async () => {
  const { out, err, code } = await strata(['explain', '--json'], { input: '{"message":"A."}\nnull\n' });
  expect([out, code]).toEqual(['', 1]);
  expect(err).toMatch(/^-:2:1: /);
});
