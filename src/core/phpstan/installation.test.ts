import { expect, test } from 'vitest';
import { loadProject } from '../baseline/read/project.ts';
import { memoryTree } from '../files/memory-tree.ts';
import { resolveConfig } from '../presets/resolve.ts';
import { toJson } from '../tree/to-json.ts';
import { discoverEntry } from './entries.ts';
import { readInstallation } from './installation.ts';

const project = (files) => ({ tree: memoryTree(files), root: '/app' });
const asking = (constraint) => JSON.stringify({ 'require-dev': { 'phpstan/phpstan': constraint } });
const having = (version) => JSON.stringify({ packages: [{ name: 'phpstan/phpstan', version }] });
const LEVEL = 'parameters:\n\tlevel: 5\n';

test.each([
  [{ 'composer.lock': having('2.2.8'), 'vendor/composer/installed.json': having('1.12.7') }, '1.12.7', '1.12'],
  [{ 'composer.lock': having('2.1.40') }, '2.1.40', 'late 2.1'],
  [
    {
      'vendor-bin/a/composer.lock': having('1.12.0'),
      'vendor-bin/qa/composer.json': asking('*'),
      'vendor-bin/qa/composer.lock': having('2.2.1'),
    },
    '2.2.1',
    '2.2',
  ],
  [{ '.phive/phars.xml': '<phive><phar name="phpstan" version="^2" installed="2.3.1"/></phive>' }, '2.3.1', '2.3'],
  [{ 'composer.json': asking('2.1.17') }, '2.1.17', '2.1'],
  [{ 'composer.json': asking('^1.12 || ^2.0') }, null, '2.3'],
  [{ 'composer.json': asking('~2.2.3') }, null, '2.2'],
  [{ 'composer.json': asking('>=1.0 <2.0') }, null, '1.12'],
  [{ 'composer.json': asking('2.1.*') }, null, 'late 2.1'],
  [{}, null, '2.1'],
])('%j has PHPStan %s', async (files, version, series) => {
  expect(await readInstallation(project(files), 'phpstan.neon')).toMatchObject({ version, series });
});

test.each([
  ['2.1.32', 32, []],
  ['2.2.0', 'auto', []],
  ['2.3.0', 'auto', ['Error']],
])('%s has its own defaults', async (version, processes, unchecked) => {
  const { root, problems } = await resolveConfig(project({ 'phpstan.neon': LEVEL, 'composer.lock': having(version) }));
  const { parallel, exceptions } = toJson(root);
  expect([parallel.maximumNumberOfProcesses, exceptions.uncheckedExceptionClasses, problems]).toEqual([
    processes,
    unchecked,
    [],
  ]);
});

test.each([
  [{ '.gitignore': '/var/' }, 0],
  [{ 'var/.gitignore': '*\n!.gitignore' }, 0],
  [{ '.gitignore': '**/cache/*.php' }, 0],
  [{ '.gitignore': '*.php\n!made.php' }, 1],
  [{ '.gitignore': '/cache' }, 1],
  [{ '.gitignore': 'made.php/' }, 1],
  [{ '.gitignore': '/var/', 'vendor/autoload.php': '' }, 1],
])('a missing file beside %j gives %i errors', async (files, count) => {
  const { problems } = await resolveConfig(
    project({ ...files, 'phpstan.neon': `${LEVEL}\tscanFiles: [var/cache/made.php]` }),
  );
  expect(problems).toHaveLength(count);
});

test.each([
  ['2.0.4', 'resultCacheSkipIfOlderThanDays: 3', ['error']],
  ['2.1.32', 'resultCacheSkipIfOlderThanDays: 3', []],
  ['2.1.23', 'ignoreErrors: [{rawMessage: a}, {rawMessage: b}]', ['error']],
  ['2.1.24', 'ignoreErrors: [{rawMessage: a}]', []],
])('%s with %s gives %j', async (version, line, severities) => {
  const { problems } = await resolveConfig(
    project({ 'phpstan.neon': `${LEVEL}\t${line}`, 'composer.lock': having(version) }),
  );
  expect(problems.map(({ severity }) => severity)).toEqual(severities);
});

test('an extension that --no-dev left out is a note', async () => {
  const { problems } = await resolveConfig(
    project({
      'composer.json': '{"require-dev": {"acme/rules": "*"}}',
      'vendor/autoload.php': '',
      'phpstan.neon': `includes: [vendor/acme/rules/rules.neon]\n${LEVEL}\tacme: true`,
    }),
  );
  expect(problems).toMatchObject([{ severity: 'note', message: expect.stringContaining('acme/rules') }]);
});

test.each([
  [
    {
      Makefile: 'stan:\n\tvendor/bin/phpstan analyse \\\n\t\t-c qa/b.neon',
      'qa/b.neon': LEVEL,
      'phpstan-a.neon': LEVEL,
    },
    'qa/b.neon',
  ],
  [{ 'tools/phpstan/config.neon': LEVEL }, 'tools/phpstan/config.neon'],
  [{ 'phpstan-a.neon': LEVEL, 'phpstan-b.neon': LEVEL }, null],
  [{ 'api/phpstan.neon': LEVEL, 'api/composer.json': '{}' }, null],
])('%j is run with %s', async (files, entry) => {
  expect(await discoverEntry(memoryTree(files))).toBe(entry);
});

test.each(['.ci', 'api'])('the baseline of a config in %s is found', async (folder) => {
  const { files } = await loadProject(
    project({
      'api/composer.json': '{}',
      [`${folder}/phpstan.neon`]: `includes: [known.neon]\n${LEVEL}`,
      [`${folder}/known.neon`]: "parameters:\n\tignoreErrors:\n\t\t- {message: '#a#', count: 1, path: a.php}",
    }),
  );
  expect(files.map(({ path }) => path)).toContain(`${folder}/known.neon`);
});
