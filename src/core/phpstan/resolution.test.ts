import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nodeAt } from '../config/nodes.ts';
import { listOrigins } from '../config/origins.ts';
import { memoryTree } from '../files/memory-tree.ts';
import { encodeText } from '../files/text.ts';
import { listEntries, resolveConfig } from '../presets/resolve.ts';
import { toJson } from '../tree/to-json.ts';
import { including, lockOf, parameters, resolve } from './fixtures/resolve.ts';

const INSTALLER = 'vendor/phpstan/extension-installer/src/GeneratedConfig.php';

describe('layers', () => {
  test('come as defaults, levels, installer, includes, entry, fixed values', async () => {
    const { resolution, values, problems } = await resolve(
      {
        'phpstan.neon.dist': `parameters:\n\tlevel: 1\n\tfileExtensions: [entry]\n${including('conf/a.neon', 'phar://phpstan.phar/conf/bleedingEdge.neon')}`,
        'conf/a.neon': `${including('b.php')}parameters: {fileExtensions: [a], checkExtraArguments: false}`,
        'conf/b.php': `<?php return ['parameters' => ['fileExtensions' => [PHP_VERSION_ID >= 80300 ? 'new' : 'old']]];`,
        [INSTALLER]: `<?php final class GeneratedConfig { public const EXTENSIONS = ['acme/x' => ['install_path' => '/elsewhere', 'relative_install_path' => '../../../acme/x', 'extra' => ['includes' => ['x.neon']]]]; }`,
        'vendor/acme/x/x.neon': 'parameters: {level: 9, fileExtensions: [x]}',
      },
      { phpVersion: 80300 },
    );
    expect(problems).toEqual([]);
    expect(resolution.layers.map(({ id }) => id)).toEqual([
      'phpstan:defaults',
      'phpstan:level-0',
      'phpstan:level-1',
      'vendor/acme/x/x.neon',
      'conf/b.php',
      'conf/a.neon',
      'phpstan:bleeding-edge',
      'phpstan.neon.dist',
      'phpstan:fixed',
    ]);
    expect(values).toMatchObject({
      fileExtensions: ['php', 'x', 'new', 'a', 'entry'],
      usedLevel: '1',
      reportMagicMethods: true,
      checkExtraArguments: false,
      featureToggles: { bleedingEdge: true, skipCheckGenericClasses: [] },
    });
  });

  test('a chosen level beats the written one, and no config at all is level 0', async () => {
    expect((await resolve(parameters(), { level: 'max' })).values).toMatchObject({
      level: 0,
      usedLevel: 'max',
      checkImplicitMixed: true,
    });
    expect(await resolve({})).toMatchObject({
      values: { usedLevel: '0' },
      problems: [expect.stringContaining('note: This folder has no PHPStan config')],
    });
  });

  test('paths! spent on its own includes leaves earlier paths analysed', async () => {
    const { values } = await resolve({
      'phpstan.neon': including('a.neon', 'b.neon') + parameters(),
      'a.neon': 'parameters: {paths: [a]}',
      'b.neon': `${including('c.neon')}parameters:\n\tpaths!: [b]`,
      'c.neon': 'parameters: {paths: [c]}',
    });
    expect(values).toMatchObject({ paths: ['/app/b'], analysedPathsFromConfig: ['/app/a', '/app/b'] });
  });

  test('an origin names the line, the references and what lost', async () => {
    const { resolution } = await resolve({
      'phpstan.neon': including('a.neon') + parameters('editorUrl: %errorFormat%'),
      'a.neon': 'parameters:\n\terrorFormat: raw\n\teditorUrl: old',
    });
    expect(listOrigins(nodeAt(resolution.root, 'editorUrl'))).toEqual([
      {
        path: [],
        file: 'phpstan.neon',
        line: 5,
        via: [{ file: 'a.neon', line: 2 }],
        overrides: [
          { file: 'phpstan:defaults', line: null, value: null },
          { file: 'a.neon', line: 3, value: 'old' },
        ],
      },
    ]);
  });
});

describe('paths and parameters', () => {
  test.each([
    ['../src//a/./', '/app/src/a'],
    [String.raw`lib\win`, '/app/conf/lib/win'],
    ['/opt/x/../y', '/opt/y'],
    ['C:/lib', '/app/conf/C:/lib'],
    ['*/Tests/*', '*/Tests/*'],
    ['%rootDir%/../x', '/app/vendor/phpstan/phpstan/../x'],
  ])('%s in conf/a.neon is %s', async (written, resolved) => {
    const { values } = await resolve({ 'conf/a.neon': parameters(`paths: ['${written}']`) }, { entry: 'conf/a.neon' });
    expect(values.paths).toEqual([resolved]);
  });

  test('a Windows root gives Windows paths', async () => {
    const { values, problems } = await resolve(
      { 'phpstan.neon': including('a.neon') + parameters('excludePaths: [src]'), 'a.neon': '', 'src/a.php': '' },
      {},
      { root: 'C:/work/shop' },
    );
    expect([values.excludePaths.analyseAndScan, problems]).toEqual([['C:/work/shop/src'], []]);
  });

  test('any file may declare path keys for all', async () => {
    const { values } = await resolve({
      'phpstan.neon': including('x/a.neon') + parameters('map: m.xml'),
      'x/a.neon': `expandRelativePaths: ['[parameters][map]']\nparametersSchema: {map: string()}`,
    });
    expect(values.map).toBe('/app/m.xml');
  });

  test('variables are text, and are not expanded again', async () => {
    const { values, problems } = await resolve(
      parameters('tmpDir: %env.DIR%/c', `editorUrl: '%env.AT%|%%|%parallel.processTimeout%|%tipsOfTheDay%'`),
      { variables: { DIR: '/v', AT: '@%level%' } },
    );
    expect(problems).toEqual([]);
    expect(values).toMatchObject({ resultCachePath: '/v/c/resultCache.php', editorUrl: '@%level%|%|600|1' });
  });

  test('an unknown value hides neither the defaults nor later layers', async () => {
    const { values, problems } = await resolve({
      'phpstan.neon': including('a.php') + parameters('fileExtensions: [inc]', 'parallel: {jobSize: 1}'),
      'a.php': `<?php return ['parameters' => ['fileExtensions' => load(), 'parallel' => tune()]];`,
    });
    expect(problems).toEqual([]);
    expect(values).toMatchObject({
      fileExtensions: ['php', { $unknown: 'load()' }, 'inc'],
      parallel: { jobSize: 1, buffer: { $unknown: 'tune()' } },
    });
  });

  test('__proto__ is an ordinary key', async () => {
    const { values } = await resolve(parameters('typeAliases: {__proto__: int}', 'editorUrl: %typeAliases.__proto__%'));
    expect(values.editorUrl).toBe('int');
  });
});

describe('what the folder lacks', () => {
  test('without vendor, a known extension stands in and nothing is an error', async () => {
    const { values, problems, resolution } = await resolve(
      including('vendor/phpstan/phpstan-strict-rules/rules.neon', 'vendor/acme/x/x.neon') +
        parameters('strictRules: {allRules: false}', 'acme: %acme.on%', 'bootstrapFiles: [vendor/autoload.php]'),
    );
    expect(values).toMatchObject({ checkFunctionNameCase: true, strictRules: { disallowedEmpty: false } });
    expect(problems).toEqual([
      expect.stringMatching(
        /^phpstan.neon:2 note: composer install .* phpstan.phpstan-strict-rules, acme.x\..* %acme.on%/,
      ),
    ]);
    expect(resolution.layers).toContainEqual(expect.objectContaining({ id: 'vendor/acme/x/x.neon', state: 'missing' }));
  });

  test('with vendor, a missing package is an error', async () => {
    const { problems } = await resolve({
      'phpstan.neon': including('vendor/acme/x.neon') + parameters(),
      'vendor/autoload.php': '',
    });
    expect(problems).toEqual(['phpstan.neon:2 error: vendor/acme/x.neon does not exist.']);
  });

  test('composer.lock tells what the installer would load', async () => {
    const lock = lockOf(
      { name: 'phpstan/extension-installer' },
      { name: 'larastan/larastan', extra: { phpstan: { includes: ['extension.neon'] } } },
    );
    expect((await resolve({ 'phpstan.neon': parameters(), 'composer.lock': lock })).values.noModelMake).toBe(true);
  });

  test('single files of any name resolve, and absent ones are no error', async () => {
    const files = {
      'base.neon': 'parameters: {excludePaths: [gone]}',
      'ci.neon': including('base.neon', 'other.neon'),
    };
    const { resolution } = await resolve(files, { preset: undefined }, { isPartial: true });
    expect(resolution.entry).toBe('ci.neon');
    expect(resolution.problems.map(({ severity }) => severity)).toEqual(['warning', 'warning']);
  });
});

describe('versions', () => {
  const withVersion = (version, config) =>
    resolve({ 'phpstan.neon': config, 'composer.lock': lockOf({ name: 'phpstan/phpstan', version }) });

  test('1.12 has its own parameters and levels', async () => {
    const { values, problems } = await withVersion(
      '1.12.7',
      'parameters: {level: max, checkMissingIterableValueType: false, excludePaths: [gone]}',
    );
    expect(problems).toEqual([]);
    expect(values).toMatchObject({
      checkExplicitMixed: true,
      checkImplicitMixed: false,
      checkGenericClassInNonGenericObjectType: true,
    });
    expect((await withVersion('1.12.7', parameters('polluteScopeWithBlock: false'))).problems).toEqual([
      expect.stringContaining('needs PHPStan 2'),
    ]);
  });

  test('an unknown key is a warning under a newer release', async () => {
    expect((await withVersion('2.1.4', parameters('brandNew: 1'))).problems).toEqual([
      expect.stringContaining(' error: Unknown parameter'),
    ]);
    expect((await withVersion('2.10.0', parameters('brandNew: 1', 'phpVersion: 80600'))).problems).toEqual([
      expect.stringContaining(' warning: Unknown parameter'),
    ]);
  });
});

test('a key is described by the table, or by its declaration and comment', async () => {
  const { resolution } = await resolve(
    `${parameters('# How many.', 'limit: 3')}parametersSchema:\n\tlimit: schema(int(), min(1), nullable())`,
  );
  expect(resolution.describe(['limit'])).toEqual({ description: 'How many.', type: 'int<1, max>|null', default: null });
  const facts = resolution.describe(['parallel', 'jobSize']);
  expect([facts.type, toJson(facts.default)]).toEqual(['int', 20]);
});

test('a file saved as UTF-16 is read, with a warning', async () => {
  const { values, problems } = await resolve({
    'phpstan.neon': encodeText(parameters('editorUrl: é').replaceAll('\n', '\r\n'), {
      encoding: 'utf-16le',
      bom: true,
    }),
  });
  expect([values.editorUrl, problems]).toEqual(['é', [expect.stringMatching(/:1 warning: .*UTF-16/)]]);
});

test('names as only Windows takes them are read, with a warning', async () => {
  const { values, problems } = await resolve({
    'PhpStan.neon': including('conf\\a.neon') + parameters(),
    'conf/a.neon': 'parameters: {editorUrl: found}',
  });
  expect([values.editorUrl, ...problems]).toEqual([
    'found',
    expect.stringContaining('named phpstan.neon'),
    expect.stringContaining('follows a backslash'),
  ]);
});

test('a PHP include follows changes in the PHP version and in the files that it requires', async () => {
  const urlOf = async (code, other, phpVersion) => {
    const files = {
      'phpstan.neon': including('a.php') + parameters(),
      'a.php': `<?php return ['parameters' => ['editorUrl' => ${code}]];`,
      'b.php': `<?php return '${other}';`,
    };
    return (await resolve(files, { phpVersion })).values.editorUrl;
  };
  expect([await urlOf("'v' . PHP_VERSION_ID", '', 80100), await urlOf("'v' . PHP_VERSION_ID", '', 80200)]).toEqual([
    'v80100',
    'v80200',
  ]);
  expect([await urlOf("require __DIR__ . '/b.php'", 'one'), await urlOf("require __DIR__ . '/b.php'", 'two')]).toEqual([
    'one',
    'two',
  ]);
});

test('only named files are read, and the picker does not enter vendor', async () => {
  const tree = memoryTree({
    'phpstan.neon': including('vendor/a/x.neon') + parameters(),
    'vendor/a/x.neon': '',
    'vendor/b/phpstan.neon': '',
    'phpstan-tests.neon': '',
    'phpstan-baseline.neon': '',
    'app/config.neon': '',
    'packages/shop/phpstan.dist.neon': '',
  });
  const asked = [];
  const spy = (method) => (path) => (asked.push(path), tree[method](path));
  const project = { tree: { read: spy('read'), list: spy('list'), kind: spy('kind') }, root: '/app' };
  await resolveConfig(project, { preset: 'phpstan' });
  const entries = await listEntries(project, 'phpstan');
  expect(entries.map(({ file }) => file)).toEqual([
    'phpstan.neon',
    'phpstan-tests.neon',
    'packages/shop/phpstan.dist.neon',
  ]);
  expect(asked.filter((path) => /^vendor\/(?!composer\/)/.test(path) && path !== INSTALLER)).toEqual([
    'vendor/a/x.neon',
  ]);
});

test('an unchanged baseline gives the same nodes while the entry is edited', async () => {
  const baseline = 'parameters:\n\tignoreErrors:\n\t\t- {identifier: a, count: 1, path: src/*}';
  const entryOf = async (line) =>
    nodeAt(
      (await resolve({ 'phpstan.neon': including('b.neon') + parameters(line), 'b.neon': baseline })).resolution.root,
      'ignoreErrors',
      0,
    );
  expect(await entryOf('editorUrl: a')).toBe(await entryOf('editorUrl: b'));
});

test('any values under the real keys give a resolution with located problems', async () => {
  const key = fc.constantFrom(
    ...'parameters parameters! includes services rules conditionalTags parametersSchema expandRelativePaths level paths paths! excludePaths analyse ignoreErrors path messages count phpVersion min tmpDir env class arguments tags 0 %level% __proto__'.split(
      ' ',
    ),
  );
  const leaf = fc.constantFrom(
    'null',
    '5',
    '1.5',
    'true',
    'a',
    "''",
    "'%paths%'",
    "'%env.A%'",
    "'@a'",
    "'#(#'",
    'a (?)',
    'structure([a: int()])',
    'schema()',
    'listOf()',
    'anyOf()',
    '::f()::g()',
    'phpstan.neon',
    'b.neon',
    '2020-01-01',
  );
  const mapOf = (value) =>
    fc.dictionary(key, value, { maxKeys: 4 }).map(
      (map) =>
        `{${Object.entries(map)
          .map((pair) => pair.join(': '))
          .join(', ')}}`,
    );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      mapOf(tie('value')),
      fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items.join(', ')}]`),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(mapOf(value), mapOf(value), value, async (lower, own, services) => {
      const { resolution } = await resolve({
        'phpstan.neon': `includes: [b.neon]\nparameters: ${own}\nservices: ${services}`,
        'b.neon': lower,
      });
      expect(resolution.problems.filter(({ file }) => file === null)).toEqual([]);
    }),
    { numRuns: 300 },
  );
}, 60_000);

test('1.12 has its own lists, and its always-true checks follow bleeding edge', async () => {
  const lock = lockOf({ name: 'phpstan/phpstan', version: '1.12.3' });
  const { values } = await resolve({ 'composer.lock': lock, 'phpstan.neon': parameters() });
  expect(values).toMatchObject({ checkAlwaysTrueInstanceof: false, featureToggles: { narrowPregMatches: true } });
  expect(values.featureToggles.skipCheckGenericClasses).toContain('DatePeriod');
  expect(values.stubFiles[1]).toMatch(/ReflectionClass\.stub$/);
  const edge = including('phar://phpstan.phar/conf/bleedingEdge.neon') + parameters();
  expect((await resolve({ 'composer.lock': lock, 'phpstan.neon': edge })).values.checkAlwaysTrueInstanceof).toBe(true);
});

test("bleeding edge is found under a vendor/ that lacks PHPStan's own package", async () => {
  const config = including('%rootDir%/conf/bleedingEdge.neon') + parameters();
  const { values, problems } = await resolve({ 'vendor/autoload.php': '', 'phpstan.neon': config });
  expect([values.featureToggles.bleedingEdge, problems]).toEqual([true, []]);
});

test('a PHP include knows the working directory and the temporary folder', async () => {
  const { values } = await resolve({
    'phpstan.neon': including('file:///app/conf/a.php') + parameters(),
    'conf/a.php': "<?php return ['parameters' => ['paths' => [getcwd()], 'tmpDir' => sys_get_temp_dir() . '/x']];",
  });
  expect(values).toMatchObject({ paths: ['/app'], tmpDir: '/tmp/x' });
});

test.each([
  [{ 'phpstan/phpstan': '^1.4 || ^1.10' }, false],
  [{ 'phpstan/phpstan': '^0.12.80' }, false],
  [{ 'larastan/larastan': '^2.9' }, false],
  [{ 'phpstan/phpstan': '*', 'phpstan/phpstan-phpunit': '1.*' }, false],
  [{ 'phpstan/phpstan': '^1.12|^2.0' }, true],
  [{ 'phpstan/phpstan': '>=1.0' }, true],
  [{ 'larastan/larastan': '^3.0' }, true],
])('with no lock file, %j refuses an option of 1.x: %s', async (require, refuses) => {
  const files = { 'composer.json': JSON.stringify({ require }), 'phpstan.neon': parameters('excludes_analyse: []') };
  expect((await resolve(files)).problems.join().includes('error')).toBe(refuses);
});

test('finds a PHPStan that is installed among the tools', async () => {
  const { values, problems } = await resolve({
    'composer.json': '{}',
    'vendor-bin/phpstan/composer.json': '{"require": {"phpstan/phpstan": "^2", "phpstan/extension-installer": "^1"}}',
    'phpstan.neon': parameters('typeCoverage: 100'),
  });
  expect(values.rootDir).toBe('/app/vendor-bin/phpstan/vendor/phpstan/phpstan');
  expect(problems.join()).not.toContain('error');
});

test('finds an extension that was installed under another root', async () => {
  const extension = "['install_path' => '/build/vendor/acme/x', 'extra' => ['includes' => ['x.neon']]]";
  const { values, problems } = await resolve({
    'phpstan.neon': parameters(),
    'vendor/phpstan/extension-installer/src/GeneratedConfig.php': `<?php class C { const EXTENSIONS = [${extension}]; }`,
    'vendor/acme/x/x.neon': 'parameters: {editorUrl: x}',
  });
  expect([values.editorUrl, problems]).toEqual(['x', []]);
});
