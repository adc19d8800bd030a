import { expect, test } from 'vitest';
import { resolveRequest } from '../config-view/resolved.ts';
import { listOrigins } from '../config/origins.ts';
import { readSource } from '../files/file-tree.ts';
import { memoryTree } from '../files/memory-tree.ts';
import { toJson } from '../tree/to-json.ts';
import { php } from './fixtures/resolving.ts';
import { listParts } from './parts.ts';
import { resolveConfig } from './resolve.ts';

const project = (files) => ({ tree: memoryTree(files), root: '/app' });
const requiring = (...names) => JSON.stringify({ require: Object.fromEntries(names.map((name) => [name, '*'])) });
const LEVEL = 'parameters:\n\tlevel: 5\n';
const MONOREPO = {
  'composer.json': '{"scripts": {"stan": "phpstan analyse --configuration=qa/static.neon"}}',
  'qa/static.neon': `includes:\n\t- phpstan-shared.neon\n${LEVEL}`,
  'qa/phpstan-shared.neon': LEVEL,
  'api/composer.json': requiring('laravel/framework'),
  'api/.env': 'NAME=shop\nDB_PASSWORD=tiger-lily-7',
  'api/config/app.php': php("['name' => env('NAME'), 'password' => env('DB_PASSWORD'), 'at' => base_path()]"),
  'api/phpstan.neon': `${LEVEL}\tscanFiles: [%currentWorkingDirectory%/.env]`,
  'blog/wp-config.php': '<?php',
  'packages/kit/composer.json': requiring('laravel/framework'),
  'packages/kit/src/Kit.php': '<?php',
  'packages/kit/config/kit.php': php('[]'),
  'tests/fixtures/phpstan.neon': LEVEL,
};

test('lists every config that stands by itself, and no library or fixture', async () => {
  expect((await listParts(project(MONOREPO))).map(({ label, place }) => `${label} ${place}`)).toEqual([
    'PHPStan qa/static.neon',
    'Laravel api',
    'WordPress blog',
    'PHPStan api/phpstan.neon',
  ]);
});

test('an application below is resolved in its own folder, and its files are named from the top', async () => {
  const {
    resolution,
    secrets,
    project: opened,
  } = await resolveRequest(project(MONOREPO), { options: { preset: 'laravel' }, drafts: {}, reveal: false });
  expect(toJson(resolution.root).app).toMatchObject({ name: 'shop', at: '/app/api' });
  expect(listOrigins(resolution.root)[0]).toMatchObject({
    file: 'api/config/app.php',
    via: [{ file: 'api/.env', line: 1 }],
  });
  expect(resolution.layers.map(({ id }) => id)).toEqual(['api/.env', 'api/config/app.php']);
  expect(secrets.maskSource((await readSource(opened.tree, 'api/.env')).source)).not.toContain('tiger');
});

test('an application in app/ keeps its config folder to itself', async () => {
  const opened = project({ 'app/composer.json': requiring('laravel/framework'), 'app/config/a.php': php('[1]') });
  expect(await listParts(opened)).toMatchObject([{ preset: 'laravel', folder: 'app' }]);
  expect((await resolveConfig(opened, { preset: 'laravel' })).folder).toBe('app');
});

test("a package's PHPStan runs in the package", async () => {
  const { entry, problems } = await resolveConfig(project(MONOREPO), { preset: 'phpstan', folder: 'api' });
  expect([entry, problems]).toEqual(['api/phpstan.neon', []]);
});

test.each([
  [{ 'app/config/a.php': php('[1]') }, undefined],
  [{ 'etc/a.php': php('[1]'), 'bootstrap/app.php': "<?php $app->useConfigPath(__DIR__ . '/../etc');" }, undefined],
  [{ 'lib/settings/a.php': php('[1]') }, 'lib/settings/'],
])('finds the config folder in %j, given %s', async (files, folder) => {
  const { root } = await resolveConfig(project({ 'composer.json': requiring('laravel/framework'), ...files }), {
    folder,
  });
  expect(toJson(root)).toEqual({ a: [1] });
});

test.each(['gone', '../other', '/etc'])('refuses the folder %s', async (folder) => {
  expect((await resolveConfig(project(MONOREPO), { folder })).problems[0].message).toContain('There is no folder');
});

test.each([
  ['WordPress', { 'wp-config.php': '<?php' }],
  ['Drupal', { 'composer.json': requiring('drupal/core-recommended') }],
  ['Magento', { 'composer.json': requiring('laminas/laminas-mvc'), 'app/etc/di.xml': '' }],
  ['Slim', { 'composer.json': requiring('slim/slim') }],
])('%s is unsupported, and is merged only on request', async (name, files) => {
  const opened = project({ ...files, 'config/app.php': php("['a' => env('A', 1)]") });
  expect(await resolveConfig(opened)).toMatchObject({ unsupported: name, root: { entries: [] } });
  const plain = await resolveConfig(opened, { preset: 'plain' });
  expect([toJson(plain.root), plain.problems[0].message]).toEqual([{ a: 1 }, expect.stringContaining('not supported')]);
});

test("another framework's env() is not taken for Laravel's", async () => {
  const files = { 'composer.json': requiring('acme/framework'), 'config/app.php': php("[env('A')]") };
  expect((await resolveConfig(project(files))).preset).toBe('plain');
});

test.each(['db.json.dist', 'db.dist.json', 'db.example.json', 'db.local.json.dist', 'db.json.sample'])(
  '%s does not beat the real file',
  async (template) => {
    const files = { 'config/db.json': '{"a": "real"}', [`config/${template}`]: '{"a": "template"}' };
    expect(toJson((await resolveConfig(project(files), { preset: 'plain' })).root)).toEqual({ a: 'real' });
  },
);
