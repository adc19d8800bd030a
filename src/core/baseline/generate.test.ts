import { expect, test } from 'vitest';
import { generated, reportOf, ROOT } from './fixtures/helpers.ts';
import { generateBaseline } from './generate.ts';
import { locateReport } from './match/located.ts';

test.each([
  ['qa/stan/baseline.neon', '../../src/A.php'],
  ['src/baseline.neon', 'A.php'],
  ['../qa/baseline.neon', '../app/src/A.php'],
])('a baseline at %s names a file as %s', async (path, written) => {
  expect(await generated(['src/A.php | One.'], path)).toContain(`path: ${written}\n`);
});

test('a PHP baseline is a bare list only if the report has no error of any kind', async () => {
  const text = async (general) =>
    generateBaseline(await locateReport(reportOf([], { general }), { root: ROOT }), ROOT, {
      path: 'b.php',
      syntax: 'php',
    }).text;
  expect(await text([])).toContain('return [];');
  expect(await text(['Something is wrong.'])).toContain('$ignoreErrors = [];');
});
