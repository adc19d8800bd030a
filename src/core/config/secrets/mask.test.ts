import { expect, test } from 'vitest';
import { describeKey } from '../../config-view/detail.ts';
import { explore, projectOf, tableOf } from '../../config-view/fixtures/explore.ts';
import { LARAVEL_PROJECT, PHPSTAN_PROJECT, PLANTED, SECRETIVE_PROJECT } from '../../config-view/fixtures/projects.ts';
import { resolveConfig } from '../../presets/resolve.ts';
import { exportConfig } from '../export/export.ts';
import { listOrigins } from '../origins.ts';
import { maskSecrets } from './mask.ts';
import { MASK } from './patterns.ts';

const starred = (text) => text.replaceAll(MASK, '*');
const valueIn = ({ document }, key) => starred(describeKey(document, key).value.text);

test.each(['dev', 'prod'])('nothing that is shown of %s holds a secret', async (env) => {
  const subject = await explore(SECRETIVE_PROJECT, { options: { env } });
  const sources = await Promise.all(Object.keys(SECRETIVE_PROJECT).map((file) => subject.source(file)));
  expect(JSON.stringify([subject.document, subject.variables, await subject.environments(), sources])).not.toMatch(
    PLANTED,
  );
  expect(sources.map(({ text }) => text.split('\n').length)).toEqual(
    Object.values(SECRETIVE_PROJECT).map((text) => text.split('\n').length),
  );
});

test('no export and no origin holds a secret', async () => {
  const resolution = await resolveConfig(projectOf(SECRETIVE_PROJECT));
  const written = ({ root }) => [
    ...['json', 'yaml', 'php', 'env'].map((format) => exportConfig(root, format, 'except', [])),
    JSON.stringify(listOrigins(root)),
  ];
  for (const text of written(resolution)) expect(text).toMatch(PLANTED);
  for (const text of written(maskSecrets(resolution))) expect(text).not.toMatch(PLANTED);
});

test('what is harmless around a secret stays', async () => {
  const subject = await explore(SECRETIVE_PROJECT);
  expect(
    ['app.name', 'app.signature', 'app.database', 'app.database_host', 'app.parts.port', 'app.smtp'].map((key) =>
      valueIn(subject, key),
    ),
  ).toEqual([
    'Shop',
    'v1:*',
    'mysql://shop:*@db.example:3306/shop',
    'db.example',
    '3306',
    "{user: 'shop', password: '*'}",
  ]);
});

test('a search does not find a secret until it is revealed', async () => {
  expect(tableOf(await explore(SECRETIVE_PROJECT), { q: 'in-dsn' })).toEqual([]);
  expect(tableOf(await explore(SECRETIVE_PROJECT, { reveal: true }), { q: 'in-dsn' })).toHaveLength(2);
});

const laravel = (php, dotenv = '') => ({
  'composer.json': LARAVEL_PROJECT['composer.json'],
  '.env': dotenv,
  'config/x.php': `<?php\n${php}`,
});

const symfony = (yaml, dotenv = '') => ({
  'composer.json': SECRETIVE_PROJECT['composer.json'],
  '.env': `APP_ENV=dev\n${dotenv}`,
  'config/services.yaml': yaml,
});

test.each([
  ['a default', laravel("return ['a' => env('API_TOKEN', 'planted')];")],
  ['a default that is not used', laravel("return ['a' => env('API_TOKEN', 'planted')];", 'API_TOKEN=x')],
  ['a variable of PHP', laravel("$x = 'planted';\nreturn ['password' => $x];")],
  ['a function of it', laravel("return ['a' => strtoupper(env('DB_PASSWORD'))];", 'DB_PASSWORD=planted')],
  [
    'a variable with a harmless name',
    laravel("return ['password' => env('PHRASE'), 'b' => env('PHRASE')];", 'PHRASE=planted'),
  ],
  ['a variable built from it', laravel("return ['a' => env('LINE')];", 'DB_PASSWORD=planted\nLINE="-p${DB_PASSWORD}"')],
  ['the source of an unknown value', laravel("return ['secret' => Vault::open('planted')];")],
  ['a comment above a key', laravel("return [\n// 'password' => 'planted',\n'a' => 1];")],
  ['a key', laravel("return ['a' => [env('API_TOKEN') => 1]];", 'API_TOKEN=planted-1')],
  ['a line that does not parse', laravel("return ['a' => 1];", 'DB_PASSWORD=planted with spaces')],
  ['a file that does not parse', { 'app.yaml': 'password: "planted\nlist: [' }],
  [
    'a key that only production uses as one',
    symfony("parameters: {phrase: planted}\nwhen@prod: {parameters: {password: '%phrase%'}}"),
  ],
  [
    'a variable that only production sets',
    { ...laravel("return ['password' => env('PHRASE')];"), '.env.production': 'PHRASE=planted' },
  ],
  [
    'an earlier line of a harmless variable',
    laravel("return ['password' => env('PHRASE')];", 'PHRASE=planted\n# PHRASE=planted\nPHRASE=new'),
  ],
  ['a PHP variable that a harmless key shares', laravel("$x = 'planted';\nreturn ['a' => $x, 'password' => $x];")],
  ['a PHP variable with a telling name', laravel("$password = 'planted';\nreturn ['a' => strtoupper($password)];")],
  ['a constant', laravel("define('DB_PASSWORD', 'planted');\nreturn ['a' => DB_PASSWORD];")],
  ['one variant of a password', laravel("return ['password' => ['live' => 'planted']];")],
  ['an anchor that a secret refers to', { 'app.yaml': 'a: &x planted\npassword: *x\nb: *x\n' }],
  ['an alias of it', { 'app.yaml': 'password: &x planted\na: *x\n' }],
  ['a pair of name and value', { 'app.yaml': 'env:\n  - name: DB_PASSWORD\n    value: planted\n' }],
  ['a row of key and value', { 'app.csv': 'key,value\npassword,planted\n' }],
  [
    'the file that TOKEN_FILE names',
    { ...symfony("parameters: {a: '%env(trim:file:TOKEN_FILE)%'}", 'TOKEN_FILE=/app/t.txt'), 't.txt': 'planted\n' },
  ],
  ['an escaped string', { 'app.json': '{"secrets": {"maps": "planted\\u00e9"}}' }],
])('a secret in %s is masked', async (_, files) => {
  const subject = await explore(files);
  const sources = await Promise.all(Object.keys(files).map((file) => subject.source(file)));
  expect(JSON.stringify([subject.document, subject.variables, subject.facts(['x', 'a']), sources])).not.toMatch(
    /planted/i,
  );
});

test('a secret variable that is not set hides nothing', async () => {
  const services = "parameters:\n    suffix: '_test%env(default::TEST_TOKEN)%'\n";
  expect(valueIn(await explore({ ...SECRETIVE_PROJECT, 'config/services.yaml': services }), 'suffix')).toBe('_test');
  expect(valueIn(await explore(laravel("return ['a' => 'db' . env('TEST_TOKEN', '')];")), 'x.a')).toBe('db');
});

test('the path of a secret is no secret', async () => {
  const yaml = "parameters: {token: '%env(file:TOKEN_FILE)%', where: '%env(TOKEN_FILE)%'}";
  const subject = await explore({ ...symfony(yaml, 'TOKEN_FILE=/app/t.txt'), 't.txt': 'planted' });
  expect([valueIn(subject, 'token'), valueIn(subject, 'where')]).toEqual(['*', '/app/t.txt']);
});

test('a secret stays masked while the file that makes it one does not parse', async () => {
  const files = laravel("return ['password' => env('PHRASE')];", 'PHRASE=planted');
  const subject = await explore(files, { drafts: { 'config/x.php': '<?php return [' } });
  expect(JSON.stringify([subject.document, subject.variables, await subject.source('.env')])).not.toMatch(PLANTED);
});

test('a common word as a password does not spoil other values', async () => {
  const subject = await explore(
    laravel("return ['user' => 'root', 'password' => env('DB_PASSWORD'), 'pin_token' => 1234];", 'DB_PASSWORD=root'),
  );
  expect([valueIn(subject, 'x.user'), valueIn(subject, 'x.password')]).toEqual(['root', '*']);
  expect(describeKey(subject.document, 'x.pin_token').value).toEqual({ type: 'int', text: MASK, masked: true });
});

test("none of PHPStan's parameters is taken for a secret", async () => {
  const resolution = await resolveConfig(projectOf(PHPSTAN_PROJECT));
  expect(resolution.root.entries.length).toBeGreaterThan(50);
  expect(maskSecrets(resolution).root).toBe(resolution.root);
});
