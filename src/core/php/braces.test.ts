import { expect, test } from 'vitest';
import { expandBraces } from './braces.ts';

test.each([
  ['{{,*.}global,{,*.}local}.php', ['global.php', '*.global.php', 'local.php', '*.local.php']],
  ['{a,b}/{c,d}', ['a/c', 'a/d', 'b/c', 'b/d']],
  ['a{b', ['a{b']],
  ['a}b', ['a}b']],
])('%s expands as GLOB_BRACE does', (pattern, alternatives) => {
  expect([...expandBraces(pattern)]).toEqual(alternatives);
});
