import { expect, test } from 'vitest';
import { listOfReports } from '../../core/reports/list/build-list.ts';
import { BASELINED } from '../../core/reports/list/error-list.ts';
import { buildReport } from '../../core/reports/report.ts';
import { ignoreCommentAt } from './line-ignore.ts';

function listOf(...errors) {
  const report = buildReport(errors.map((error) => ({ file: '/app/Cart.php', line: 7, message: 'Wrong.', ...error })));
  return listOfReports([{ name: 'report.json', report }], null);
}

test('names an identifier once for each error of the line', async () => {
  const list = await listOf(
    { identifier: 'return.type' },
    { identifier: 'argument.type' },
    { identifier: 'argument.type' },
    { identifier: 'method.notFound', line: 8 },
    { identifier: 'method.notFound', file: '/app/Tax.php' },
    { identifier: 'method.notFound', context: 'Shop\\Other' },
  );
  expect(ignoreCommentAt(list, 0)).toBe('// @phpstan-ignore argument.type, argument.type, return.type (reason)');
});

test('leaves out what cannot be ignored, and offers nothing for it', async () => {
  const list = await listOf({ identifier: 'return.type' }, { identifier: 'class.notFound', ignorable: false });
  expect([0, 1].map((row) => ignoreCommentAt(list, row))).toEqual(['// @phpstan-ignore return.type (reason)', null]);
});

test('leaves an error that the baseline hides to the baseline', async () => {
  const list = await listOf({ identifier: 'return.type' }, { identifier: 'argument.type' });
  list.flags[1] |= BASELINED;
  expect(ignoreCommentAt(list, 0)).toBe('// @phpstan-ignore return.type (reason)');
});

test('names each of Psalm’s issues once', async () => {
  const list = await listOf(...['MixedArgument', 'MixedArgument', 'InvalidCast'].map((identifier) => ({ identifier })));
  expect(ignoreCommentAt(list, 0)).toBe('/** @psalm-suppress InvalidCast, MixedArgument */');
});
