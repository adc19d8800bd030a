import { describe, expect, test } from 'vitest';
import { nodeAt } from '../../config/nodes.ts';
import { php, resolving } from '../fixtures/resolving.ts';

const resolve = resolving('symfony');
const BUNDLES = { 'config/bundles.php': php('[Symfony\\Bundle\\FrameworkBundle\\FrameworkBundle::class => []]') };
const withParameters = (yaml, files = {}, options = {}) =>
  resolve({ '.env': '', ...BUNDLES, 'config/services.yaml': `parameters: ${yaml}`, ...files }, options);

describe('env processors', () => {
  const run = (expression, V) =>
    withParameters(
      `{ p: '%env(${expression})%', other: 5, env(N): ~, env(F): '%kernel.project_dir%/t.txt' }`,
      { 't.txt': 'x\n' },
      { variables: { V } },
    );

  test.each([
    ['V', '1', '1'],
    ['int:V', '7.9', 7],
    ['bool:V', '0.5', true],
    ['not:V', 'no', true],
    ['csv:V', 'a, "b,c"', ['a', 'b,c']],
    ['key:0:key:a:json:V', '{"a":[3]}', 3],
    ['key:pass:url:V', 'db://u:a%2Fb@h/n', 'a/b'],
    ['key:path:url:V', 'db://h/n', 'n'],
    ['query_string:V', 'db://h?a.b=1+2&c[]=x&c[]=y', { a_b: '1 2', c: ['x', 'y'] }],
    ['urlencode:base64:V', 'w6kv', '%C3%A9%2F'],
    ['resolve:V', '%other%%%', '5%'],
    ['default:other:V', '', 5],
    ['int:default::U', '', 0],
    ['defined:V', '', false],
    ['N', '', null],
    ['trim:file:F', '', 'x'],
    ['shuffle:V', '1', { $unknown: "'%env(shuffle:V)%'" }],
  ])('%s of %j', async (expression, text, value) => {
    const { values, errors } = await run(expression, text);
    expect([values.parameters.p, errors]).toEqual([value, '']);
  });

  test.each([
    ['int:V', 'many', 'V is not a number'],
    ['json:V', '1', 'neither an array nor null'],
    ['key:b:json:V', '{}', 'V has no key b'],
    ['default:nope:V', '', 'fallback parameter nope'],
    ['resolve:V', '%env(resolve:V)%', 'form a loop'],
    ['U', '', 'U is not set'],
  ])('refuses %s of %j', async (expression, text, message) =>
    expect((await run(expression, text)).errors).toContain(message),
  );
});

describe('the .env cascade', () => {
  const files = { '.env': 'A=base\nURL=//$A', '.env.local': 'A=local', '.env.prod': 'A=prod', '.env.qa.local': 'A=qa' };
  const valueOf = async (more, options) =>
    (await withParameters("{ a: '%env(A)%' }", more, options)).values.parameters.a;

  test.each([
    [undefined, 'local'],
    ['test', 'base'],
    ['prod', 'prod'],
    ['qa', 'qa'],
  ])('in %s', async (env, value) => expect(await valueOf(files, { env })).toBe(value));

  test('.env.local.php takes its place, unless it was made for another environment', async () => {
    const dumped = { ...files, '.env.local.php': php("['APP_ENV' => 'prod', 'A' => 'dump']") };
    expect([await valueOf(dumped), await valueOf(dumped, { env: 'dev' })]).toEqual(['dump', 'local']);
  });

  test('.env.dist stands in for .env', async () => {
    const { values } = await resolve({
      '.env.dist': 'A=dist',
      'config/services.yaml': "parameters: { a: '%env(A)%' }",
    });
    expect(values.parameters.a).toBe('dist');
  });

  test('a value that was built too early is pointed out', async () => {
    const { report, environments } = await withParameters('{}', files);
    expect(report).toContain('the A of .env.local does not reach it');
    expect(environments).toEqual(['dev', 'test', 'prod', 'qa']);
  });
});

test('layers follow the kernel, and imports come before their file', async () => {
  const { layers, values } = await resolve(
    {
      'config/packages/a.yaml': 'when@prod: { parameters: { list: [2] } }\nparameters: { list: [1, 1] }',
      'config/packages/b.yml': 'parameters: { skipped: 1 }',
      'config/packages/prod/a.php': php("['parameters' => ['php' => '@@x']]"),
      'config/services.yaml':
        "imports: [{ resource: 'parts/**/*.{yml,yaml}' }, { resource: no.yaml, ignore_errors: not_found }]",
      'config/parts/deep/x.yml': '',
      'config/services_prod.yaml': '',
    },
    { env: 'prod' },
  );
  expect(layers.filter(({ state }) => state === 'applied').map(({ label }) => label.replace('config/', ''))).toEqual([
    'kernel',
    'packages/a.yaml',
    'a.yaml when@prod',
    'packages/prod/a.php',
    'parts/deep/x.yml',
    'services.yaml',
    'services_prod.yaml',
  ]);
  expect(values.parameters).toMatchObject({ list: [2], php: '@x', 'kernel.debug': false });
});

test.each([
  ["{ a: 'x%b%', b: true }", {}, 'cannot be part of a string'],
  ["{ a: '%m.k%', m: { k: 1 } }", {}, 'does not look inside the map m'],
  ["{ a: '@service' }", {}, 'cannot refer to a service'],
  ['{}\nimports: [other.yaml]', { 'config/other.yaml': 'imports: [services.yaml]' }, 'These imports form a loop'],
  ['{}\nimports: [other.yaml]', {}, 'config/other.yaml does not exist'],
])('refuses %j', async (yaml, files, message) => expect((await withParameters(yaml, files)).errors).toContain(message));

describe("bundles' settings", () => {
  const files = {
    '.env': 'APP_SECRET=s',
    'config/packages/framework.yaml':
      "framework: { secret: '%env(APP_SECRET)%', cache: { app: a } }\nwhen@test: { framework: { cache: { ttl: 1 } } }",
    'config/packages/other.yaml':
      "other: { key: '%kernel.secret%', db: '_t%env(default::TOKEN)%', dsn: '%env(DSN)%', dir: '%acme.dir%', own: '%app.own%' }",
  };

  test('merge by environment, and are marked as incomplete', async () => {
    const { values, uncertain, errors, report, root } = await withParameters(
      '{ app.own: 1 }',
      { ...files, 'config/bundles.php': php('[Acme\\Bundle::class => []]') },
      { env: 'test' },
    );
    expect(values.framework.cache).toEqual({ app: 'a', ttl: 1 });
    expect(values.other).toMatchObject({ key: 's', db: '_t', dir: { $unknown: "'%acme.dir%'" } });
    expect(nodeAt(root, 'other', 'own').via[0].path).toEqual(['parameters', 'app.own']);
    expect(uncertain[0].message).toContain("without the bundles' own defaults");
    expect([errors, report]).toEqual(['', expect.stringContaining('DSN is not set')]);
  });

  test('a secret of the vault is not called missing', async () => {
    const { report } = await withParameters("{ a: '%env(KEY)%' }", { 'config/secrets/dev/dev.KEY.0a1b2c.php': '' });
    expect(report).toBe('');
  });
});

describe('as the container does', () => {
  const run = (yaml, env = '', files = {}) => withParameters(`\n  ${yaml}`, { '.env': env, ...files }, { env: 'prod' });

  test.each([
    ["p: '%env(APP_DEBUG)%'", '', '0'],
    ["p: 'x%env(bool:APP_DEBUG)%%env(APP_DEBUG)%'", 'APP_DEBUG=true', 'x11'],
    ["p: '%env(int:V)%'\n  env(V): 20", '', 20],
    ["p: '%env(bool:V)%'\n  env(V): false", '', false],
    ["p: '%kernel.share_dir%'", '', '/app/var/cache/prod'],
    ["p: '%kernel.share_dir%'", 'APP_SHARE_DIR=var/share', '/app/var/share/prod'],
    ["p: '%env(VAR_DUMPER_SERVER)%'", '', '127.0.0.1:9912'],
    ["p: '%kernel.runtime_environment%'", '', 'prod'],
    ['p: !php/const \\PHP_EOL', '', '\n'],
    ["p: 1\nimports: ['./*.yml']", '', 1],
  ])('takes %j with %j', async (yaml, env, value) => {
    const { values, errors } = await run(yaml, env);
    expect([values.parameters.p, errors]).toEqual([value, '']);
  });

  test.each([
    ["p: '%env(V)%'\n  env(V): 20", 'env(V) must be a string or null'],
    ["p: 'x%q%'\n  q: '%kernel.debug%'", '%q% is a boolean'],
    ["p: '%env(resolve:V)%'\n  q: ~", 'cannot put null'],
    ["p: '%env(rot13:V)%'", 'There is no processor rot13:'],
    ["p: '%cache.ttl%'", 'cache.ttl is not defined'],
    ['p: !tagged_iterator a', 'cannot have the tag !tagged_iterator'],
    ['p: 1\nparamters: { a: 1 }', 'No bundle in bundles.php reads the section paramters'],
    ['p: 1\nwhen@prod: 1', 'when@prod must hold a map'],
    ['p: 1\nimports: a.yaml', 'imports must hold a list'],
    ["p: 1\nimports: ['gone/*.yaml']", 'No file matches'],
    ["p: 1\nimports: ['*.yml']", 'No file matches'],
  ])('refuses %j', async (yaml, message) => expect((await run(yaml, 'V=%q%')).errors).toContain(message));

  test('leaves open what the kernel or FrameworkBundle may add', async () => {
    const kernel = { 'src/Kernel.php': '<?php class Kernel { function build($container) {} }' };
    expect((await run("p: '%env(rot13:V)%%shop.name%'\nshop: {}", 'V=1', kernel)).errors).toBe('');
    expect((await run("p: '%router.request_context.host%'")).errors).toBe('');
  });
});

test("reads constants and enum cases from the project's classes", async () => {
  const { values, chain } = await withParameters(
    '\n  a: !php/const App\\Size::MOST\n  b: !php/enum App\\Size::Small->value\n  c: !php/const Other::X',
    {
      'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }),
      'src/Size.php': "<?php namespace App;\nenum Size: string {\n  const MOST = 9;\n  case Small = 's';\n}",
    },
  );
  expect(values.parameters).toMatchObject({ a: 9, b: 's', c: { $unknown: 'Other::X' } });
  expect(chain('parameters', 'a').join()).toMatch(/^config\/services.yaml:2,.*src\/Size.php:3$/);
});
