import { describe, expect, test } from 'vitest';
import { historyOf, nodeAt } from '../config/nodes.ts';
import { php, resolving } from './fixtures/resolving.ts';

const lostIn = (root, ...path) =>
  historyOf(nodeAt(root, ...path)).flatMap(({ lost, value }) => (lost ? value.layer : []));
const UNKNOWN = { $unknown: expect.any(String) };

describe('CakePHP', () => {
  const cake = (code, files = {}, options = {}) =>
    resolving('cakephp')({ 'config/bootstrap.php': `<?php use Cake\\Core\\Configure;\n${code}`, ...files }, options);

  test.each([
    ["['a' => [1, 2]]", "['a' => [1]]", true, { a: [1, 2, 1] }],
    ["['a' => [['x' => 1]]]", "['a' => [['y' => 2]]]", true, { a: [{ x: 1, y: 2 }] }],
    ["['a' => [null]]", "['a' => [5]]", true, { a: [5] }],
    ["['a' => ['x' => 1]]", "['a' => ['y' => 2]]", false, { a: { y: 2 } }],
    ["['a' => ['b' => ['x' => 1], 'c' => 1]]", "['a.b' => ['y' => 2]]", true, { a: { b: { y: 2 }, c: 1 } }],
  ])('loads %s, then %s with merge %s', async (lower, upper, merges, values) => {
    const code = `Configure::load('app'); Configure::load('more', 'default', ${merges});`;
    const result = await cake(code, { 'config/app.php': php(lower), 'config/more.php': php(upper) });
    expect(result.values).toEqual(values);
  });

  test('shows what was consumed, which the code no longer sees', async () => {
    const code =
      "Configure::write('Log.a', 1); Configure::consume('Log'); Configure::write('b', Configure::read('Log.a', 2));";
    expect((await cake(code)).values).toEqual({ Log: { a: 1 }, b: 2 });
  });

  test('a write that depends on the request is unknown', async () => {
    const code = "Configure::write(['a' => 1, 'b' => 1]); if (env('HTTPS')) { Configure::write('a', 2); }";
    expect((await cake(code)).values).toEqual({ a: UNKNOWN, b: 1 });
  });

  test('reads config/.env only if the bootstrap file loads it', async () => {
    const files = { 'config/.env': 'export NAME="shop"' };
    const write = "Configure::write('name', env('NAME', 'none'));";
    const load = "(new \\josegonzalez\\Dotenv\\Loader([__DIR__ . '/.env']))->parse()->putenv()->toEnv();";
    expect((await cake(write, files)).values).toEqual({ name: 'none' });
    expect((await cake(load + write, files)).chain('name')).toContain('NAME config/.env:1');
  });

  test('a missing file is an error, unless git ignores it', async () => {
    const code = "Configure::load('secrets');";
    expect((await cake(code)).errors).toContain('config/secrets.php does not exist');
    const fresh = await cake(code, { '.gitignore': '/config/secrets.php', 'config/secrets.default.php': php('[]') });
    expect([fresh.errors, fresh.report]).toEqual(['', expect.stringContaining('Copy config/secrets.default.php')]);
  });

  test('has environments where the code reads a variable for them', async () => {
    const files = { 'config/app_dev.php': php("['a' => 1]"), 'config/app_prod.php': php("['a' => 2]") };
    const result = await cake("Configure::load('app_' . env('APP_ENV', 'dev'));", files, { env: 'prod' });
    expect(result).toMatchObject({ values: { a: 2 }, environments: ['dev', 'prod'] });
  });
});

describe('CodeIgniter', () => {
  const codeigniter = (members, files = {}, options = {}) =>
    resolving('codeigniter')(
      {
        'app/Config/App.php': `<?php namespace Config;\nclass App extends \\CodeIgniter\\Config\\BaseConfig {\n${members}\n}`,
        ...files,
      },
      options,
    );

  test.each([
    ['public $v = 1;', 'app.v = 12x', 12],
    ['public $v = 1.5;', 'app_v = 2', 2],
    ["public $v = '';", 'Config\\App.v = 5 # five', '5'],
    ["public $v = '';", 'app_v = b\napp.v = a', 'a'],
    ["public $v = '';", 'app.v = a\napp.v = b', 'a'],
    ["public $v = '';", 'H = h\napp.v = "a \\"${H}\\"."', 'a "h".'],
    ["public string $v = '';", 'app.v = true', '1'],
    ['public ?int $v = null;', 'app.v = 7', 7],
    ['public bool $v = false;', 'app.v = 1', true],
    ['public $v = [];', 'app.v = a', []],
    ["public $v = 'own';", 'App.v = a', 'own'],
  ])('%s under %j', async (member, dotenv, v) => {
    const { values, errors } = await codeigniter(member, { '.env': dotenv });
    expect([values.App.v, errors]).toEqual([v, '']);
  });

  test('refuses an unquoted space, a value of the wrong type and an environment with no boot file', async () => {
    expect((await codeigniter('public $v;', { '.env': 'app.v = a b' })).errors).toContain('.env:1:9');
    expect((await codeigniter('public ?int $v = null;', { '.env': 'app.v = x' })).errors).toContain('must be of type');
    const files = { 'app/Config/Boot/production.php': '<?php' };
    expect((await codeigniter('public $v;', files, { env: 'live' })).errors).toContain('There are production');
  });

  test('lays registrars, variables and the constructor over the default, in that order', async () => {
    const members =
      "public $v = 'a'; private $hidden = 1; function __construct() { parent::__construct(); $this->v .= '!'; }";
    const registrar = "<?php namespace Config; class Registrar { static function App() { return ['v' => 'b']; } }";
    const { values, root } = await codeigniter(members, { 'app/Config/Registrar.php': registrar, '.env': 'app.v = c' });
    expect(values).toEqual({ App: { v: 'c!' } });
    expect(lostIn(root, 'App', 'v')).toEqual(['app/Config/App.php', 'app/Config/Registrar.php', '.env']);
  });

  test.each([
    ['$this->set();', { x: 2 }],
    ['if (gethostname()) { $this->set(); }', { x: UNKNOWN }],
    ['if (gethostname()) { return; } $this->set();', { x: UNKNOWN }],
    ["foreach ([&$this->v] as &$each) { $each['x'] = 3; }", { x: 3 }],
    ["$other = &$this->v; $other['x'] = 3;", UNKNOWN],
    ['$this->inherited();', UNKNOWN],
  ])('follows a constructor that does %s', async (code, v) => {
    const members = `public $v = ['x' => 1]; function __construct() { ${code} } private function set() { $this->v['x'] = 2; }`;
    expect((await codeigniter(members)).values.App.v).toEqual(v);
  });
});

describe('Laminas', () => {
  const aggregate = (providers, files = {}, options = {}) =>
    resolving('laminas')(
      {
        'config/config.php': php(
          `(new ConfigAggregator([${providers}], 'data/cache.php'))->getMergedConfig()`,
          'use Laminas\\ConfigAggregator\\{ConfigAggregator, ArrayProvider, PhpFileProvider};\nuse Laminas\\Stdlib\\ArrayUtils\\{MergeReplaceKey, MergeRemoveKey};',
        ),
        ...files,
      },
      options,
    );

  test.each([
    [
      "['a' => [404 => 'x', 500 => 'y']]",
      "['a' => [404 => 'z', 9 => 'n']]",
      { a: { 404: 'x', 500: 'y', 501: 'z', 9: 'n' } },
    ],
    ["['a' => [1]]", "['a' => new MergeReplaceKey([2])]", { a: [2] }],
    ["['a' => 1, 'b' => 2]", "['a' => new MergeRemoveKey(), 'c' => new MergeRemoveKey()]", { b: 2 }],
  ])('merges %s and %s', async (lower, upper, values) => {
    expect((await aggregate(`new ArrayProvider(${lower}), fn () => ${upper}`)).values).toEqual(values);
  });

  test('reads the providers of installed packages, and names those that are not', async () => {
    const { values, uncertain, problems } = await aggregate(
      'Acme\\ConfigProvider::class, Gone\\ConfigProvider::class',
      {
        'vendor/composer/autoload_psr4.php': "<?php return array('Acme\\\\' => array($vendorDir . '/acme/src'));",
        'vendor/acme/src/ConfigProvider.php':
          "<?php namespace Acme; class ConfigProvider { function __invoke() { return ['a' => $this->a()]; } function a() { return 1; } }",
      },
    );
    expect([values, problems]).toEqual([{ a: 1 }, []]);
    expect(uncertain).toMatchObject([{ message: expect.stringContaining('1 provider: Gone') }]);
  });

  test.each([
    [undefined, {}, {}],
    ['development', {}, { mode: 'template' }],
    ['development', { 'config/development.config.php': php("['mode' => 'own']") }, { mode: 'own' }],
    ['production', { 'config/development.config.php': php("['mode' => 'own']") }, {}],
  ])('has a development mode: %s with %j', async (env, files, values) => {
    const template = { 'config/development.config.php.dist': php("['mode' => 'template']") };
    const result = await aggregate(
      "new PhpFileProvider('config/development.config.php')",
      { ...template, ...files },
      { env },
    );
    expect(result.root.entries.map(({ key, value }) => [key, value.value])).toEqual(Object.entries(values));
  });

  test('warns of a cache that hides the files', async () => {
    expect((await aggregate('', { 'data/cache.php': php('[]') })).report).toContain('data/cache.php: warning');
  });
});

describe('Nette', () => {
  const nette = (code, files, options = {}) =>
    resolving('nette')(
      {
        'www/index.php': '<?php (new App\\Bootstrap)->boot()->createContainer();',
        'app/Bootstrap.php': `<?php namespace App; class Bootstrap { private $c;
          function __construct() { $this->c = new \\Nette\\Bootstrap\\Configurator; }
          function boot() { $this->c->addConfig(__DIR__ . '/a.neon'); ${code} return $this->c; } }`,
        ...files,
      },
      options,
    );

  test('expands parameters in every section, and never in what the code gives', async () => {
    const files = { 'app/a.neon': 'parameters:\n\tb: %a%/%wwwDir%\nsearch:\n\t- in: %appDir%\n\t\tdeep: on' };
    const { values, report } = await nette("$this->c->addStaticParameters(['a' => '%x%']);", files);
    expect(values).toMatchObject({ parameters: { b: '%x%//app/www' }, search: [{ in: '/app/app', deep: 'on' }] });
    expect(report).toBe('');
  });

  test('a file that may be loaded leaves its keys unknown, and the rest known', async () => {
    const files = { 'app/a.neon': 'parameters: {a: 1, b: 1}', 'app/dev.neon': 'parameters: {a: 2}' };
    const code = "if ($this->c->isDebugMode()) { $this->c->addConfig(__DIR__ . '/dev.neon'); }";
    expect((await nette(code, files)).values.parameters).toMatchObject({ a: UNKNOWN, b: 1 });
    expect((await nette(`$this->c->setDebugMode(true); ${code}`, files)).values.parameters).toMatchObject({ a: 2 });
  });

  test('a missing parameter is an error only if every file was read', async () => {
    const files = { 'app/a.neon': 'parameters: {a: %gone%}', '.gitignore': 'local.neon' };
    expect((await nette('', files)).errors).toContain('There is no parameter %gone%');
    expect((await nette("$this->c->addConfig(__DIR__ . '/local.neon');", files)).errors).toBe('');
  });

  test.each([
    ['includes: [a.neon]', 'form a loop'],
    ['parameters: {a!: 1}', 'lists and maps only'],
  ])('refuses %s', async (text, message) => {
    expect((await nette('', { 'app/a.neon': text })).errors).toContain(message);
  });
});

describe('Yii 2', () => {
  const script = (config, prelude = '') =>
    `<?php ${prelude} require __DIR__ . '/../vendor/yiisoft/yii2/Yii.php'; (new yii\\web\\Application(${config}))->run(); exit;`;
  const yii = resolving('yii2');

  test('follows the markers of ArrayHelper, and tells which params lost', async () => {
    const upper = "['a' => new yii\\helpers\\ReplaceArrayValue([2]), 'b' => new yii\\helpers\\UnsetArrayValue()]";
    const params = "['params' => array_merge(require __DIR__ . '/p.php', ['k' => 2])]";
    const { values, root, report } = await yii({
      'web/index.php': script(`yii\\helpers\\ArrayHelper::merge(['a' => [1], 'b' => 1], ${upper}, ${params})`),
      'web/p.php': php("['k' => 1]"),
    });
    expect([values, report]).toEqual([{ a: [2], params: { k: 2 } }, '']);
    expect(lostIn(root, 'params', 'k')).toEqual(['web/p.php']);
  });

  test.each([
    [undefined, '', 'prod'],
    [undefined, "defined('YII_ENV') or define('YII_ENV', 'dev');", 'dev'],
    ['test', "defined('YII_ENV') or define('YII_ENV', 'dev');", 'test'],
  ])('chosen as %s, with %s, runs in %s', async (chosen, prelude, env) => {
    const result = await yii({ 'web/index.php': script("['dev' => YII_ENV_DEV]", prelude) }, { env: chosen });
    expect(result).toMatchObject({ env, values: { dev: env === 'dev' } });
  });

  test('takes what init would copy only for files that are not there', async () => {
    const templates = {
      'environments/dev/frontend/web/index.php': script("require __DIR__ . '/../local.php'"),
      'environments/dev/frontend/local.php': php("['at' => __DIR__]"),
      'frontend/web/robots.txt': '',
    };
    const fresh = await yii(templates);
    expect([fresh.values, fresh.chain('at')[0]]).toEqual([
      { at: '/app/frontend' },
      'environments/dev/frontend/local.php:3',
    ]);
    expect((await yii({ ...templates, 'frontend/local.php': php("['at' => 'own']") })).values).toEqual({ at: 'own' });
  });
});
