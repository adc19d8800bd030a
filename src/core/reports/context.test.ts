import { expect, test } from 'vitest';
import { joinContext } from './context.ts';
import { readReport } from './read-report.ts';

test.each([
  'class Shop\\Order',
  'anonymous class',
  'class@anonymous/Shop/Cart.php:7',
  'Countable@anonymous/Cart.php:7',
])('the context "%s" is read from a table and written back as it was', async (context) => {
  const place = `src/Trait.php (in context of ${context})`;
  const rule = ` ------ ${'-'.repeat(80)}`;
  const table = [
    rule,
    `  Line   ${place}`,
    rule,
    '  3      Undefined variable: $a',
    rule,
    '',
    ' [ERROR] Found 1 error',
  ];
  const { report } = await readReport(new TextEncoder().encode(table.join('\n')), { name: 'table.txt' });
  expect(joinContext(report.file.values[0], report.context.values[report.context.codes[0]])).toBe(place);
});
