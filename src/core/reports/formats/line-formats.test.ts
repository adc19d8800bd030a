import { expect, test } from 'vitest';
import { fixture, read } from '../fixtures/read.ts';
import { errorsOf } from '../report.ts';

const DEPRECATED = 'Call to deprecated function old():\nUse fresh()\nwith int|null instead.';
const NEXT = '/app/b.php:2:Undefined variable: $b\n';

test.each([
  ['further lines', 'It failed.\nFirst reason.\nSecond reason.', ''],
  ['an empty line', `${DEPRECATED}\n\nIt goes in 2.0.`, ''],
  ['an empty line before the identifier', `${DEPRECATED}\n\nIt goes in 2.0.`, ' [identifier=function.deprecated]'],
])('a raw message keeps %s', async (_, message, suffix) => {
  expect(errorsOf(await read(`/app/a.php:1:${message}${suffix}\n${NEXT}`))).toMatchObject([{ message }, { line: 2 }]);
});

test("Composer's last line is no part of a raw message", async () => {
  const report = await read(`/app/a.php:1:${DEPRECATED}\nScript phpstan returned with error code 1\n`);
  expect(errorsOf(report)).toMatchObject([{ message: DEPRECATED }]);
  expect(report.skipped).toEqual(['a note on the exit code']);
});

test('half a path at the start of raw output names no file', async () => {
  const report = await read(`rt.php:1:Undefined variable: $a\n${NEXT}`);
  expect(errorsOf(report).map(({ file }) => file)).toEqual([null, '/app/b.php']);
  expect(report.cut).toMatch(/^The start/);
});

test('a raw message cut after ?? is left out', async () => {
  expect(await read(`${NEXT}/app/b.php:3:Expression on left side of ??`)).toMatchObject({ size: 1 });
});

test("an anonymous class's name is not taken for a place", async () => {
  const message =
    'Class class@anonymous/a.php:6:1 does not have a constructor and must be instantiated without any parameters.';
  expect(errorsOf(await read(message))).toMatchObject([{ file: null, message }]);
});

test("TeamCity's line breaks are told from unions in a deprecation's reason", async () => {
  const written = DEPRECATED.replaceAll('\n', '|n').replaceAll('|', '||');
  const report = await read(`##teamcity[inspection typeId='phpstan' message='${written}' file='a.php' line='1']\n`);
  expect(errorsOf(report)).toMatchObject([{ message: DEPRECATED }]);
  expect(report.cut).toMatch(/^The start/);
});

test('a general error stays one in checkstyle that has lost its start', async () => {
  const text = fixture('checkstyle');
  const report = await read(text.slice(text.indexOf('<file>') + 3));
  expect(report).toMatchObject({ size: 0, general: [expect.any(String)] });
});

test('bare messages may keep a label, a line cell or an identifier', async () => {
  const message = 'Variable $a might not be defined.';
  const text = `Error: ${message}\n  42     ${message}  [variable.undefined]\n  :7     ${message}`;
  expect(errorsOf(await read(text))).toMatchObject([
    { message, line: null, identifier: null },
    { message, line: 42, identifier: 'variable.undefined' },
    { message, line: 7 },
  ]);
});

test('a byte that is not UTF-8 is pointed out', async () => {
  const bytes = new TextEncoder().encode('/app/é.php:1:Undefined variable: $x\n');
  expect((await read(bytes.with(-2, 0xeb))).encoding).toBe('UTF-8 with unreadable characters');
});
