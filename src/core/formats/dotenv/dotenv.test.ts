import { describe, expect, test } from 'vitest';
import { Environment } from '../../php/environment.ts';
import { ArrayBuilder } from '../../tree/build.ts';
import { fuzz, reading } from '../fixtures/reading.ts';
import { decodeDotenv } from './phpdotenv.ts';
import { readSymfonyDotenv } from './symfony.ts';

function decodeSymfony(source) {
  const environment = new Environment();
  const problems = readSymfonyDotenv(source, environment);
  const values = environment.assignments.reduce((all, { name, value }) => all.set(name, value), new ArrayBuilder());
  return { root: values.build({ source, start: 0, end: 0 }), problems };
}

const laravel = reading(decodeDotenv);
const symfony = reading(decodeSymfony);

// Checked against both libraries. Null is a refusal.
test.each([
  ['a#b', 'a', 'a#b'],
  ['a #b', 'a', 'a'],
  ['$A/${A}', '$A/1', '1/1'],
  ['${U}', '${U}', ''],
  ['${U:-x}', '${U:-x}', 'x'],
  ["'${A}'", '${A}', '${A}'],
  ['"\\${A}\\n"', '${A}\n', '${A}\n'],
  ['"a\r\nb"', 'a\nb', 'a\nb'],
  ['"a"\'b\'', null, 'ab'],
  ['"\\d"', null, '\\d'],
  [' a', 'a', null],
  ["it's", "it's", null],
  ['a b', null, null],
])('B=%s', (written, ...expected) => {
  [laravel, symfony].forEach(({ json, problems }, index) => {
    const text = `A=1\nB=${written}\n`;
    if (expected[index] === null) expect(problems(text)).toMatch(/^f:2:\d+: (?!warning)/);
    else expect(JSON.parse(json(text)).B).toBe(expected[index]);
  });
});

test('phpdotenv warns of what it silently loses', () => {
  expect(laravel.json('A=1\nB="x\nC=3')).toBe('{"A":"1"}');
  expect(laravel.problems('A=1\nB="x\nC=3')).toContain('f:2:3: warning: This quote is never closed');
  expect(laravel.problems('PASS=ab#cd')).toContain('f:1:8: warning: This # starts a comment');
});

test('a shell command is never run', () => {
  expect(symfony.json('A=$(hostname)\nB=x$A')).toBe('{"A":{"$unknown":"$(hostname)"},"B":{"$unknown":"x$A"}}');
});

describe.each([
  ['phpdotenv', laravel, decodeDotenv],
  ['Symfony', symfony, decodeSymfony],
])('%s', (_name, { problems, sourceAt }, reader) => {
  test('locates values', () => expect(sourceAt('# c\r\nexport AB="x y" # d\r\n', 'AB')).toBe('"x y"'));

  test('reports every bad line, and repeats no value', () => {
    const report = problems('A=top secret\nB=1\nC-D=2');
    expect(report.split('\n').map((line) => line.slice(0, 3))).toEqual(['f:1', 'f:3']);
    expect(report).not.toContain('secret');
  });

  test('stops values that double without end', () => {
    expect(problems(`A=xx\n${'A=${A}${A}\n'.repeat(64)}`)).toContain('which is the limit');
  });

  test('survives mutations', () =>
    fuzz(reader, 'A=1 # c\nexport B="x ${A}\\n\ny"\nC=\'z\'\nD=${U:-u}$A', '"\'\\$#={}()'.split('')));
});
