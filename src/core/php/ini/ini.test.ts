import { expect, test } from 'vitest';
import { fuzz, reading } from '../../formats/fixtures/reading.ts';
import { Environment } from '../environment.ts';
import { decodeIni } from './ini.ts';

const { json, problems, sourceAt } = reading(decodeIni);

// Checked against PHP 8.2.
test.each([
  ['On', 'true'],
  ['none', 'false'],
  ['null', 'null'],
  ['"off"', '"off"'],
  ['online', '"online"'],
  ['0644', '644'],
  ['3.0', '3.0'],
  ['-1.5', '"-1.5"'],
  ['1.10 beta', '"1.1 beta"'],
  ['99999999999999999999', '"99999999999999999999"'],
  ['E_ALL & ~E_WARNING', '"32765"'],
  ['1 | 2 & 4', '"0"'],
  ['a "b" c ; note', '"abc"'],
  ['"C:\\logs\\"', '"C:\\\\logs\\\\"'],
  ["'${A}'", '"${A}"'],
  ["''", '""'],
  ['', '""'],
])('reads k = %s', (written, value) => {
  expect(json(`k = ${written}\n`)).toBe(`{"k":${value}}`);
  expect(json(`k = ${written}`)).toBe(`{"k":${value}}`);
});

test('builds sections and arrays', () => {
  const text = 'top[7] = a\r\ntop[] = b\r\n[db]\r\nold = 1\r\n[db]\r\n\tport = 1 ; why\r\nbare\r\n[__proto__]';
  expect(json(text)).toBe('{"top":{"7":"a","8":"b"},"db":{"port":1},"__proto__":[]}');
  expect(sourceAt(text, 'db', 'port')).toBe('1');
  expect(problems(text)).toContain('f:5:1: warning: [db] replaces the earlier one');
});

test('the normal scanner gives strings, and variables are filled in', () => {
  const normal = reading((source) =>
    decodeIni(source, { scanner: 'normal', environment: new Environment({ H: 'x' }) }),
  );
  expect(normal.json('a = yes\nb = null\nc = 010\nd = "${H}/y"')).toBe('{"a":"1","b":"","c":"010","d":"x/y"}');
});

test.each([
  ['a = b=c', 'f:1:6: Unexpected "="'],
  ['a = turn off', 'f:1:10: Unexpected reserved word "off"'],
  ['no = 1', 'f:1:1: "no" is a reserved word'],
  ['\n[a\nb = 1', 'f:2:1: This [ is never closed'],
  ['a = "x\nb = 1', 'f:1:5: This quote is never closed'],
  ["a = it's\nb = 1", 'f:1:7: warning: PHP silently stops reading'],
  ['a = R&D', 'warning: & is a bit operator'],
  [`a = ${'('.repeat(50_000)}`, 'nested more than 256 deep'],
])('explains fault %#', (text, message) => expect(problems(text)).toContain(message));

test('survives mutations', () =>
  fuzz(decodeIni, 'a = 1 | (2)\n[s "t"]\nb[x] = "q ${V}" \'r\' ; c\nc[] = on', '[]="\'${}()|;\\'.split('')));
