import { expect, test } from 'vitest';
import { run, show, shown } from './fixtures/evaluate.ts';

test.each([
  ["return [<<<'T'\na\n\nb\nT\n    , 1];", "['a\n\nb', 1]"],
  ["return [<<<'T'\n  a\n  T  , <<<'T'\nT\n];", "['a', '']"],
  ['$x = 1; return [<<<T\n  a $x\n T\n      , 2];', "[' a 1', 2]"],
  ["namespace A; enum S: string { case B = 'b'; } return S::from('b')->name;", "'B'"],
  ["namespace A; enum N: int { case B = 2; } return N::tryFrom('2')->name;", "'B'"],
  ['$a = 1; return $a + $a++;', '3'],
  ['$a = 1; return $a + $a + $a++;', '3'],
  ["return 'a' . 'b' |> strtoupper(...) |> strlen(...);", '2'],
  ["return [Safe\\parse_url('//h', PHP_URL_HOST), Safe\\realpath('/app/gone')];", "['h', ?]"],
])('%j', async (code, value) => expect(await shown(code)).toBe(value));

test.each([
  [80200, '[[-5: 1, 0: 2], [-5: 1, -4: 2]]'],
  [80300, '[[-5: 1, -4: 2], [-5: 1, -4: 2]]'],
])('PHP %i appends after a negative key', async (phpVersionId, value) => {
  const code = '$a = []; $a[-5] = $b[-5] = 1; $a[] = $b[] = 2; return [$a, $b];';
  expect(await shown(code, {}, { phpVersionId })).toBe(value);
});

test('a fault of the evaluator makes one value unknown', async () => {
  const functions = {
    faulty: () => {
      throw new TypeError('undefined is not an object');
    },
  };
  const { root, problems } = await run('return [1, faulty(), 3];', {}, { functions });
  expect([show(root), problems]).toEqual(['[1, ?, 3]', []]);
});

test.each([
  ['return [1, 1 % 0];', '[1, ?]', 1],
  ['$a = null ?? throw new Exception(); return [1, $a];', '[1, ?]', 1],
  ['try { $a = 1 % 0; } catch (Error) { $a = 2; } return [$a];', '[2]', 0],
  ['throw new Exception(); return [1];', null, 1],
])('a file that goes on after errors: %s', async (code, value, errors) => {
  const { root, problems } = await run(code, {}, { goesOnAfterErrors: true });
  expect([root && show(root), problems.length]).toEqual([value, errors]);
});
