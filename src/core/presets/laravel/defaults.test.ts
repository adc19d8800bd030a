import { describe, expect, test } from 'vitest';
import { memoryTree } from '../../files/memory-tree.ts';
import { php, resolving } from '../fixtures/resolving.ts';
import { readLaravelVersion } from './version.ts';

const resolve = resolving('laravel');
const requiring = (constraint, more = {}) => JSON.stringify({ require: { 'laravel/framework': constraint }, ...more });
const locked = (version) => ({
  'composer.json': requiring('*'),
  'composer.lock': JSON.stringify({ packages: [{ name: 'laravel/framework', version }] }),
});

test.each([
  ['^11.9', '11.x'],
  ['~11.28.1', '11.28.x'],
  ['10.*|^12.0', '12.x'],
  ['v11.2.1', '11.2.1'],
  ['dev-master', undefined],
])('the constraint %s stands for %s', async (constraint, name) => {
  expect((await readLaravelVersion(memoryTree({ 'composer.json': requiring(constraint) })))?.name).toBe(name);
});

describe('without vendor/', () => {
  test("the framework's defaults are those of the locked version", async () => {
    const files = { '.env': 'BCRYPT_ROUNDS=4', 'config/cache.php': php("['stores' => ['own' => 1]]") };
    const [old, recent] = await Promise.all(
      ['v11.9.2', 'v12.40.0'].map((each) => resolve({ ...files, ...locked(each) })),
    );
    expect([old, recent].map(({ values }) => values.filesystems.disks.local.root)).toEqual([
      '/app/storage/app',
      '/app/storage/app/private',
    ]);
    expect(recent.values.cache.stores).toMatchObject({ own: 1, array: { driver: 'array' } });
    expect(recent.chain('hashing', 'bcrypt', 'rounds')).toEqual(['laravel:defaults:null', 'BCRYPT_ROUNDS .env:1']);
    expect(JSON.stringify([old.values, recent.values])).not.toContain('$unknown');
  });

  test.each(['v10.48.0', 'v99.0.0'])('Laravel %s gets none', async (version) => {
    expect((await resolve({ ...locked(version), 'config/a.php': php('[1]') })).values).toEqual({ a: [1] });
  });

  test('Laravel 10 has its aliases', async () => {
    const app = php('Illuminate\\Support\\Facades\\Facade::defaultAliases()->toArray()');
    const { values } = await resolve({ ...locked('v10.0.0'), 'config/a.php': app });
    expect([values.a.Arr, values.a.Number]).toEqual(['Illuminate\\Support\\Arr', undefined]);
  });
});

describe("a package's provider", () => {
  const withProvider = (body, more = {}) =>
    resolve({
      'config/thumbs.php': php("['size' => ['w' => 3]]"),
      'vendor/acme/thumbs/config/thumbs.php': php("['size' => ['w' => 1, 'h' => 2], 'type' => env('TYPE', 'avif')]"),
      'vendor/acme/thumbs/src/Provider.php': `<?php namespace Acme; class Provider extends \\Illuminate\\Support\\ServiceProvider { ${body} }`,
      'vendor/laravel/framework/composer.json': '{}',
      'vendor/composer/installed.json': JSON.stringify([
        {
          name: 'acme/thumbs',
          autoload: { 'psr-4': { 'Acme\\': 'src' } },
          extra: { laravel: { providers: ['Acme\\Provider'] } },
        },
      ]),
      ...more,
    });
  const FILE = "__DIR__ . '/../config/thumbs.php'";
  const PLAIN = `function register() { $this->mergeConfigFrom(${FILE}, 'thumbs'); }`;

  test.each([
    PLAIN,
    `function register() { if (!$this->app->configurationIsCached()) $this->mergeConfigFrom($this->path(), 'thumbs'); }
     private function path() { return realpath(${FILE}); }`,
    `function boot(Router $router) { $this->publishes([]); $this->mergeConfigFrom(${FILE}, 'thumbs'); }`,
    "function configurePackage($package) { $package->name('laravel-thumbs')->hasViews()->hasConfigFile(); }",
  ])('lays its file under the top-level keys: %s', async (body) => {
    const { values, uncertain, chain } = await withProvider(body);
    expect([values.thumbs, uncertain]).toEqual([{ size: { w: 3 }, type: 'avif' }, []]);
    expect(chain('thumbs', 'type')[0]).toBe('vendor/acme/thumbs/config/thumbs.php:3');
  });

  test('may merge at every depth', async () => {
    const { values } = await withProvider(PLAIN.replace('mergeConfigFrom', 'replaceConfigRecursivelyFrom'));
    expect(values.thumbs.size).toEqual({ w: 3, h: 2 });
  });

  test('is named where it cannot be told whether it merges', async () => {
    const { values, uncertain } = await withProvider(PLAIN.replace('{', '{ if ($this->app->runningInConsole())'));
    expect([values.thumbs.type, uncertain[0].message]).toEqual([undefined, expect.stringContaining('Acme\\Provider')]);
  });

  test('is left out by dont-discover', async () => {
    const manifest = requiring('^10', { extra: { laravel: { 'dont-discover': ['acme/thumbs'] } } });
    expect((await withProvider(PLAIN, { 'composer.json': manifest })).values.thumbs.type).toBeUndefined();
  });
});

test("takes helpers and constants from autoload.files, but not a copy of Laravel's own", async () => {
  const { values } = await resolve({
    'composer.json': JSON.stringify({ autoload: { files: ['app/gone.php', 'app/helpers.php'] } }),
    'app/helpers.php': `<?php require __DIR__ . '/more.php'; start();
      if (!defined('UNIT')) define('UNIT', 60);
      if (!function_exists('minutes')) { function minutes($n) { return $n * UNIT; } }
      if (!function_exists('now')) { function now() { return 1; } }
      if (is_fast()) { function pace() { return 1; } }`,
    'app/more.php': '<?php namespace Shop; function twice($n) { return 2 * $n; }',
    'config/a.php': php("[UNIT, minutes(2), array_map('Shop\\twice', [4]), now(), pace()]"),
  });
  expect(values.a).toEqual([60, 120, [8], { $unknown: 'now()' }, { $unknown: 'pace()' }]);
});

describe('an error', () => {
  const config = php("['kept' => 1, 'list' => explode(',', env('LIST'))]", 'declare(strict_types=1);');

  test('costs one value, and not the file', async () => {
    const { values, errors } = await resolve({ '.env': '', 'config/a.php': config });
    expect([values.a.kept, errors]).toEqual([1, expect.stringContaining('must be of type string')]);
  });

  test('is a warning where the .env that is yet to be made may mend it', async () => {
    const { errors, report } = await resolve({ '.env.example': 'LIST=a', 'config/a.php': config });
    expect([errors, report]).toEqual(['', expect.stringContaining('There is no .env yet')]);
  });

  test("is not made of arguments that only our stand-in for Laravel's helper refuses", async () => {
    const { values, errors } = await resolve({ 'config/a.php': php('[collect([1])->merge(collect([2]))->all()]') });
    expect([Object.keys(values.a[0]), errors]).toEqual([['$unknown'], '']);
  });
});
