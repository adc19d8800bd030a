import fc from 'fast-check';
import { expect, test } from 'vitest';
import { damagedMessages } from './fixtures/messages.ts';
import { readMessageLines } from './message-lines.ts';
import { parse } from './words.ts';

const spell = (message) =>
  parse(message)
    .map(({ type, value }) => (type === 'common_word' ? value : `${type}[${value}]`))
    .join(' ');

test('words carry their type, value and columns, and nothing else', () => {
  expect(parse('Function slug gone.')).toStrictEqual([
    { type: 'common_word', value: 'Function', location: { startColumn: 0, endColumn: 8 } },
    { type: 'function_name', value: 'slug', location: { startColumn: 9, endColumn: 13 } },
    { type: 'common_word', value: 'gone', location: { startColumn: 14, endColumn: 18 } },
    { type: 'period', value: '.', location: { startColumn: 18, endColumn: 19 } },
  ]);
});

test.each([
  ['Function Shop\\slug() has', 'Function function_name[Shop\\slug] lparen[(] rparen[)] has'],
  ['Anonymous function should', 'Anonymous function should'],
  ['call method total() on null', 'call method method_name[total()] on null'],
  ['The method might change', 'The method might change'],
  ['Method Shop\\Cart::add() has', 'Method method_name[Shop\\Cart::add()] has'],
  [
    'Cart::$lines Cart::MAX Shop\\Cart',
    'static_property[Cart::$lines] static_constant[Cart::MAX] namespaced_name[Shop\\Cart]',
  ],
  ['#2 $qty -1.5 2-4', 'parameter_number[#2] variable_name[$qty] number[-1.5] number[2] number[-4]'],
  ['array{a?: 1, ...}', 'array lbrace[{] a question[?] colon[:] number[1] comma[,] ellipsis[...] rbrace[}]'],
  ['A&B|int[]', 'A ampersand[&] B pipe[|] int lbracket[[] rbracket[]]'],
  [`"+" 'a b'`, `double_quoted_string["+"] single_quoted_string['a b']`],
])('agrees with phpstan-error-parser on %s', (message, words) => expect(spell(message)).toBe(words));

test.each([
  ['Use -> instead. Or ?->', 'Use arrow[->] instead period[.] Or arrow[?->]'],
  ['$a->b->c()', 'variable_name[$a] arrow[->] property_name[b] arrow[->] method_name[c()]'],
  ['through static::.', 'through static_keyword[static::] period[.]'],
  ['static::make() Cart::class', 'method_name[static::make()] static_constant[Cart::class]'],
  ['Method Box<int>::get()', 'Method Box langle[<] int rangle[>] double_colon[::] method_name[get()]'],
  ['non-empty-list Base64 Größe $_GET', 'non-empty-list Base64 Größe variable_name[$_GET]'],
  ['@phpstan-assert-if-true', 'doc_tag[@phpstan-assert-if-true]'],
  ["it's not, it's 'o\\'k'", "it's not comma[,] it's single_quoted_string['o\\'k']"],
  ["'Shop\\' is", "single_quoted_string['Shop\\'] is"],
  ['=== !== 1.0E+25 ~', 'symbol[===] symbol[!==] number[1.0E+25] symbol[~]'],
  ['class@anonymous/src/a b.php:7::run()', 'method_name[class@anonymous/src/a b.php:7::run()]'],
  ['Unused Cart::clear', 'Unused method_name[Cart::clear]'],
  [' \n', ''],
])('goes beyond it on %s', (message, words) => expect(spell(message)).toBe(words));

test('every character but white space is in exactly one word', () => {
  fc.assert(
    fc.property(fc.oneof(damagedMessages, fc.string({ unit: 'binary' })), (message) => {
      let end = 0;
      for (const { value, location } of parse(message)) {
        expect(location.startColumn).toBeGreaterThanOrEqual(end);
        expect(message.slice(end, location.startColumn).trim()).toBe('');
        expect(value).toBe(message.slice(location.startColumn, (end = location.endColumn)));
        expect(value).not.toBe('');
      }
      expect(message.slice(end).trim()).toBe('');
    }),
    { numRuns: 500 },
  );
});

test('JSON lines are read with any line ends, and a bad one is located', () => {
  expect(readMessageLines('-', '{"message":"a","tip":"b"}\r\n\r\n{"message":""}').messages).toEqual([
    { message: 'a', identifier: null, tip: 'b' },
    { message: '', identifier: null, tip: null },
  ]);
  for (const bad of ['text', 'null', '{"message":1}']) {
    expect(readMessageLines('in.jsonl', `{"message":"a"}\n${bad}`).problems).toMatchObject([
      { file: 'in.jsonl', line: 2 },
    ]);
  }
});
