import { expect, test } from 'vitest';
import { columnOf } from '../base/column.ts';
import { memoryTree } from '../files/memory-tree.ts';
import { tracerOf } from '../source/trace.ts';
import { fixFirst } from './fix-first.ts';
import { selectRows } from './select.ts';
import { traceCauses } from './traced-causes.ts';

function tableOf(rows) {
  return {
    size: rows.length,
    base: '',
    path: columnOf(rows, ({ path = 'src/Till.php' }) => path),
    message: columnOf(rows, ({ message }) => message),
    identifier: columnOf(rows, () => null),
    weights: Uint32Array.from(rows, ({ count = 1 }) => count),
    states: [],
  };
}

const ranking = (table) => fixFirst(table, '', 9).map(({ errors, fault, symbol }) => `${errors} ${fault} ${symbol}`);
const passed = (callee, given) => `Parameter #1 $text of ${callee} expects string, ${given} given.`;
const OWN = { message: 'Method Shop\\Till::ring() has parameter $item with no type specified.' };

test.each([
  [passed('method Shop\\Printer::line()', 'int'), ['5 mismatch Shop\\Printer::line($text)']],
  [passed('class Shop\\Receipt constructor', 'int'), ['5 mismatch Shop\\Receipt::__construct($text)']],
  ['Cannot call method total() on Shop\\Order|null.', ['5 null Shop\\Order|null']],
  ['Call to an undefined method Shop\\Order::totl().', ['5 missing Shop\\Order::totl()']],
  ['Instantiated class Acme\\Pdf not found.', ['5 missing Acme\\Pdf']],
  ['Method Shop\\Till::sum() should return int but returns mixed.', ['5 mixed inside Shop\\Till::sum()']],
  // These name nothing that the project could change.
  [passed('method Shop\\Printer::line()', 'mixed'), []],
  [passed('method Shop\\Printer::line()', 'string|null'), []],
  [passed('function strlen', 'int'), []],
  [passed('method DateTime::format()', 'int'), []],
  [passed('method Acme\\Pdf::line()', 'int'), []],
  ['Cannot call method item() on DOMNodeList|null.', []],
  ['Call to deprecated method old() of class Shop\\Order.', []],
])('charges five of %j, from a baseline’s count', (message, expected) => {
  expect(ranking(tableOf([OWN, { message, count: 5 }]))).toEqual(expected);
});

const TILL = `<?php
namespace Shop;
class Till {
    public function ring($item, Printer $printer): void {
        $name = $item['name'];
        $printer->line($name);
        $printer->paper()->cut();
        $printer->paper()->feed();
        $data = json_decode('{}');
        $printer->line($data->title);
    }
}`;

test('with the source, charges mixed and null to where they enter, and the filter finds the same rows', async () => {
  const rows = [
    { ...OWN, line: 4 },
    { message: "Cannot access offset 'name' on mixed.", line: 5 },
    { message: passed('method Shop\\Printer::line()', 'mixed'), line: 6 },
    { message: 'Cannot call method cut() on Shop\\Paper|null.', line: 7 },
    { message: 'Cannot call method feed() on Shop\\Paper|null.', line: 8 },
    { message: 'Cannot access property $title on mixed.', line: 10 },
    { message: passed('method Shop\\Printer::line()', 'mixed'), line: 10 },
  ];
  const tree = memoryTree({
    'src/Till.php': TILL,
    'src/Printer.php': '<?php namespace Shop; class Printer { /** @return Paper|null */ function paper() {} }',
  });
  const table = tableOf(rows);
  const traced = await traceCauses(table, {
    tracer: tracerOf(tree),
    file: table.path,
    lines: Int32Array.from(rows, ({ line }) => line),
    locate: async (file) => file,
    pause: async () => {},
  });
  expect(ranking({ ...table, traced })).toEqual([
    '3 mixed Shop\\Till::ring($item)',
    '2 null Shop\\Printer::paper()',
    '2 mixed inside Shop\\Till::ring()',
  ]);
  expect([...selectRows({ ...table, traced }, 'cause:Shop\\Till::ring($item)').rows]).toEqual([0, 1, 2]);
});
