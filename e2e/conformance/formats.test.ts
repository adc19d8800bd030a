import { expect, test } from 'vitest';
import { expectExit, expectSameValue, folder, strata } from './cases.ts';

const formats = folder('formats');
const decode = (file) => strata(['decode', formats.at(file), '--root', '/app']);
const answeredIn = (ending) => formats.files('.').filter((file) => formats.has(file + ending));

test.each(answeredIn('.json'))('%s has the value that the real decoder gives', async (file) => {
  const result = await decode(file);
  expectExit(result, 0);
  expectSameValue(JSON.parse(result.out), formats.json(`${file}.json`));
});

test.each(answeredIn('.error'))('%s is refused, with a line and a column', async (file) => {
  const result = await decode(file);
  expectExit(result, 1);
  expect(result.err).toMatch(/:\d+:\d+: \S/);
});
