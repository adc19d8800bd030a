import { describe, expect, test } from 'vitest';
import { run, shown } from './fixtures/evaluate.ts';

// Every value and refusal here is the one that PHP 8.2 gives.

const cases = (table) => test.each(table)('%s', async (code, expected) => expect(await shown(code)).toBe(expected));

describe('the language', () =>
  cases([
    [
      "[(int) 1.9 ** 2, 7 ?: 2 and 0, 1 ?: 7 xor 1, -2 ** 2 . '', !0 == 2, @$u ?? 3]",
      "[3, false, false, '-4', true, 3]",
    ],
    [
      "[var_export(1e15, true), json_encode(1e17), (float) '-0', abs(-0.0)]",
      "['1000000000000000.0', '1.0e+17', -0.0, 0.0]",
    ],
    ['$a = [-1 => 3]; return "$a[-1]";', "'3'"],
    ['$i = 0; $a = [5, 6]; $a[$i++] += 1; $b[$i++] = $i++; return [$a, $b, $i];', '[[6, 6], [1: 2], 3]'],
    ['function f() { try { return 1; } finally { return 2; } } return f();', '2'],
    ['foreach ([1] as $i) { try { continue; } finally { $a = 1; } } return $a;', '1'],
    [
      'try { try { 1 % 0; } catch (Exception) { $a = 1; } finally { $b = 2; } } catch (TypeError) { $a = 3; } catch (ArithmeticError) { $a = 4; } return [$a, $b];',
      '[4, 2]',
    ],
    [
      'function f($a, $b = 2, ...$c) { return [$a, $b, $c]; } return [f(b: 1, a: 3), f(1, 2, x: 3)];',
      '[[3, 1, []], [1, 2, [x: 3]]]',
    ],
    ["[(fn (int|string $a) => $a)(2.0), (fn (?float $a) => $a)('1'), (fn (string|bool $a) => $a)(1)]", "[2, 1.0, '1']"],
    [
      "declare(strict_types=1); return [sqrt(4), array_map('strlen', [12]), str_pad(length: 2, string: 'a')];",
      "[2.0, [2], 'a ']",
    ],
    [
      "enum E: string { case A = 'a'; case B = 'b'; const X = self::B; function up() { return strtoupper($this->value); } } return [E::A->name, E::X->value, E::from('b')->up(), E::tryFrom('z'), array_column(E::cases(), 'value'), E::X === E::B, E::A == E::B, E::A instanceof UnitEnum, json_encode(E::A)];",
      "['A', 'b', 'B', null, ['a', 'b'], true, false, true, '\"a\"']",
    ],
    [
      "interface I { const A = 1; } class P { const B = 2; static function f() { return [self::B, static::B]; } } class C extends P implements I { const B = parent::B + 3; } return [C::A, C::f(), array_map('P::f', [0])];",
      '[1, [2, 5], [[2, 2]]]',
    ],
  ]));

describe('functions', () =>
  cases([
    [
      "[strcmp('z', 'b'), strncasecmp('ABx', 'aby', 2), strrpos('abab', 'a', -3), strripos('aB', 'b'), strrchr('a/b/c', '/'), mb_strpos('ééa', 'a')]",
      "[24, 0, 0, 1, '/c', 2]",
    ],
    [
      "[str_ireplace('A', 'x', 'aAb', $n), $n, substr_replace('abcd', '-', 1, -1), mb_str_split('éa'), implode([1, 2], null), ctype_alpha('aB')]",
      "['xxb', 2, 'a-d', ['é', 'a'], '12', true]",
    ],
    [
      "[md5('é'), md5(str_repeat('a', 120)), sha1('a'), crc32('a'), hash('crc32b', 'b')]",
      "['66ddcd97cfdeabb2f6fb8a999b4bc76f', '5f61c0ccad4cac44c75ff505e1f1e537', '86f7e437faa5a7fce15d1ddcb9eaeaea377667b8', 3904355907, '71beeff9']",
    ],
    [
      "[http_build_query(['a' => [1, 'b c'], 'n' => null, 0 => false], 'p'), serialize([1.0, 'é' => null]), htmlspecialchars('<\"&')]",
      "['a%5B0%5D=1&a%5B1%5D=b+c&p0=0', 'a:2:{i:0;d:1;s:2:\"é\";N;}', '&lt;&quot;&amp;']",
    ],
    [
      "var_export([1, 'a' => [1.0, null]], true)",
      "'array (\n  0 => 1,\n  'a' => \n  array (\n    0 => 1.0,\n    1 => NULL,\n  ),\n)'",
    ],
    [
      "[str_getcsv('a, b,\"c,\"\"d\"\"\",'), str_getcsv(''), preg_split('/\\s*,\\s*/', 'a , b,,c', 3), preg_split('/(-)/', 'a--b', -1, PREG_SPLIT_NO_EMPTY | PREG_SPLIT_DELIM_CAPTURE)]",
      "[['a', ' b', 'c,\"d\"', ''], [null], ['a', 'b', ',c'], ['a', '-', '-', 'b']]",
    ],
    [
      "[preg_replace_callback('/_(\\w)/', fn ($m) => strtoupper($m[1]), 'a_b_c'), preg_grep('/a/', ['a', 'b'], PREG_GREP_INVERT)]",
      "['aBC', [1: 'b']]",
    ],
    [
      "$a = $b = $c = ['x10', 'X9', 'x2']; usort($a, fn ($p, $q) => strlen($p) - strlen($q)); sort($b, SORT_STRING); natcasesort($c); return [$a, $b, $c];",
      "[['X9', 'x2', 'x10'], ['X9', 'x10', 'x2'], [2: 'x2', 'X9', 0: 'x10']]",
    ],
    [
      "$a = [1, 2, 'k' => 3]; return [array_splice($a, 1, 1, ['x', 'y']), $a, key($a), current($a)];",
      "[[2], [1, 'x', 'y', k: 3], 0, 1]",
    ],
    [
      "[array_flip([1.5, 'a', null]), array_count_values([1, '1', 'a']), array_pad([1], -2, 0), array_change_key_case(['A' => 1]), array_diff_assoc([1, 2], [1, 1])]",
      '[[a: 1], [1: 2, a: 1], [0, 1], [a: 1], [1: 2]]',
    ],
    [
      "[array_sum([1, [2], 'a', '3']), intdiv(7, 2.0), count([1, [2]], COUNT_RECURSIVE), array_map(null, [1], [2]), array_unique([[1], [1]], SORT_REGULAR), intval('ff', 16)]",
      '[4, 3, 3, [[1, 2]], [[1]], 255]',
    ],
    [
      "[filter_var('11', FILTER_VALIDATE_INT, ['options' => ['max_range' => 10, 'default' => 3]]), filter_var('https://a.io/b', FILTER_VALIDATE_URL), filter_var('a', FILTER_VALIDATE_EMAIL), filter_var('1.2.3.256', FILTER_VALIDATE_IP)]",
      "[3, 'https://a.io/b', false, false]",
    ],
    [
      "[preg_match_all('/(?<n>[a-z])(\\d)?/', 'a1b', $m), $m, preg_match_all('/a(b)?/', 'aab', $s, PREG_SET_ORDER), $s]",
      "[2, [['a1', 'b'], n: ['a', 'b'], 1: ['a', 'b'], 2: ['1', '']], 2, [['a'], ['ab', 'b']]]",
    ],
    [
      "putenv('A=1=2'); putenv('B'); $_ENV['C'] = 3; return [getenv('A'), getenv('B'), $_ENV['C']];",
      "['1=2', false, 3]",
    ],
    [
      "[sprintf('%.2f %.0f %.1f %.2f %.1e', 2.675, 2.5, 0.75, -0.001, 125), number_format(2.675, 2), 1234567 * 9007199254740993, 1 ** NAN]",
      "['2.67 2 0.8 -0.00 1.2e+2', '2.68', 1.1119990962327822E+22, 1.0]",
    ],
    ['[round(0.35 * 3, 1), round(1.955, 2)]', '[1.1, 1.96]'],
  ]));

describe('refusals', () => {
  test.each([
    ['1 ? 2 : 0 ? 3 : 4', 'brackets'],
    ['1 == 1 == 1', 'brackets'],
    ['[1_]', 'numeric literal'],
    ['"\\u{}"', 'code point'],
    ['(real) 1', 'removed'],
    ["$s = 'a'; return $s{0};", 'removed'],
    ['isset(1 + 1)', 'only variables'],
    ['$a = 1; declare(strict_types=1);', 'very first'],
    ['$a = 1; namespace A;', 'before any other'],
    ['use A\\B; use C\\B;', 'twice'],
    ["declare(strict_types=1); return explode(',', getenv('X'));", 'declares strict_types'],
    ["strlen('a', 'b')", 'too many'],
    ["strpos('a', 'a', 2)", 'outside the string'],
    ['range(1, 2, 5)', 'step'],
    ['(fn (): int => null)()', 'return value'],
    ['enum E: int { case A = 1; } return E::from(2);', 'No case'],
    ['try { 1 / 0; } catch (Exception) { return 1; }', 'Division by zero'],
    ["env('A')", 'not defined'],
  ])('%s', async (code, cause) => {
    expect(await run(/;\s*}?$/.test(code) ? code : `return ${code};`, {}, { readVariable: () => null })).toMatchObject({
      root: null,
      problems: [{ line: 1, message: expect.stringContaining(cause) }],
    });
  });
});
