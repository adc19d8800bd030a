import { describe, expect, test } from 'vitest';
import { memoryTree } from '../files/memory-tree.ts';
import { Source, textOf } from '../files/source.ts';
import { childAt } from '../tree/node.ts';
import { evaluateClassConstant } from './evaluate.ts';
import { run, show, shown } from './fixtures/evaluate.ts';

const cases = (table) => test.each(table)('%s', async (code, expected) => expect(await shown(code)).toBe(expected));

describe('expressions', () =>
  cases([
    [
      '[0x1f, 0o17, 017, 0b11, 1_0, 1e2, -0.0, 9223372036854775808]',
      '[31, 15, 15, 3, 10, 100.0, -0.0, 9.223372036854776E+18]',
    ],
    [
      '[PHP_INT_MAX - 1, PHP_INT_MAX + 1, 7 / 2, 8 / 2, -7 % 2, 2 ** -1, 2 ** 62]',
      '[9223372036854775806, 9.223372036854776E+18, 3.5, 4, -1, 0.5, 4611686018427387904]',
    ],
    ["['n' . 1 + 2, 1 + 2 . '4', 1 << 2 . '', -3 ** 2, ~5, 6 ^ 3, 2 ** 3 ** 2]", "['n3', '34', '4', -9, -6, 5, 512]"],
    [
      "[1e15 . '', 1e14 . '', 0.00001 . '', 1 / 3 . '', 100000.5 . '']",
      "['1.0E+15', '1.0E+14', '1.0E-5', '0.33333333333333', '100000.5']",
    ],
    [
      "[0 == '', null == '', null == '0', '1e1' == '10', [] == false, [1, 2] == [1 => 2, 0 => 1], [1] === ['1'], 'a' < 'b', NAN == NAN]",
      '[false, true, false, true, true, true, false, true, false]',
    ],
    [
      "[(int) ' 12px', (int) '9e99', (float) '.5x', (bool) '0.0', (string) false, (array) 1, (int) []]",
      "[12, 9223372036854775807, 0.5, true, '', [1], 0]",
    ],
    [String.raw`['a\'\\\n', "\x41\101\u{e9}\xC3\xA9\q\$\""]`, String.raw`['a'\\n', 'AAéé\q$"']`],
    ['$a = ["k" => 1, 2]; $b = "x"; return "$b-$a[k]-$a[0]-{$a[\'k\']}-${b}";', "'x-1-2-1-x'"],
    ['$b = "  x"; return <<<T\n  $b\n   "\\t\\"\n\n  T;', `'  x\n "\t\\"\n'`],
    ["return [<<<'T'\r\n\t\\n$a\r\n\tT, <<<T\nT];", "['\\n$a', '']"],
    [
      "['5' => 'a', 'b', true => 'c', null => 'd', 1.9 => 'e', '05' => 'f', '__proto__' => 1]",
      "[5: 'a', 6: 'b', 1: 'e', : 'd', 05: 'f', __proto__: 1]",
    ],
    ["[...[5 => 'a', 'k' => 1], ...['k' => 2, 'b']] + [9 => 0, 'k' => 3]", "['a', k: 2, 1: 'b', 9: 0]"],
    [
      "['abc'[-1], 'abc'[5] ?? 0, $no['a']['b'] ?? 1, isset($no), empty($no), 0 ?: 2, $no?->a]",
      "['c', 0, 1, false, true, 2, null]",
    ],
    ["match (true) { 1 > 2, null => 'a', default => 'c', 2 > 1 => 'b' }", "'b'"],
    [
      '[__DIR__, __FILE__, __LINE__, PHP_VERSION, PDO::ATTR_PERSISTENT, \\true]',
      "['/app/config', '/app/config/test.php', 1, '8.3.2', 12, true]",
    ],
    ["[fn () => 1, strlen(...), new \\A\\B(), ((object) ['a' => 1])->a]", '[Closure, Closure, A\\B, 1]'],
    [
      'namespace N; use A\\{B, C as D}; use function strlen as size; const K = 1; return [B\\E::class, D::class, F::class, size("ab"), K, \\N\\K];',
      "['A\\B\\E', 'A\\C', 'N\\F', 2, 1, 1]",
    ],
    ['return [A::Y, E::One]; class A { const X = 2; const Y = self::X * 2; } enum E { case One; }', '[4, E]'],
  ]));

describe('statements', () =>
  cases([
    [
      "$a['x'][] = 1; $b = $a; $a['x'][] = 2; $c = $a['x']; $a['x'][] = 3; return [$a, $b, $c];",
      '[[x: [1, 2, 3]], [x: [1]], [1, 2]]',
    ],
    ['$a = [1]; $a[] = 2; $a[] = $a; $f = fn () => $a; $a[] = 4; return $f();', '[1, 2, [1, 2]]'],
    ['$a = [1, 2]; unset($a[1], $b); $a[] = 3; $a[0] += 4; $a[5] ??= 6; return $a;', '[5, 2: 3, 5: 6]'],
    ["[$a, , [$b]] = [1, 2, [3]]; ['k' => $c] = ['k' => 4]; [$a, $b] = [$b, $a]; return [$a, $b, $c];", '[3, 1, 4]'],
    [
      'for ($i = 0; ; $i++) { foreach ([1, 2] as $j) { if ($i == 1) continue 2; if ($i == 3) break 2; $r[] = "$i$j"; } } return $r;',
      "['01', '02', '21', '22']",
    ],
    ['$i = 0; do { $i++; } while ($i < 0); while (++$i < 5); return $i;', '5'],
    ['$a = [1, 2]; foreach ($a as &$v) $v *= 2; unset($v); return $a;', '[2, 4]'],
    [
      "switch ('2') { case 1: $r[] = 1; default: $r[] = 0; case 2: $r[] = 2; case 3: $r[] = 3; break; case 4: $r[] = 4; } return $r;",
      '[2, 3]',
    ],
    [
      "$n = 2; $f = function (int $a, $b = 10, ...$c) use ($n) { return [$a, $b * $n, $c]; }; $n = 3; return [$f('1'), $f(...[1, 2, 3])];",
      '[[1, 20, []], [1, 4, [3]]]',
    ],
    ['return fact(5); function fact($n) { return $n < 2 ? 1 : $n * fact($n - 1); }', '120'],
    ['try { $a = 1 / 0; } catch (Throwable) { $a = 2; } finally { $b = 3; } return [$a, $b];', '[2, 3]'],
    ['$a = 1;', '1'],
  ]));

describe('what is unknown taints only what depends on it', () =>
  cases([
    ['$t = time(); return [$t, $t + 1, "$t", strlen(\'ab\'), [$t, 1][1], count([$t])];', '[?, ?, ?, 2, 1, 1]'],
    [
      '[u() && false, u() || true, u() && true, u() ? 1 : 1, u() ? 1 : 2, u() ?? 1, 1 ?? u()]',
      '[false, true, ?, 1, ?, ?, 1]',
    ],
    ["u() ? ['a' => 1, 'b' => 2] : ['a' => 1, 'b' => 3, 'c' => 4]", '[a: 1, b: ?, c: ??]'],
    [
      '$a = $b = 1; if (u()) { $a = 2; $c = 3; $d = 4; } else { $d = 4; } return [$a, $b, $c ?? 0, $d];',
      '[?, 1, ?, 4]',
    ],
    ["if (u()) $c['p']['a'] = 1; $c['x'] = 1; return $c;", '[..., x: 1]'],
    ["$c = []; if (u()) $c['p']['a'] = 1; $c['p']['b'] = 2; return $c;", '[p: [a: ??, b: 2]]'],
    [
      "$l = ['a']; if (u()) $l[] = 'b'; $l[] = 'c'; return [$l, $l[0], $l[2], count($l), (bool) $l];",
      "[['a', ??, 'c'], 'a', ?, ?, true]",
    ],
    ["if (u()) return ['a' => 1, 'b' => 1]; return ['a' => 1, 'b' => 2];", '[a: 1, b: ?]'],
    ['if (u()) return 1; foreach ([1] as $i) { if (u()) continue; throw new Exception(); } exit;', '1'],
    ['$a = $b = $c = 1; function f() { global $a; $a = 2; $GLOBALS["b"] = 2; } f(); return [$a, $b, $c];', '[?, ?, 1]'],
    ['u() or exit; if (u()) throw new Exception(); return 1;', '1'],
    ['$a = $b = 0; foreach ([1, 2] as $i) { $a = 1; if (u()) break; $b = $i; } return [$a, $b];', '[1, ?]'],
    ['$l = [1]; $k = 5; foreach (u() as $x) $l[] = 2; return [$l, $k, $l[7] ?? 0];', '[[1, ...], 5, ?]'],
    ['$a = $b = $c = $d = 0; while (u()) { $c = $b; $b = $a; $a = 1; } return [$c, $d];', '[?, 0]'],
    ['$n = 0; while (true) { $n++; if (u()) break; } return [$n, 1];', '[?, 1]'],
    [
      "$a = $b = 0; switch (u()) { case 1: $a = 1; break; case 2: $a = 2; } return [$a, $b, match (u()) { 1 => 'x', 2 => 'x' }];",
      "[?, 0, 'x']",
    ],
    ["['a' => 1, 0, ...u(), 'b' => 2]", '[a: ?, 0: 0, ..., b: 2]'],
    [
      "[array_merge(u(), ['a' => 1]), ['a' => 1] + u(), array_replace_recursive(['a' => ['b' => 1]], u())]",
      '[[..., a: 1], [a: 1, ...], [a: ?, ...]]',
    ],
    [
      "$a = ['x' => 1]; $a[u()] = 2; return [$a, isset($a['y']), array_filter([1, u(), 0])];",
      '[[x: ?, ...], ?, [1, ??]]',
    ],
    ['$a = $b = $c = [2, 1]; usort($a, u()); change($b); $n = size($c); return [$a, $b, $c];', '[?, ?, [2, 1]]'],
    ['$a = 1; $b = &$a; $b = 2; $c = 1; $f = function () use (&$c) {}; return [$a, $c];', '[?, ?]'],
    ["if (u()) define('K', 1); return [K, defined('K'), PHP_OS, CURLOPT_URL, A::B, A::b()];", '[?, ?, ?, ?, ?, ?]'],
    ['$a = 1; try { $a = 2; u(); $b = 1; } catch (Exception $e) { $b = 2; } return [$b, 3];', '[?, 3]'],
    ["if (u()) putenv('A=1'); $_ENV['B'] = 1; return [getenv('A'), getenv('B'), `ls`, \"\\xff\"];", '[?, ?, ?, ?]'],
    ["$o = (object) ['a' => 1]; $p = $o; $p->a = 2; return [$o->a, (array) $o, json_encode([$o])];", '[?, ?, ?]'],
    ['$a = $b = [1, 2]; foreach ($a as &$v); $v = 3; foreach ($b as &$w) unset($b[1]); return [$a, $b];', '[?, ?]'],
    ["$a = 1; eval('$a = 2;'); return $a;", '?'],
    ["$n = sscanf('1', '%d', $a); $b = [1, 2]; end($b); return [$a, key($b), mb_strlen('é', '8bit')];", '[?, ?, ?]'],
    ['$a = [2, 1]; usort($a, fn () => 1); return [$a, range(0, 1, 1.0)];', '[?, ?]'],
  ]));

describe('other files', () => {
  const files = {
    'config/base.php': '<?php $shared = 2; return ["dir" => __DIR__];',
    'config/self.php': '<?php return require __FILE__;',
    'parts/b.neon': '',
    'parts/a.neon': '',
    'parts/.c.neon': '',
    VERSION: '1.2\n',
    'a.ini': '[db]\nport = 80\n',
  };
  test.each([
    [
      "$a = require __DIR__ . '/base.php'; return [$a, $shared, require_once 'base.php'];",
      "[[dir: '/app/config'], 2, true]",
    ],
    [
      "glob(__DIR__ . '/../{parts,none}/*.neon', GLOB_BRACE)",
      "['/app/config/../parts/a.neon', '/app/config/../parts/b.neon']",
    ],
    [
      "[is_dir('/app/parts'), file_exists('/app/no'), is_file('/app/vendor/a'), is_file('/etc/hosts'), is_file('a')]",
      '[true, false, ?, ?, ?]',
    ],
    [
      "[trim(file_get_contents('/app/VERSION')), realpath(__DIR__ . '/..'), @include '/app/no.php']",
      "['1.2', '/app', false]",
    ],
    ["$a = 1; require '/app/vendor/autoload.php'; return [$a, SOME_CONSTANT];", '[1, ?]'],
    [
      "[parse_ini_file('/app/a.ini', true, INI_SCANNER_TYPED), parse_ini_file('/app/a.ini', true), parse_ini_file('/app/a.ini')]",
      "[[db: [port: 80]], [db: [port: '80']], ?]",
    ],
    [
      "[file('/app/a.ini', FILE_IGNORE_NEW_LINES), scandir('/app/parts')]",
      "[['[db]', 'port = 80'], ['.', '..', '.c.neon', 'a.neon', 'b.neon']]",
    ],
    ['$a = 1; require u(); return $a;', '?'],
    ["require '/app/no.php'", 'The required file no.php does not exist.'],
    [
      "require __DIR__ . '/self.php'",
      'Includes are nested over the limit of 100. Does config/self.php include itself?',
    ],
  ])('%s', async (code, expected) => expect(await shown(code, files)).toBe(expected));

  test('among loose files, one that is absent may still exist', async () => {
    const project = { tree: memoryTree(files), root: '/app', isPartial: true };
    expect(await shown("[is_file('/app/VERSION'), is_file('/app/no')]", {}, { project })).toBe('[true, ?]');
  });

  test('a .env library may set the variables that are not set', async () => {
    const code = "$a = getenv('A'); Dotenv\\Dotenv::createImmutable(__DIR__)->load(); return [$a, getenv('A')];";
    expect(await shown(code, {}, { readVariable: () => null })).toBe('[false, ?]');
  });

  test("a class's constant", async () => {
    const source = new Source('a.php', '<?php namespace N; final class A { public const LIST = array (0 => NULL); }');
    expect(show((await evaluateClassConstant(source, 'LIST')).root)).toBe('[null]');
  });
});

describe("classes found by Composer's map", () => {
  const files = {
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'app/' } } }),
    'app/Role.php': "<?php namespace App; enum Role: string { case Admin = 'admin'; }",
    'app/User.php': '<?php namespace App; class User extends \\Lib\\Model { const LIMIT = Base::SIZE * 2; }',
    'app/Base.php': '<?php namespace App; class Base { const SIZE = 4; }',
    'app/Broken.php': '<?php class {',
  };
  test.each([
    ["[App\\Role::Admin->value, App\\User::LIMIT, class_exists('App\\User')]", "['admin', 8, true]"],
    ['[App\\User::INHERITED, App\\User::find(), App\\Broken::A, App\\Absent::A]', '[?, ?, ?, ?]'],
  ])('%s', async (code, expected) => expect(await shown(code, files)).toBe(expected));

  test('only the files of the classes that are used are read', async () => {
    const evaluated = await run('return [App\\User::class, App\\Base::SIZE];', files);
    expect(evaluated.files.map(({ path }) => path)).toEqual(['app/Base.php']);
  });
});

describe('origins', () => {
  const dotenv = { source: new Source('.env', 'HOST=db'), start: 5, end: 7 };
  const env = (call) => {
    const name = call.string(0);
    call.via({ kind: 'variable', name, span: name === 'HOST' ? dotenv : null });
    return name === 'HOST' ? 'db' : (call.node(1) ?? null);
  };
  const code = `$host = env('HOST', u());
    $tries = 3;
    if (env('DEBUG', true)) $log = 'all';
    return [
      'url' => strtoupper("//$host"),
      'tries' => $tries,
      'port' => env(default: 80, key: 'PORT'),
      'log' => $log,
      'list' => explode(',', $host),
      'when' => (new Clock)->now(),
    ];`;
  const trace = async (...path) => {
    const host = { functions: { ENV: env }, parameters: { env: ['key', 'default'] } };
    const node = childAt((await run(code, {}, host)).root, ...path);
    const hops = (node.via ?? []).map(({ name, span }) => `${name}@${span?.source.positionAt(span.start).line}`);
    return [show(node), textOf(node), ...hops];
  };

  test.each([
    [['url'], ["'//DB'", 'strtoupper("//$host")', '$host@1', 'HOST@1']],
    [['tries'], ['3', '$tries', '$tries@2']],
    [['port'], ['80', "env(default: 80, key: 'PORT')", 'PORT@undefined']],
    [['log'], ["'all'", '$log', '$log@3', 'DEBUG@undefined']],
    [
      ['list', 0],
      ["'db'", "explode(',', $host)", '$host@1', 'HOST@1'],
    ],
    [['when'], ['?', '(new Clock)->now()']],
  ])('%j', async (path, expected) => expect(await trace(...path)).toEqual(expected));

  test('a class name comes through its use statement', async () => {
    const { root } = await run('use A\\B as C;\nreturn C::class;');
    expect([show(root), textOf(root), textOf(root.via[0].span)]).toEqual(["'A\\B'", 'C::class', 'A\\B as C']);
  });

  test("a host's object has methods, and may turn into text", async () => {
    const functions = { text: (call) => call.object('T', call.string(0)), 'T->__toString': (call) => call.receiver };
    const code = `$t = text('a'); return [(string) $t, $t . 'b', "{$t}c", $t->other()];`;
    expect(await shown(code, {}, { functions })).toBe("['a', 'ab', 'ac', ?]");
  });

  test('a result can be sent to another thread', async () => {
    expect(structuredClone((await run('return [fn () => 1];')).root).entries[0].value.className).toBe('Closure');
  });
});

describe('faults', () => {
  test.each([
    ["return [\n  'a' => 1\n  'hunter2' => 2];", 3, 'unexpected string'],
    ['/* open', 1, 'not closed'],
    ['\n<<<<<<< HEAD\nreturn 1;', 2, 'merge conflict'],
    ['\nreturn NOPE;', 2, 'NOPE is not defined'],
    ["\nreturn 'a' * 2;", 2, 'not numeric'],
    ['\nreturn 1 % 0;', 2, 'Division by zero'],
    ['while (true) {}', 1, 'limit of 1,000,000 steps'],
    ['function f() { return f(); } f();', 1, 'endless recursion'],
    ['$a = [1]; while (true) $a = [$a, $a];', 1, 'limit of 1,000,000 values'],
    ['$a = []; while (true) $a = [$a];', 1, 'limit of 256'],
    ["$a = str_repeat('x', 1 << 30);", 1, 'limit of 64 MB'],
    ['try { range(1, 1 << 40); } catch (Throwable) {}', 1, 'limit'],
    [`return ${'['.repeat(50_000)};`, 1, 'limit of 256'],
  ])('%#', async (code, line, cause) => {
    expect(await run(code)).toMatchObject({
      root: null,
      problems: [{ line, message: expect.stringContaining(cause) }],
    });
  });

  test('the length of a file does not count against the limit of steps', async () => {
    const { root } = await run(`${'$a[] = [1, 2, 3, 4, 5, 6, 7, 8];'.repeat(20_000)} return count($a);`);
    expect(show(root)).toBe('20000');
  }, 60_000);

  test('outside a standalone file, an undefined constant is unknown', async () => {
    expect(await shown("[NOPE, defined('NOPE'), $app, env('A')]", {}, { standalone: false })).toBe('[?, ?, ?, ?]');
  });
});
