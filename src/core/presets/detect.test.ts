import { expect, test } from 'vitest';
import { memoryTree } from '../files/memory-tree.ts';
import { listParts } from './parts.ts';

const detect = (files) => listParts({ tree: memoryTree(files), root: '/app' });

test('lists all that apply, each with its reason', async () => {
  expect(
    await detect({ 'phpstan.neon': '', 'composer.json': '{"require": {"laravel/framework": "^12"}}' }),
  ).toMatchObject([
    { preset: 'phpstan', reason: 'phpstan.neon is there' },
    { preset: 'laravel', reason: 'composer.json requires laravel/framework' },
  ]);
});

test.each([
  ['laravel', { 'config/app.php': "<?php return [env('A')];" }],
  ['laravel', { 'app.php': '<?php return [storage_path()];' }],
  ['laravel', { 'composer.json': '{broken', 'config/app.php': "<?php return [env('A')];" }],
  ['symfony', { 'config/bundles.php': '' }],
  ['symfony', { 'packages/a.yaml': "a: '%env(A)%'" }],
  ['bermuda', { 'config/a.php': "<?php use function Bermuda\\Config\\env; return [env('A')];" }],
  ['bermuda', { 'config/app.global.php': "<?php\nreturn [\n  'app' => []];" }],
  ['bermuda', { 'config/zones.csv': '' }],
  ['bermuda', { 'config/mail.yaml': '# Mail\nmail:\n  host: h' }],
  ['bermuda', { 'config/app.json': '{\n "app": {}}' }],
  ['elbucho', { 'config/a.ini': '', 'config/b.xml': '', 'config/c.yml': '' }],
  ['phossa', { 'config/db.ini': '', 'config/live/db.ini': '' }],
  ['plain', { 'config/default.ini': '', 'config/b.json': '', 'config/c.yml': '' }],
  ['bermuda', { 'config/app.php': "<?php\nreturn ['app' => env('A')];" }],
  ['laravel', { 'config/app.php': "<?php\nreturn ['app' => 1];", 'config/b.php': "<?php return [env('A')];" }],
  ['concept', { 'app.json': '{"@import": "b.json"}' }],
  ['elbucho', { 'config/environment/live/a.yml': '' }],
  ['phoole', { 'config/a.json': '{"k": "${b.c}"}', 'config/b.json': '' }],
  ['phoole', { 'config/db.php': '', 'config/live/db.php': '' }],
  ['phossa', { 'config/a.php': '', '.env': 'ROOT=${__DIR__}' }],
  ['dzentota', { 'config/defaults.json': '', 'config/live.json': '' }],
  ['plain', { 'config/a.php': "<?php return [getenv('A')];" }],
  ['plain', { 'composer.json': '{}', 'helpers.php': "<?php env('A');" }],
])('finds %s in %j', async (preset, files) => expect((await detect(files))[0]?.preset ?? 'plain').toBe(preset));
