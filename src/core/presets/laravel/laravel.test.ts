import { describe, expect, test } from 'vitest';
import { php, resolving } from '../fixtures/resolving.ts';

const resolve = resolving('laravel');
const IMPORTS = 'use Illuminate\\Support\\{Str, ServiceProvider, Facades\\Facade};';
const evaluate = async (expression, env = '') =>
  (await resolve({ '.env': env, 'config/a.php': php(`['v' => ${expression}]`, IMPORTS) })).values.a.v;

test.each([
  ["env('V', 1)", 'V=(False)', false],
  ["env('V', 1)", 'V=null', null],
  ["env('V', 1)", 'V=empty', ''],
  ["env('V', 1)", 'V=', ''],
  ["env('V', 1)", 'V=2\nV', 1],
  ["env('V')", `V="'x'"`, 'x'],
  ["env(default: fn () => 7, key: 'V')", '', 7],
  ["getenv('V')", 'V=8080', '8080'],
  ["Str::slug('Größe & Café_@x')", '', 'grosse-cafe-at-x'],
  ["Str::slug('My-Shop 2', '_')", '', 'my_shop_2'],
  ["Str::of(env('V'))->slug('_')->append('_', 1)->toString()", 'V="A b"', 'a_b_1'],
  [
    "[filled(' '), Str::replace('a', '$&', 'aba'), Laravel\\Fortify\\Features::resetPasswords()]",
    '',
    [false, '$&b$&', 'reset-passwords'],
  ],
  ["Str::snake('my ShopApp')", '', 'my_shop_app'],
  ["Str::finish('a//', '/') . Str::after('x://h', '://')", '', 'a/h'],
  ["[base_path(), storage_path('/logs'), lang_path()]", '', ['/app', '/app/storage/logs', '/app/lang']],
  [
    "extension_loaded('pdo_mysql') ? array_filter([(PHP_VERSION_ID >= 80500 ? 0 : PDO::MYSQL_ATTR_SSL_CA) => env('V')]) : 0",
    'V=ca',
    { 1009: 'ca' },
  ],
  ["Str::slug('Магазин')", '', { $unknown: "Str::slug('Магазин')" }],
])('%s with %j', async (expression, env, value) => expect(await evaluate(expression, env)).toEqual(value));

describe('variables', () => {
  const files = {
    '.env': 'HOST=db\nURL=//${HOST}\nSPARE=1\nMODE=off\nVITE_X=1',
    '.env.staging': 'URL=//staging',
    '.env.example': 'URL=\n# HOST=',
    'config/db.php': php(
      "[\n// Where it is.\n'url' => env('URL'),\n'on' => (bool) env('MODE'),\n'port' => env('PORT', 1),\n'x' => true ? 1 : env('RARE')]",
    ),
  };

  test('a value is traced to its line in .env', async () => {
    const { chain, describe: facts } = await resolve(files);
    expect(chain('db', 'url')).toEqual(['config/db.php:5', 'URL .env:2', 'HOST .env:1']);
    expect(facts(['db', 'url']).description).toBe('Where it is.');
  });

  test('the process wins, inside other variables too', async () => {
    const { values, variable } = await resolve(files, { variables: { HOST: '' } });
    expect(values.db.url).toBe('//');
    expect(variable('HOST').definitions.filter(({ wins }) => wins)).toMatchObject([{ source: 'process' }]);
  });

  test("an environment's file replaces .env", async () => {
    const { values, report, environments, variables } = await resolve(files, { env: 'staging' });
    expect(values.db).toMatchObject({ url: '//staging', on: false });
    expect(report).toContain('.env.staging replaces .env');
    expect(environments).toEqual(['staging']);
    expect(variables.sources.filter(({ isRead }) => isRead).map(({ id }) => id)).toEqual(['.env.staging', 'process']);
  });

  test('the table says what is undefined, unused and undocumented', async () => {
    const { variables, variable, report } = await resolve(files);
    const those = (flag) => variables.variables.filter((each) => each[flag]).map(({ name }) => name);
    expect(those('isUndefined')).toEqual(['PORT', 'RARE']);
    expect(those('isUnused')).toEqual(['SPARE']);
    expect(those('isMissingFromExample')).toEqual(['MODE', 'SPARE', 'VITE_X']);
    expect(variable('PORT').uses).toMatchObject([{ path: ['db', 'port'], hasDefault: true }]);
    expect(report).toContain('MODE is "off", which PHP casts to true');
  });
});

test('files load in natural order, and config() sees only earlier ones', async () => {
  const { values, report, chain } = await resolve({
    'config/a10.php': php("['copy' => config('a9')]"),
    'config/a9.php': php("['early' => config('a10.copy', 'no'), 'sub' => ['lost' => 1]]"),
    'config/a9/sub.php': php("['kept' => 1]"),
  });
  expect(values.a10.copy).toEqual({ early: 'no', sub: { kept: 1 } });
  expect(chain('a10', 'copy', 'sub', 'kept')).toEqual(['config/a10.php:3', 'a9.sub.kept config/a9/sub.php:3']);
  expect(report).toContain("config('a10.copy') gives its default here");
});

describe("the framework's own files", () => {
  const VENDOR = 'vendor/laravel/framework';
  const files = {
    [`${VENDOR}/config/cache.php`]: php(
      "['ttl' => 1, 'tags' => ['a' => 1], 'stores' => ['file' => ['x' => 1], 'db' => 2]]",
    ),
    [`${VENDOR}/config/view.php`]: php("['paths' => 1]"),
    'config/cache.php': php("['tags' => ['b' => 1], 'stores' => ['file' => ['y' => 1]]]"),
  };

  test('lie below, and only named groups merge', async () => {
    const { values, uncertain } = await resolve(files);
    expect(values).toEqual({
      cache: { ttl: 1, tags: { b: 1 }, stores: { file: { y: 1 }, db: 2 } },
      view: { paths: 1 },
    });
    expect(uncertain).toEqual([]);
  });

  test('can be switched off', async () => {
    const { values } = await resolve({
      ...files,
      'bootstrap/app.php': '<?php\n$app->dontMergeFrameworkConfiguration();',
    });
    expect(Object.keys(values)).toEqual(['cache']);
  });

  test('give the default providers and aliases', async () => {
    const app = php(
      "['providers' => ServiceProvider::defaultProviders()->merge([Own::class])->toArray(), 'aliases' => Facade::defaultAliases()->toArray()]",
      IMPORTS,
    );
    const { values } = await resolve({
      'config/app.php': app,
      [`${VENDOR}/src/Illuminate/Support/DefaultProviders.php`]: '<?php\n$all = [\n  \\Fw\\First::class,\n];',
      [`${VENDOR}/src/Illuminate/Support/Facades/Facade.php`]:
        "<?php\nnamespace Fw;\nuse Other\\Arr;\n[\n  'App' => App::class,\n  'Arr' => Arr::class,\n];",
    });
    expect(values.app).toEqual({ providers: ['Fw\\First', 'Own'], aliases: { App: 'Fw\\App', Arr: 'Other\\Arr' } });
    const without = await resolve({ 'config/app.php': app });
    expect(Object.values(without.values.app.providers)).toEqual([{ $unknown: expect.any(String) }, 'Own']);
    expect(without.uncertain[0].message).toContain(VENDOR);
  });
});

test('a config folder opened by itself knows its parent', async () => {
  expect((await resolve({ 'a.php': php('[base_path()]') }, {}, '/srv/shop/config')).values).toEqual({
    a: ['/srv/shop'],
  });
});

test('one broken file leaves the others', async () => {
  const { values, errors } = await resolve({ 'config/a.php': '<?php return [', 'config/b.php': php('[1]') });
  expect(values).toEqual({ b: [1] });
  expect(errors).toMatch(/^config\/a\.php:1:/);
});

test.each([
  ["collect(explode(',', env('V')))->map(fn ($x) => trim($x))->filter()->values()->all()", ['a', 'b', 'c']],
  ["Str::of(env('V'))->explode(',')->reject(fn ($x, $i) => $i < 3)->toArray()", { 3: 'c' }],
  ["collect(['x', 'y'])->mapWithKeys(fn ($name, $i) => [$name => $i])->flip()->all()", ['x', 'y']],
  ["[collect()->all(), collect('a')->keys()->all(), Illuminate\\Support\\Arr::wrap(null)]", [[], [0], []]],
  ["Illuminate\\Support\\Arr::only(['a' => 1, 'b' => 2], 'b')", { b: 2 }],
  ["(string) str(' a b ')->trim()->replace(['a', 'b'], 'c')->title()->prepend('1', '2')", '12C C'],
  ["app()->storagePath('x') . config()->get('z.z', '!')", '/app/storage/x!'],
])('evaluates %s', async (expression, value) => expect(await evaluate(expression, 'V="a, b,,c"')).toEqual(value));

test.each([
  ["app()->environment('local')", 'has not booted'],
  ['App::isProduction()', 'has not booted'],
  ["Illuminate\\Support\\Env::getOrFail('GONE')", 'GONE is not set'],
])('refuses %s', async (expression, message) => {
  expect((await resolve({ 'config/a.php': php(`[${expression}]`) })).errors).toContain(message);
});

test('traces the items of a collection to their variable', async () => {
  const config = php("collect(explode(',', env('V')))->map(fn ($x) => trim($x))->values()->all()");
  expect((await resolve({ '.env': 'V=a,b', 'config/a.php': config })).chain('a', 1)).toContain('V .env:1');
});

test('reads a config folder named vendor', async () => {
  expect((await resolve({ 'config/vendor/a.php': php('[1]') })).values).toEqual({ vendor: { a: [1] } });
});

test('leaves app()->environment() open in Lumen', async () => {
  const manifest = '{"require": {"laravel/lumen-framework": "^10"}}';
  expect((await resolve({ 'composer.json': manifest, 'config/a.php': php('[app()->environment()]') })).errors).toBe('');
});
