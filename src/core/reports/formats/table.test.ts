import { expect, test } from 'vitest';
import { read } from '../fixtures/read.ts';
import { errorsOf } from '../report.ts';

const RULE = ' ------ ------------------------------ \n';
const table = (rows, count = 1) =>
  `${RULE}  Line   src/A.php\n${RULE}${rows}\n${RULE}\n [ERROR] Found ${count} errors\n`;
const MESSAGE = 'Variable $a might not be defined.';

test.each([
  ["VS Code's line cell", `  :12    ${MESSAGE}\n         🪪  variable.undefined`],
  ["JetBrains' row", `  12     ${MESSAGE}\n         🪪  variable.undefined\n         at src/A.php:12`],
  [
    'an editor link',
    `  12     ${MESSAGE}\n         🪪  variable.undefined\n         ✏️  \x1b]8;;phpstorm://open?file=A\x1b\\src/A.php\x1b]8;;\x1b\\`,
  ],
  [
    "JetBrains' row, wrapped",
    `  12     ${MESSAGE}\n         🪪  variable.undefined\n         at\n         src/A.p\n         hp:12`,
  ],
  ['a broken identifier', `  12     ${MESSAGE}\n         🪪  variable.und\n         efined`],
  ['a broken mark', `  12     ${MESSAGE}\n         \ufffd\n         \ufffd\ufffd  variable.undefined`],
  ['colours', `  \x1b[32m12\x1b[39m     ${MESSAGE}\n         🪪 variable.undefined`],
  ["a Windows console's emoji", `  12     ${MESSAGE}\n         ≡ƒ¬¬  variable.undefined`],
])('reads %s', async (_, rows) => {
  expect(errorsOf(await read(table(rows)))).toMatchObject([
    { file: 'src/A.php', line: 12, message: MESSAGE, identifier: 'variable.undefined', tip: null },
  ]);
});

test('reads a non-ignorable identifier, and several tips as JSON has them', async () => {
  const rows = `  3      ${MESSAGE}\n         🪪  a.b (non-ignorable)\n         💡  First.\n         💡  Second.`;
  expect(errorsOf(await read(table(rows)))).toMatchObject([
    { identifier: 'a.b', ignorable: false, tip: '• First.\n• Second.' },
  ]);
});

test('tells apart errors that have no line', async () => {
  const unmatched = (name) => `         Ignored error pattern #${name}# was not\n         matched in reported errors.`;
  const report = await read(table(`${unmatched('a')}\n${unmatched('b')}\n  -1     ${MESSAGE}`, 3));
  expect(errorsOf(report).map(({ line }) => line)).toEqual([null, null, -1]);
  expect(report.cut).toBeNull();
});

test("the closing line may have the label of GitHub's log page", async () => {
  const text = table(`  12     ${MESSAGE}`).replace(' [ERROR]', 'Error:  [ERROR]');
  expect(await read(text)).toMatchObject({ size: 1, cut: null });
});

test('warnings are not errors', async () => {
  const rule = ' -- ---------- \n';
  const report = await read(`${rule}     Warning\n${rule}     Old option.\n${rule}\n [WARNING] Found 1 warning\n`);
  expect(report).toMatchObject({ size: 0, general: [], cut: null });
});

test('reads one row copied from a table', async () => {
  expect(errorsOf(await read(`  12     ${MESSAGE}\n         🪪  variable.undefined`))).toMatchObject([
    { file: null, line: 12, message: MESSAGE, identifier: 'variable.undefined' },
  ]);
});

test('says how many errors are missing from the middle', async () => {
  expect((await read(table(`  12     ${MESSAGE}`, 40))).cut).toBe('PHPStan found 40 errors, but the text holds 1.');
});

test('reads a wrapped (non-ignorable), and a wrapped link that follows the message itself', async () => {
  const rows = `  3      ${MESSAGE}\n         🪪  a.b\n         (non-ignorable)\n  4      ${MESSAGE}\n         at\n         src/A.php:4`;
  expect(errorsOf(await read(table(rows, 2)))).toMatchObject([
    { identifier: 'a.b', ignorable: false },
    { message: MESSAGE },
  ]);
});

test('tells apart general errors of any wording, and keeps a crash in one piece', async () => {
  const rule = ' -- ---------- \n';
  const rows = ['One rule failed.', 'Another did too.', 'Internal error: no.', 'Run it again.'];
  const text = `${rule}     Error\n${rule}${rows.map((row) => `     ${row}\n`).join('')}${rule}\n [ERROR] Found 3 errors\n`;
  expect((await read(text)).general).toEqual([
    rows[0],
    rows[1],
    expect.stringMatching(/^Internal .*\sRun it again\.$/),
  ]);
});
