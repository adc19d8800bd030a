import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../files/source.ts';
import { decodeCsv, readCells } from './csv.ts';
import { fuzz, reading } from './fixtures/reading.ts';

const { json, problems, sourceAt } = reading(decodeCsv);

test.each([
  'zone,rate\nnorth,"3,20"',
  'zone;rate\r\nnorth;3,20\r\n;\r\n',
  'zone\trate\nnorth\t3,20\n',
  'sep=;\nzone;rate\nnorth;3,20',
  '\nzone, rate\n\nnorth, "3,20"\n',
])('reads %j', (text) => expect(json(text)).toBe('[{"zone":"north","rate":"3,20"}]'));

test('names cells beyond the header, and locates them', () => {
  expect(json('a\n1,2')).toBe('[{"a":"1","column_1":"2"}]');
  expect(sourceAt('a,b\n"x\ny",z', 0, 'b')).toBe('z');
});

test('warns of what loses data', () => {
  expect(problems('Title\na,b')).toContain('f:2:3: warning: This cell has no column');
  expect(problems('a,a\n1,2')).toContain('f:1:3: warning: Two columns are named "a"');
  expect(problems('a\n"1\n2')).toContain('f:2:1: warning: This quote is never closed');
});

test('reads back any quoted cells', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '"', ',', '\n', ' ') });
  fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 }), (rows) => {
      const text = rows.map((row) => row.map((each) => `"${each.replaceAll('"', '""')}"`).join(',')).join('\n');
      expect(readCells(new Source('f', text), ',').rows.map((row) => row.map((each) => each.text))).toEqual(rows);
    }),
  );
});

test('survives mutations', () => fuzz(decodeCsv, 'a;b\n1;"x ""y"""\r\n2;3', ['"', ',', ';']));
