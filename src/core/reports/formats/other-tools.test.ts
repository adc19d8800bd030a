import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixture, read, tryRead } from '../fixtures/read.ts';
import { errorsOf } from '../report.ts';

const PSALM = {
  file: 'src/Cart.php',
  line: 14,
  identifier: 'InvalidArgument',
  message: "Argument 1 of f expects int, but '5%' provided",
};
const SAID = `${PSALM.message} (see https://psalm.dev/004)`;
const RULE = '-'.repeat(30);

test.each([
  ['console', `ERROR: InvalidArgument - src/Cart.php:14:20 - ${SAID}\n    f('5%');\n`],
  ['by level', `ERROR (6): InvalidArgument - src/Cart.php:14:20 - ${SAID}\n`],
  ['phpstorm', `ERROR: InvalidArgument\nat src/Cart.php:14:20\n${SAID}\n    f('5%');\n`],
  [
    'github',
    `::error file=src/Cart.php,line=14,col=20,title=InvalidArgument::src/Cart.php:14:20: InvalidArgument: ${SAID.replace('%', '%25')}`,
  ],
  ["GitHub's log page", `Error: src/Cart.php:14:20: InvalidArgument: ${SAID}`],
  ['text', `src/Cart.php:14:20:error - InvalidArgument: ${PSALM.message}`],
  ['emacs', `src/Cart.php:14:20:error - InvalidArgument: ${SAID}`],
  ['pylint', `src/Cart.php:14: [E0001] InvalidArgument: ${PSALM.message} (column 20)`],
  [
    'checkstyle',
    `<checkstyle><file name="src/Cart.php"><error line="14" message="InvalidArgument: ${PSALM.message}"/></file></checkstyle>`,
  ],
])("reads Psalm's %s", async (_, text) => {
  const report = await read(text);
  expect(errorsOf(report)).toMatchObject([{ ...PSALM, warning: false }]);
  expect(report.tool).toBe('psalm');
});

test("Psalm's closing line tells a whole run from a part, and a clean one", async () => {
  const issues = `ERROR: InvalidArgument - a.php:1:2 - ${SAID}\n\nINFO: UnusedClass - a.php:3:4 - Class A is never used\n\n`;
  expect(await read(`${issues}${RULE}\n1 errors found\n${RULE}\n`)).toMatchObject({ size: 2, cut: null, skipped: [] });
  expect((await read(`${issues}${RULE}\n3 errors found\n`)).cut).toBe('Psalm found 3 errors, but the text holds 1.');
  expect(await read(`${RULE}\n\n       No errors found!\n\n${RULE}\n`)).toMatchObject({ tool: 'psalm', size: 0 });
});

test.each([
  ['phpcs', ':8:1: warning - Too long (Generic.Files.LineLength.TooLong)', 'Generic.Files.LineLength.TooLong', true],
  ['phpcs', ':8:1: error - Too long', null, false],
  ['other', ':8 PhanUndeclaredClass Too long', 'PhanUndeclaredClass', false],
  ['other', ':8    LongVariable  Too long', 'LongVariable', false],
  ['other', ':8\tToo long', null, false],
  ['other', ':8:1: error[mixed-argument]: Too long', 'mixed-argument', false],
  ['other', ':8:1:warning - no-else-clause: Too long', 'no-else-clause', true],
  ['other', ':8: Too long', null, false],
])('one line of %s: %j', async (tool, rest, identifier, warning) => {
  const report = await read(`C:\\app\\A.php${rest}\n`);
  expect(errorsOf(report)).toMatchObject([
    { file: 'C:\\app\\A.php', line: 8, message: 'Too long', identifier, warning },
  ]);
  expect(report.tool).toBe(tool);
});

test("Strata's own lines are PHPStan's errors, but not its report", async () => {
  const report = await read('/app/T.php (in context of class A):?: Undefined variable: $a\n1 error remaining.\n');
  expect(errorsOf(report)).toMatchObject([{ file: '/app/T.php', context: 'A', line: null }]);
  expect(report).toMatchObject({ tool: 'phpstan', isExtract: true, skipped: [] });
});

test.each([
  '[]',
  '<checkstyle></checkstyle>',
  '<checkstyle><file name="a.js"><error line="1" message="No." source="eslint.rules.semi"/></file></checkstyle>',
  '::warning file=a.php,line=1::Avoid unused local variables.\n',
  '::error file=a.php,line=1,title=mixed-argument::Undefined variable: $a\n',
  '/app/a.php:1:Mind the gap.\n',
])('%j is not put down to PHPStan', async (text) => {
  expect((await read(text)).tool).toBe('other');
});

test("reads PHP_CodeSniffer's XML as its JSON", async () => {
  const [xml, json] = await Promise.all(['phpcs-xml', 'phpcs-json'].map((name) => read(fixture(name))));
  expect(errorsOf(xml)).toEqual(errorsOf(json));
  expect(xml).toMatchObject({ tool: 'phpcs', cut: null });
});

const FORMATTERS = ['pao', 'friendly', 'ticketswap', 'symplify'];

test.each(FORMATTERS)('reads the output of %s', async (format) => {
  const report = await read(fixture(format));
  expect(report).toMatchObject({ format, tool: 'phpstan', cut: null, skipped: [] });
  expect(errorsOf(report)).toMatchObject([
    {
      file: 'src/Cart.php',
      line: 30,
      message: 'Cannot call method total() on Shop\\Order|null.',
      identifier: 'method.nonObject',
    },
    {
      file: 'src/Stamps.php',
      line: 11,
      identifier: 'class.notFound',
      tip: format === 'symplify' ? null : 'Read the manual.',
    },
  ]);
});

test.each(FORMATTERS)('%s says when errors are missing', async (format) => {
  const report = await read(fixture(format).replace(/(Found |"errors":)\d/g, '$19'));
  expect(report.cut).toMatch(/^PHPStan found 9 errors/);
});

test('a part of any of these never throws, and never reads as a clean run', async () => {
  const texts = [...FORMATTERS, 'phpcs-xml'].map(fixture);
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...texts), fc.nat(), fc.nat(), async (text, start, length) => {
      const part = text.slice(start % text.length).slice(0, length % text.length);
      const { report } = await tryRead(part);
      if (report && part.trim() !== '') expect(report.size + report.general.length).toBeGreaterThan(0);
    }),
    { numRuns: 300 },
  );
});
