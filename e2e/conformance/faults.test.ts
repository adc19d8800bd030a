import { expect, test } from 'vitest';
import { expectExit, folder, parseLines, strata } from './cases.ts';

/** A mark must begin at the faulty part. It may run past it only over a key's value or a type's arguments. */
function fits(mark, { message, start, end }) {
  return mark.start === start && (mark.end <= end || [':', '<'].includes(message[end]));
}

function isRight(row, { faults }) {
  return faults.length > 0 && faults.every(({ marks }) => marks.some((mark) => fits(mark, row)));
}

test('an explanation marks the part of the type that is at fault', async () => {
  const rows = folder('messages').rows('faults.jsonl');
  const lines = rows.map(({ message, identifier, tip }) => `${JSON.stringify({ message, identifier, tip })}\n`);
  const result = await strata(['explain', '--json'], { input: lines.join('') });
  expectExit(result, 0);
  const answers = parseLines(result.out);
  expect(rows.filter((row, index) => !isRight(row, answers[index]))).toEqual([]);
});
