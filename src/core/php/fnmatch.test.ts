import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileFnmatch, hasWildcard } from './fnmatch.ts';

test.each([
  ['/app/src/*', '/app/src/Billing/Invoice.php', true],
  ['/app/src/*.php', '/app/src/a.phtml', false],
  ['/app/**/Test.php', '/app/Test.php', false],
  ['/app/**/Test.php', '/app/a/b/Test.php', true],
  ['*/Legacy/*', '/app/legacy/a.php', false],
  ['/app/v?.php', '/app/v1.php', true],
  ['/app/v?.php', '/app/vé.php', false],
  ['/app/v??.php', '/app/vé.php', true],
  ['/app/{a,b}.php', '/app/a.php', false],
  ['[a-c]', 'b', true],
  ['[!a-c]', 'b', false],
  ['[^a-c]', 'd', true],
  ['[]a]', ']', true],
  ['[a-]', '-', true],
  ['[[:digit:]]x', '7x', true],
  ['[[:nope:]]', 'n', false],
  ['[ab', '[ab', true],
  ['a\\*', 'a*', true],
  ['a\\*', 'ab', false],
  ['a\\', 'a\\', false],
  ['*', '', true],
])('%s against %s is %s', (pattern, path, fits) => {
  expect(compileFnmatch(pattern)(path)).toBe(fits);
});

test('takes Windows paths with the flags that PHPStan uses there', () => {
  expect(compileFnmatch('C:\\App\\*', { noEscape: true, caseFold: true })('c:\\app\\a.php')).toBe(true);
  expect(compileFnmatch('C:\\App\\*', { noEscape: true })('c:\\app\\a.php')).toBe(false);
});

test('many stars do not make it hang', () => {
  expect(compileFnmatch(`${'*a'.repeat(200)}b`)('a'.repeat(2000))).toBe(false);
});

test('agrees with a regular expression on stars and question marks', () => {
  const text = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 8 });
  fc.assert(
    fc.property(text(['a', 'b', '/', '*', '?']), text(['a', 'b', '/']), (pattern, path) => {
      const expression = new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`);
      expect(compileFnmatch(pattern)(path)).toBe(expression.test(path));
    }),
    { numRuns: 1000 },
  );
});

test('a closing bracket alone makes a path a pattern', () => {
  expect(['a*', 'a?', 'a[', 'a]', 'a{b}'].map(hasWildcard)).toEqual([true, true, true, true, false]);
});
