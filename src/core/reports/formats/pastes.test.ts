import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read, tryRead } from '../fixtures/read.ts';
import { errorsOf } from '../report.ts';
import { Unwrapper } from './unwrap.ts';

const MESSAGE =
  'Method Shop\\Cart::items() should return Shop\\Bag<int, Shop\\Item> but returns Shop\\Bag<int, Shop\\Item|null>.';
const OTHER = 'Variable $a might not be defined.';
const TICKS = '```';

test.each([
  ['a fence', `${TICKS}\n${MESSAGE}\n${TICKS}`],
  [
    'a fence with a language, amid a bug report',
    `Hello!\n\nSince 2.1 I get:\n${TICKS}text\n${MESSAGE}\n${TICKS}\nAny idea?\nThanks`,
  ],
  ['a fence on one line', TICKS + MESSAGE + TICKS],
  ['backticks', `\`${MESSAGE}\``],
  ['backticks in a sentence', `It says \`${MESSAGE}\` on \`main\`.`],
  ['backticks in a list', `- \`${MESSAGE}\``],
  ['quotation marks', `"${MESSAGE}"`],
  ['quotation marks in a sentence', `Why do I get "${MESSAGE}" here?`],
  ['a block quote', `> ${MESSAGE}`],
  ['lines wrapped by hand', MESSAGE.replace(/ (Shop\\Bag|but)/g, '\n$1')],
  [
    'lines broken before < and in a name',
    MESSAGE.replace('Bag<', 'Bag  \n         <').replace('Item>', 'It  \n         em>'),
  ],
  ["an editor's tooltip", `${MESSAGE}phpstan`],
  ["a table's wrench", `${MESSAGE} 🔧`],
])('one message in %s', async (_, text) => {
  const report = await read(text);
  expect(errorsOf(report)).toMatchObject([{ message: MESSAGE, file: null }]);
  expect(report).toMatchObject({ format: 'messages', isExtract: true });
});

test.each([
  ['a cell', `${MESSAGE}  \n         🪪  return.type  \n         💡  Read the  \n         manual.  \n`],
  ['a cell in a fence, without its indent', `${TICKS}\n${MESSAGE}\n🪪 return.type\n💡 Read the manual.\n${TICKS}`],
  ['rows with names', `${MESSAGE}\n    Tip: Read the manual.\nIdentifier: return.type`],
  ["a chat's names for the marks", `${MESSAGE}\n:identification_card: return.type\n:bulb: Read the manual.`],
])('the identifier and tip of %s', async (_, text) => {
  expect(errorsOf(await read(text))).toMatchObject([
    { message: MESSAGE, identifier: 'return.type', tip: 'Read the manual.' },
  ]);
});

test.each([
  ['as a browser copies it', `Line\tError\n12\t${MESSAGE}\n20\t${OTHER}`],
  ['with each cell on a line', `Line\tError\n12\t\n${MESSAGE}\nreturn.type\n20\t\n${OTHER}`],
  ['in Markdown', `| Line | Error |\n|---|---|\n| 12 | \`${MESSAGE.replace('|', '\\|')}\` |\n| 20 | \`${OTHER}\` |`],
])('a table of lines and errors %s', async (_, text) => {
  expect(errorsOf(await read(text))).toMatchObject([
    { line: 12, message: MESSAGE },
    { line: 20, message: OTHER },
  ]);
});

test.each([
  ["Strata's own list", `src/Cart.php\n    12  ${MESSAGE}  [return.type, inferred]\n\n1 error`],
  ['a cell from a JetBrains terminal', `${MESSAGE}\n🪪  return.type\nat src/Cart.php:12`],
  ['a fenced table without its end', `Line   src/Cart.php\n ------ ----- \n  12   ${MESSAGE}\n${TICKS}`],
  ['an annotation on GitHub', `Check failure on line 12 in src/Cart.php\n\nGitHub Actions / lint\n\n${MESSAGE}`],
])('the place in %s', async (_, text) => {
  expect(errorsOf(await read(text))).toMatchObject([{ file: 'src/Cart.php', line: 12, message: MESSAGE }]);
});

test('a notice whose path fills a line is read whole, and is not exact', async () => {
  const report = await read(
    '  Ignored error pattern #a# in path\n  /app/src/A.php\n  was not matched in reported errors.',
  );
  expect(report.message.values).toEqual([
    'Ignored error pattern #a# in path /app/src/A.php was not matched in reported errors.',
  ]);
  expect(report.lacks).toContain('exact messages');
});

test('raw lines in a fence do not pass for a whole run', async () => {
  expect((await read(`${TICKS}\n/app/a.php:1:${OTHER}\n${TICKS}\n`)).cut).toMatch(/only a part/);
});

test.each([
  'Warning: Undefined array key "id" in /app/a.php on line 3',
  ' 12/40 [▓▓▓░░░░░░]  30%',
  '..E..W 6 / 6 (100%)',
  'The list was\n[]\nafter that',
  ' [OK] No errors found. Great job - your code is shiny in style!',
  '{"totals":{"errors":0,"file_errors":3},"files":{},"errors":[]}',
  '<lint>\n<error line="3">Bad name</error>\n</lint>',
  '{"tool":"phpstan","raw":["It crashed."]}',
  'src/a.php:3:use Shop\\Cart;',
])('%j is not taken for a clean run, nor for errors', async (text) => {
  expect(await tryRead(text)).toHaveProperty('problem');
});

test('a clean run in a log does not hide the errors of another tool', async () => {
  const log = ' [OK] No errors\n\nERROR: UnusedClass - src/A.php:3:7 - Class A is never used\n';
  expect(await read(log)).toMatchObject({ tool: 'psalm', size: 1 });
});

test('a type survives a break at any place beside its brackets', () => {
  const [first, last] = [MESSAGE.indexOf('<'), MESSAGE.indexOf('>') + 1];
  fc.assert(
    fc.property(fc.integer({ min: first, max: last }), (at) => {
      const lines = [MESSAGE.slice(0, at).trimEnd(), MESSAGE.slice(at).trimStart()];
      expect(new Unwrapper([lines]).join(lines)).toBe(MESSAGE);
    }),
  );
});
