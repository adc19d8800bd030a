import { expect, test } from 'vitest';
import { memoryTree } from '../../files/memory-tree.ts';
import { isInPackage, readComposer, readInstalledPackages, readLockedPackages } from './composer.ts';

const read = (manifest) => readComposer(memoryTree({ 'composer.json': JSON.stringify(manifest) }));

test('composer.json is read with its paths from the top of the tree, also after a byte order mark', async () => {
  const manifest = {
    require: { 'Acme/Lib': '^1' },
    'require-dev': { 'phpstan/phpstan': '^2' },
    scripts: { stan: 'phpstan', all: ['@stan', 'phpunit'] },
    autoload: { 'psr-4': { 'App\\': ['src/', 'lib'] }, files: ['helpers.php'] },
    'autoload-dev': { 'psr-0': { Old: '' } },
    config: { 'vendor-dir': './libs/', platform: { php: '8.2.0', 'ext-x': false } },
    extra: { a: 1 },
  };
  expect(await readComposer(memoryTree({ 'api/composer.json': `\uFEFF${JSON.stringify(manifest)}` }), 'api')).toEqual({
    folder: 'api',
    type: null,
    allowedPlugins: [],
    vendorDir: 'api/libs',
    binDir: 'api/libs/bin',
    require: { 'acme/lib': '^1' },
    requireDev: { 'phpstan/phpstan': '^2' },
    scripts: { stan: ['phpstan'], all: ['@stan', 'phpunit'] },
    autoload: {
      psr4: [
        { prefix: 'App\\', folder: 'api/src' },
        { prefix: 'App\\', folder: 'api/lib' },
      ],
      psr0: [{ prefix: 'Old', folder: 'api' }],
      files: ['api/helpers.php'],
    },
    extra: { a: 1 },
    platformPhp: '8.2.0',
  });
});

test.each([
  ['bin', 'bin'],
  ['{$vendor-dir}/tools', 'vendor/tools'],
])('bin-dir %s is %s', async (written, binDir) => {
  expect((await read({ config: { 'bin-dir': written } })).binDir).toBe(binDir);
});

test.each(['', '{', 'null', '[]', '{"require": 1, "config": [], "autoload": {"psr-4": 2}}'])(
  'a composer.json of %j gives the defaults',
  async (text) => {
    const composer = await readComposer(memoryTree({ 'composer.json': text }));
    expect(composer).toEqual(await readComposer(memoryTree({})));
    expect(composer).toMatchObject({ vendorDir: 'vendor', binDir: 'vendor/bin', platformPhp: null });
  },
);

test.each([(packages) => ({ packages }), (packages) => packages])('packages have their versions', async (wrap) => {
  const tree = memoryTree({
    'composer.json': '{"config": {"vendor-dir": "libs"}}',
    'composer.lock': '{"packages": [{"name": "a/a", "version": "v1.2.0"}, 7], "packages-dev": [{"name": "b/b"}]}',
    'libs/composer/installed.json': JSON.stringify(wrap([{ name: 'a/a', version: '1.1.0', extra: { x: 1 } }])),
  });
  const composer = await readComposer(tree);
  expect(await readLockedPackages(tree, composer)).toMatchObject([
    { name: 'a/a', version: '1.2.0', extra: {} },
    { name: 'b/b', version: null, extra: {} },
  ]);
  expect(await readInstalledPackages(tree, composer)).toMatchObject([
    { name: 'a/a', version: '1.1.0', extra: { x: 1 } },
  ]);
});

test.each([
  ['libs', 'libs/acme/a.neon', true],
  ['libs', 'tools/vendor/a.neon', true],
  ['libs', 'libs-old/a.neon', false],
  ['/app/libs', 'libs/a.neon', true],
  ['.', 'a.neon', false],
])('with vendor-dir %s, %s is in a package: %s', async (vendorDir, path, expected) => {
  expect(isInPackage(path, await read({ config: { 'vendor-dir': vendorDir } }), '/app')).toBe(expected);
});
