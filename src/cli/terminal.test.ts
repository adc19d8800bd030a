import { expect, onTestFinished, test } from 'vitest';
import { writeFolder } from './fixtures/folder.ts';
import { strata } from './fixtures/strata.ts';

const MESSAGE = 'Odd \x1b[2J \x9b2J \x07 text.';
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/;

function run(call) {
  const text = JSON.stringify(MESSAGE);
  const messages = [{ message: MESSAGE, line: 1, identifier: 'odd.text' }];
  const cwd = writeFolder({
    'phpstan.neon': `parameters:\n\tlevel: 5\n\ttmpDir: ${text}\n\t${text}: 1\n`,
    'empty.neon': '',
    'odd.neon': `parameters:\n\tignoreErrors:\n\t\t- {rawMessage: ${text}, identifier: ${text}, count: 1, path: a.php}\n`,
    'report.json': JSON.stringify({
      totals: { errors: 0, file_errors: 1 },
      files: { 'a.php': { messages } },
      errors: [],
    }),
    'lines.json': JSON.stringify({ message: MESSAGE }),
  });
  return strata(
    call.split(' ').map((word) => word.replace('MESSAGE', MESSAGE)),
    { cwd },
  );
}

test.each([
  'errors report.json',
  'errors report.json --format markdown',
  'errors report.json --format digest',
  'errors MESSAGE',
  'errors --MESSAGE report.json',
  'explain MESSAGE',
  'config . --all',
  'baseline stats odd.neon',
  'baseline diff empty.neon odd.neon',
])('strata %s passes no control character on', async (call) => {
  const { out, err } = await run(call);
  expect(out + err).toContain('Odd');
  expect(out + err).not.toMatch(CONTROL);
});

test.each([
  'errors report.json --json',
  'errors report.json --format json',
  'explain MESSAGE --json',
  'decode odd.neon',
  'config . --json',
  'baseline diff empty.neon odd.neon --json',
])('strata %s escapes them, and stays exact', async (call) => {
  const { out } = await run(call);
  expect(out).not.toMatch(CONTROL);
  expect(JSON.stringify(JSON.parse(out))).toContain(JSON.stringify(MESSAGE));
});

test('CSV is exact in a pipe, and harmless in a terminal', async () => {
  const { isTTY } = process.stdout;
  onTestFinished(() => void (process.stdout.isTTY = isTTY));
  process.stdout.isTTY = false;
  expect((await run('errors report.json --format csv')).out).toContain(MESSAGE);
  process.stdout.isTTY = true;
  expect((await run('errors report.json --format csv')).out).not.toMatch(CONTROL);
});
