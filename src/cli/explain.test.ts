import { expect, test } from 'vitest';
import { strata } from './fixtures/strata.ts';

const MESSAGE = 'Parameter #1 $row of function save expects array{id: int}, array{id: int|null} given.';

test('explains a message for people', async () => {
  const { out, code } = await strata(['explain', MESSAGE]);
  expect(code).toBe(0);
  expect(out).toContain('argument.type (inferred)');
  expect(out).toContain('At fault: In key id: It may be `null`, which is not accepted.');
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
