import { expect, test } from 'vitest';
import { CONFIG_FIELDS } from '../../core/config-view/fields.ts';
import {
  LARAVEL_PROJECT,
  PHPSTAN_PROJECT,
  PLANTED,
  SECRETIVE_PROJECT,
} from '../../core/config-view/fixtures/projects.ts';
import { memoryTree } from '../../core/files/memory-tree.ts';
import { EMPTY_WORKSPACE } from '../workspace.ts';
import { entries, holdsSecret, overview, snapshot, source } from './queries.ts';

const workspaceOf = (tree) => ({ ...EMPTY_WORKSPACE, project: { tree, root: '/app' }, hasFolder: true });
const requestOf = (request) => ({ options: {}, drafts: {}, reveal: false, ...request });

test('reads each file once, and of vendor/ only what the config names', async () => {
  const files = memoryTree({
    ...PHPSTAN_PROJECT,
    'phpstan.neon': 'includes: [vendor/acme/rules/extension.neon]\nparameters: {level: 1}',
    'vendor/acme/rules/extension.neon': 'parameters: {tipsOfTheDay: false}',
    'vendor/acme/other/phpstan.neon': '',
  });
  const [read, listed] = [[], []];
  const workspace = workspaceOf({
    kind: (path) => files.kind(path),
    read: (path) => read.push(path) && files.read(path),
    list: (path) => listed.push(path) && files.list(path),
  });
  for (const level of [undefined, '3', '4']) await overview(workspace, requestOf({ options: { level } }));
  await entries(workspace, { preset: 'phpstan', folder: '' });
  expect(read).toEqual([...new Set(read)]);
  expect([...read, ...listed].filter((path) => path.startsWith('vendor/acme'))).toEqual([
    'vendor/acme/rules/extension.neon',
  ]);
});

test.each([
  [false, { drafts: { 'config/app.php': "<?php return ['name' => 'Other'];" } }],
  [false, { options: { variables: { DB_HOST: 'replica' } } }],
  [true, { drafts: { '.env': `${LARAVEL_PROJECT['.env']}EXTRA=1\n` } }],
  [true, { drafts: { 'config/app.php': "<?php return ['url' => 'redis://:tiger@cache'];" } }],
  [true, { drafts: { 'config/app.php': "<?php $x = 'tiger';\nreturn ['token' => $x];" } }],
  [true, { drafts: { 'config/app.php': "<?php return ['token' => 'half typed" } }],
  [true, { options: { variables: { DB_PASSWORD: 'tiger' } } }],
  [
    true,
    {
      options: { variables: { WORD: 'tiger' } },
      drafts: { 'config/app.php': "<?php return ['token' => env('WORD')];" },
    },
  ],
])('edits hold a secret: %s for %j', async (expected, request) => {
  expect(await holdsSecret(workspaceOf(memoryTree(LARAVEL_PROJECT)), requestOf(request))).toBe(expected);
});

test('secrets that are revealed on the page still stay out of a snapshot', async () => {
  const workspace = workspaceOf(memoryTree(SECRETIVE_PROJECT));
  const request = requestOf({ reveal: true });
  expect((await source(workspace, { request, file: '.env' })).shown.text).toMatch(PLANTED);
  const options = { unfiltered: true, source: true, secrets: false };
  expect(JSON.stringify(await snapshot(workspace, { request, fields: CONFIG_FIELDS, options }))).not.toMatch(PLANTED);
});

test('a draft that does not parse keeps the secrets of its file', async () => {
  const saved = "phrase: planted-phrase\npassword: '${phrase}'\n";
  const workspace = workspaceOf(memoryTree({ 'app.yaml': saved }));
  const request = requestOf({ drafts: { 'app.yaml': `${saved}list: [` } });
  expect(await holdsSecret(workspace, request)).toBe(true);
  expect((await source(workspace, { request, file: 'app.yaml' })).shown.text).not.toMatch(PLANTED);
});
