import { describe, expect, test } from 'vitest';
import { resolving } from '../fixtures/resolving.ts';

const resolve = resolving('symfony');

test.each([
  ['framework: {trusted_headers: [a]}', 'framework: {trusted_headers: [b]}', { trusted_headers: ['b'] }],
  [
    'twig: {form_themes: [a], globals: {g: [1]}}',
    'twig: {form_themes: [b], globals: {g: [2]}}',
    { form_themes: ['a', 'b'], globals: { g: [2] } },
  ],
  ['twig: {file_name_pattern: a}', 'twig: {file_name_pattern: b}', { file_name_pattern: ['a', 'b'] }],
  [
    'framework: {profiler: {collect: true}}',
    'framework: {profiler: false}',
    { profiler: { collect: true, enabled: false } },
  ],
  [
    'framework: {profiler: false}',
    'framework: {profiler: {collect: true}}',
    { profiler: { enabled: true, collect: true } },
  ],
  ['framework: {secrets: false}', 'framework: {secrets: {a: 1}}', { secrets: { enabled: false, a: 1 } }],
  ['framework: {session: true, lock: a}', 'framework: {session: false, lock: b}', { session: false, lock: 'b' }],
  [
    'framework: {lock: [a, b]}',
    'framework: {lock: {default: c, own: d}}',
    { lock: { resources: { default: 'c', own: 'd' } } },
  ],
  [
    'framework: {messenger: {transports: {t: a}}}',
    'framework: {messenger: {transports: {t: {serializer: s}}}}',
    { messenger: { transports: { t: { dsn: 'a', serializer: 's' } } } },
  ],
  ['doctrine: {dbal: {url: a}}', 'doctrine: {dbal: {port: 1}}', { dbal: { url: 'a', port: 1 } }],
  [
    'doctrine: {dbal: {connections: {default: {url: a}}}}',
    'doctrine: {dbal: {port: 1, types: {t: T}}}',
    { dbal: { connections: { default: { url: 'a', port: 1 } }, types: { t: 'T' } } },
  ],
  [
    'monolog: {handlers: {h: {members: [a], channels: x}}}',
    'monolog: {handlers: {h: {members: [b], channels: [y]}}}',
    { handlers: { h: { members: ['b'], channels: ['x', 'y'] } } },
  ],
])('%s under %s', async (lower, upper, merged) => {
  const { values, report } = await resolve({ 'config/packages/a.yaml': lower, 'config/packages/b.yaml': upper });
  expect([values[lower.split(':')[0]], report]).toEqual([merged, '']);
});

describe('a PHP configurator', () => {
  const closure = (parameters, body, attribute = '') =>
    `<?php namespace Symfony\\Component\\DependencyInjection\\Loader\\Configurator;\nreturn ${attribute} static function (${parameters}) {\n${body}\n};`;

  test('sets parameters and imports files in the order of its calls', async () => {
    const body = `$c->parameters()->set('early', 1)->set('at', '@me');
      $c->import('more.yaml');
      $c->parameters()->set('late', env('PORT')->int())->set('copy', param('early'))->set('text', 'a' . env('PORT'));
      $c->services()->set('a', A::class)->args([service('b')]);
      if ($c->env() === 'dev') $c->extension('twig', ['form_themes' => ['a']]);
      $c->extension('twig', ['form_themes' => ['b']]);`;
    const { values, uncertain, chain } = await resolve({
      '.env': 'PORT=80',
      'config/services.php': closure('ContainerConfigurator $c', body),
      'config/more.yaml': 'parameters: {early: 2, late: 2}',
    });
    expect(values.parameters).toMatchObject({ early: 2, at: '@me', late: 80, copy: 2, text: 'a80' });
    expect(values.twig).toEqual({ form_themes: ['a', 'b'] });
    expect(chain('parameters', 'late')).toEqual(['config/services.php:5', 'PORT .env:1']);
    expect(uncertain.filter(({ layer }) => layer)).toEqual([]);
  });

  test("follows the common bundles' builders", async () => {
    const body = `$f->secret('s')->session()->cookieSecure('auto')->name($env);
      $f->messenger()->transport('async')->dsn('d')->retryStrategy()->maxRetries(2);
      $s->roleHierarchy('A', ['B'])->accessControl()->path('^/a');
      $s->accessControl()->path('^/b')->roles(['A']);`;
    const parameters = '\\Symfony\\Config\\FrameworkConfig $f, \\Symfony\\Config\\SecurityConfig $s, string $env';
    const { values } = await resolve({ 'config/packages/a.php': closure(parameters, body) });
    expect(values.framework).toEqual({
      secret: 's',
      session: { cookie_secure: 'auto', name: 'dev' },
      messenger: { transports: { async: { dsn: 'd', retry_strategy: { max_retries: 2 } } } },
    });
    expect(values.security).toEqual({
      role_hierarchy: { A: ['B'] },
      access_control: [{ path: '^/a' }, { path: '^/b', roles: ['A'] }],
    });
  });

  test('leaves unknown what it may or may not set', async () => {
    const body = "if (is_fast()) $c->parameters()->set('a', 1);\n$c->parameters()->set('b', '%other%');";
    const { values, errors, uncertain } = await resolve({
      'config/services.php': closure('ContainerConfigurator $c', body),
    });
    expect([values.parameters.a, errors]).toEqual([{ $unknown: '1' }, '']);
    expect(uncertain[0].message).toContain('may set more');
  });

  test('keeps to its #[When]', async () => {
    const files = {
      'config/services.php': closure('ContainerBuilder $c', "$c->setParameter('a', 1);", "#[When(env: 'prod')]"),
    };
    const results = await Promise.all(['dev', 'prod'].map((env) => resolve(files, { env })));
    expect(results.map(({ values }) => values.parameters.a)).toEqual([undefined, 1]);
  });
});

test.each([
  [{ 'src/Kernel.php': "<?php function build(ContainerBuilder $c) { $c->setParameter('app.x', 1); }" }, ''],
  [
    { 'src/DependencyInjection/A.php': '<?php function load(ContainerBuilder $c) { $c->setParameter("app.$k", 1); }' },
    '',
  ],
  [{ 'config/bundles.php': '<?php return [Acme\\ShopBundle::class => []];' }, 'warning'],
  [{ 'src/Kernel.php': "<?php function build(ContainerBuilder $c) { $c->setParameter('app.y', 1); }" }, 'error'],
  [{ 'src/QueryExtension.php': '<?php $query->setParameter($name, 1);' }, 'error'],
])('a parameter that no file sets, beside %j', async (files, severity) => {
  const { problems } = await resolve({ 'config/services.yaml': "parameters: {a: '%app.x%'}", ...files });
  expect(problems.map((problem) => problem.severity).join()).toBe(severity);
});

test('resolve: puts a boolean into text, and its absence is pointed out', async () => {
  const { values, report } = await resolve({
    '.env': 'V=a%on%b%off%%%',
    'config/services.yaml': "parameters: {on: true, off: false, a: '%env(resolve:V)%', b: '%env(V)%'}",
  });
  expect([values.parameters.a, values.parameters.b]).toEqual(['a1b%', 'a%on%b%off%%%']);
  expect(report).toContain('Write %env(resolve:V)%');
});

test.each([
  { '.env.example': 'V=1', '.env.dev': '' },
  { '.env': '', 'compose.yaml': 'services: {php: {environment: {V: 1}}}' },
])('an unset variable is no error beside %j', async (files) => {
  expect((await resolve({ 'config/services.yaml': "parameters: {a: '%env(V)%'}", ...files })).errors).toBe('');
});
