import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run, shown } from '../fixtures/evaluate.ts';
import { LIBRARY } from './index.ts';

test.each([
  ["[explode(',', 'a,b,c', 2), explode(',', 'a,b,c', -1), explode(',', '')]", "[['a', 'b,c'], ['a', 'b'], ['']]"],
  [
    "[implode('-', [1, true, null, 1.5]), trim('abcxa', 'a..c'), rtrim(' a '), ltrim('//a', '/')]",
    "['1-1--1.5', 'x', ' a', 'a']",
  ],
  [
    "[strlen('é'), mb_strlen('é'), strtoupper('aé'), mb_strtoupper('aé'), ucwords('a b-c'), ucfirst('ab')]",
    "[2, 1, 'Aé', 'AÉ', 'A B-c', 'Ab']",
  ],
  [
    "[substr('abcd', -3, 2), substr('abcd', 1, -1), substr('a', 5), substr('é', 1), mb_substr('éa', 1)]",
    "['bc', 'bc', '', ?, 'a']",
  ],
  [
    "[strpos('éa', 'a'), strpos('a', 'b'), stripos('aB', 'b'), strrpos('aa', 'a'), strstr('a@b', '@', true)]",
    "[2, false, 1, 1, 'a']",
  ],
  [
    "[str_replace(['a', 'b'], ['b', '$&'], 'ab'), strtr('abc', ['a' => 'b', 'ab' => 'x']), strtr('ab', 'ab', 'ba')]",
    "['$&$&', 'xc', 'ba']",
  ],
  [
    "[str_pad('5', 3, '0', STR_PAD_LEFT), str_pad('a', 4, '-', STR_PAD_BOTH), str_repeat('ab', 2), str_split('abc', 2)]",
    "['005', '-a--', 'abab', ['ab', 'c']]",
  ],
  [
    "sprintf('%2$s %1$05d %1$+d %3$.2f %3$\\'*7.1f|%2$-3s|%4$x %4$b %%', -42, 'a', 1.005, 255)",
    "'a -0042 -42 1.00 ****1.0|a  |ff 11111111 %'",
  ],
  [
    "[number_format(1234567.891, 2), number_format(-1234.5), number_format(1000, 1, ',', '.'), octdec('755')]",
    "['1,234,567.89', '-1,235', '1.000,0', 493]",
  ],
  [
    "[round(2.5), round(-1.955, 2), round(1234, -2), floor(-1.5), abs(-3), intdiv(-7, 2), max(1, '5', 3), min([2, 1]), array_sum([1, '2.5'])]",
    "[3.0, -1.96, 1200.0, -2.0, 3, -3, '5', 1, 3.5]",
  ],
  ["[range(3, 1), range('a', 'e', 2), range(0, 1, 0.5)]", "[[3, 2, 1], ['a', 'c', 'e'], [0.0, 0.5, 1.0]]"],
  [
    "array_merge_recursive(['a' => 1, 'b' => [1], 5 => 0], ['a' => ['k' => 2], 'b' => 2, 5 => 1])",
    '[a: [1, k: 2], b: [1, 2], 0: 0, 1: 1]',
  ],
  ["array_replace_recursive(['a' => [1, 2], 'b' => [1]], ['a' => [1 => 3], 'b' => 0])", '[a: [1, 3], b: 0]'],
  [
    "[array_slice(['a', 'k' => 'b', 'c'], 1), array_reverse([1, 2], true), array_unique([1, '1', 2]), array_chunk([1, 2, 3], 2)]",
    "[[k: 'b', 0: 'c'], [1: 2, 0: 1], [1, 2: 2], [[1, 2], [3]]]",
  ],
  [
    "[array_flip(['a']), array_combine(['a'], [1]), array_fill_keys(['a'], 0), array_column([['i' => 7, 'n' => 'x']], 'n', 'i')]",
    "[[a: 0], [a: 1], [a: 0], [7: 'x']]",
  ],
  [
    "[array_diff([1, 2], ['1']), array_intersect_key(['a' => 1, 'b' => 2], ['b' => 0]), array_keys([1, 2, '1'], 1)]",
    '[[1: 2], [b: 2], [0, 2]]',
  ],
  [
    "[in_array('1', [1]), in_array('1', [1], strict: true), array_search(2, ['a' => 2]), array_key_exists('a', ['a' => null])]",
    "[true, false, 'a', true]",
  ],
  [
    "[array_map('trim', ['k' => ' a']), array_map(fn ($a, $b) => $a . $b, [1], [2]), array_map(intval(...), ['3'])]",
    "[[k: 'a'], ['12'], [3]]",
  ],
  [
    "[array_filter(['a' => 1, 'b' => 2], fn ($k) => $k > 'a', ARRAY_FILTER_USE_KEY), array_reduce([1, 2], fn ($c, $n) => $c + $n, 4)]",
    '[[b: 2], 7]',
  ],
  [
    "$a = $b = ['y' => 2, 'x' => 10]; rsort($a); ksort($b); array_push($a, 1); array_unshift($a, 0); return [array_pop($a), $a, $b];",
    '[1, [0, 10, 2], [x: 10, y: 2]]',
  ],
  ["$a = 1; extract(['b' => 2]); return compact('a', 'b');", '[a: 1, b: 2]'],
  [
    "[filter_var('Yes', FILTER_VALIDATE_BOOL), filter_var('x', FILTER_VALIDATE_BOOL, FILTER_NULL_ON_FAILURE), filter_var('08', FILTER_VALIDATE_INT), filter_var('a:b', FILTER_VALIDATE_URL)]",
    '[true, null, false, ?]',
  ],
  [
    "[is_numeric('1e3 '), is_numeric('0x1'), gettype(1.0), get_debug_type([]), intval('12a')]",
    "[true, false, 'double', 'array', 12]",
  ],
  [
    "[version_compare('1.10', '1.9'), version_compare('1.0-RC1', '1.0'), version_compare('1.0', '1.0.0'), version_compare(PHP_VERSION, '8.3', '>=')]",
    '[1, -1, -1, true]',
  ],
  ["json_encode(['a' => [1.0, 'é/'], 'b' => (object) []])", `'{"a":[1,"\\u00e9\\/"],"b":{}}'`],
  [
    `[json_decode('{"2": 1.0, "1": []}', true), json_decode('{"a": 1}')->a, json_decode('{')]`,
    '[[2: 1.0, []], 1, null]',
  ],
  [
    "[base64_decode(base64_encode('é')), urlencode('a b~é'), rawurlencode('a b~'), urldecode('a+%C3%A9')]",
    "['é', 'a+b%7E%C3%A9', 'a%20b~', 'a é']",
  ],
  [
    "parse_url('pg://u:p:@w@[::1]:5432/d?q#f')",
    "[scheme: 'pg', host: '[::1]', port: 5432, user: 'u', pass: 'p:@w', path: '/d', query: 'q', fragment: 'f']",
  ],
  [
    "[parse_url('h:80'), parse_url('a.b/c'), parse_url('http:///a'), parse_url('file:///a', PHP_URL_PATH)]",
    "[[host: 'h', port: 80], [path: 'a.b/c'], false, '/a']",
  ],
  [
    "[dirname('/a/b/../'), dirname('/a/b', 5), dirname('a'), basename('/a/b.php/', '.php'), pathinfo('a/b.c.d', PATHINFO_EXTENSION)]",
    "['/a/b', '/', '.', 'b', 'd']",
  ],
  [
    "[preg_match('/(\\d+)/', 'v12', $m), $m, preg_replace('/\\W+/', '_', 'a - b'), preg_quote('a.b'), fnmatch('*.c', 'a.c')]",
    "[1, ['12', '12'], 'a_b', 'a\\.b', true]",
  ],
  [
    "[extension_loaded('json'), extension_loaded('redis'), function_exists('trim'), class_exists('A')]",
    '[true, ?, true, ?]',
  ],
])('%s', async (code, expected) => expect(await shown(code)).toBe(expected));

test('no function throws or hangs, whatever it is given', async () => {
  const argument = fc.constantFrom(
    ...`0 -1 3 PHP_INT_MAX 1e300 NAN '' 'a' 'é' '%s%9999999999d' '/a/' '/app/*' null true [] [1,'k'=>[2]] [...u()] u() trim(...)`.split(
      ' ',
    ),
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...LIBRARY.keys()), fc.array(argument, { maxLength: 4 }), async (name, values) => {
      const { root, problems } = await run(`return ${name}(${values.join(', ')});`);
      expect(root ?? problems.at(-1).line).toBeTruthy();
    }),
    { numRuns: 2000 },
  );
});
