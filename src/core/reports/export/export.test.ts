import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixture, read } from '../fixtures/read.ts';
import { errorsOf } from '../report.ts';
import { toCsv } from './csv.ts';
import { toDigest } from './digest.ts';
import { toMarkdown } from './markdown.ts';
import { toPhpstanJson } from './phpstan-json.ts';

const ROWS = [
  { file: 'src/A.php', line: 3, message: 'PHPDoc tag @var has <b>`x`</b>:\nsecond line', identifier: 'a.b' },
  { file: 'src/A.php', line: null, message: 'Twice.', identifier: null, count: 2 },
  { file: null, line: null, message: 'General.', identifier: null, state: 'new' },
];

test('Markdown sets all that came from the report as code', () => {
  expect(toMarkdown(ROWS).split('\n')).toEqual([
    '### 3 errors',
    '',
    '**`src/A.php`**',
    '',
    '- Line 3: `` PHPDoc tag @var has <b>`x`</b>: second line `` (`a.b`)',
    '- `Twice.` (2 times)',
    '',
    '**No file**',
    '',
    '- **new** `General.`',
    '',
  ]);
});

test('the digest says how many rows it left out', () => {
  expect(toDigest(ROWS, { max: 1, noun: 'entry' })).toBe(
    '3 entries\n\nsrc/A.php\n  3: PHPDoc tag @var has <b>`x`</b>: second line [a.b]\n\n2 more entries left out.\n',
  );
  expect(toDigest(Array(31).fill(ROWS[0]))).toMatch(/\n1 more error left out\.\n$/);
});

test('a digest is never over 10,000 characters, nor Markdown over what a comment takes', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5000), { maxLength: 120, size: 'max' }), (lengths) => {
      const rows = lengths.map((length, i) => ({
        file: `${i}.php`,
        line: i,
        message: 'x'.repeat(length),
        identifier: null,
      }));
      const digest = toDigest(rows, { max: 1000 });
      expect(digest.length).toBeLessThanOrEqual(10_000);
      expect((digest.match(/\.php$/gm)?.length ?? 0) + Number(/(\d+) more/.exec(digest)?.[1] ?? 0)).toBe(rows.length);
      expect(toMarkdown(rows).length).toBeLessThan(65_536);
    }),
  );
});

test('a CSV cell reads back, and is never a formula', () => {
  const text = fc.string({
    unit: fc.constantFrom('=', '+', '-', '@', ' ', '\t', '\n', '"', ',', ';', 'a'),
    minLength: 1,
  });
  fc.assert(
    fc.property(text, (message) => {
      const csv = toCsv([{ file: message, line: -1, message, identifier: null }]);
      const shape = /^"file","line","message","identifier"\r\n"((?:[^"]|"")*)",-1,"\1",\r\n$/;
      const cell = shape.exec(csv)[1].replaceAll('""', '"');
      expect(cell).not.toMatch(/^\s*[=+\-@]/);
      expect(cell.replace(/^'/, '')).toBe(message);
    }),
  );
});

test("PHPStan's JSON is written as PHPStan wrote it", async () => {
  const report = await read(fixture('json'));
  expect(JSON.stringify(toPhpstanJson(errorsOf(report), report.general))).toBe(fixture('json'));
});
