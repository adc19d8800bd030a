import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolveRequest } from '../config-view/resolved.ts';
import { memoryTree } from '../files/memory-tree.ts';
import { Source } from '../files/source.ts';
import { show } from '../php/fixtures/evaluate.ts';
import { childAt } from '../tree/node.ts';
import { readExpectations, writeExpectations } from './file.ts';
import { ClassReader } from './from-class.ts';
import { checkExpectations } from './report.ts';
import { buildSkeleton } from './skeleton.ts';
import { suggestClassFiles, suggestPlace } from './suggest.ts';

const FILES = {
  'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
  '.env': 'DB_URL=https://me:s3cret-pw@db.test/a\nAPI_TOKEN=https://tok3n.test\nPORT=80\n',
  '.env.production': 'MAX_ITEMS=20\nPORT=eighty\n',
  'config/app.php': `<?php return [
    'max_items' => env('MAX_ITEMS', 10),
    'url' => env('DB_URL'),
    'copy' => env('API_TOKEN'),
    'hosts' => ['a', 7],
    'later' => now(),
    'cache' => ['ttl' => 'long'],
  ];`,
  'src/AppConfig.php': `<?php namespace App;
    use App\\Parts\\Mail;
    class AppConfig {
      const RATIO = 2.0;
      public function __construct(int $maxItems, Mail $mail, ?Cache $cache, ?Cache $spare, ?string $note,
        private float $ratio = self::RATIO, string $apiKey = 'k-123456', ?self $next = null) {}
    }
    class Cache { function __construct(int $ttl) {} }`,
  'src/Parts/Mail.php': '<?php namespace App\\Parts; class Mail extends Base {}',
  'src/Parts/Base.php':
    '<?php namespace App\\Parts; class Base { function __construct(string $fromName, bool $tls) {} }',
};
const projectOf = (files) => ({ tree: memoryTree(files), root: '/app' });
const project = projectOf(FILES);
const request = { options: { preset: 'laravel' }, drafts: {}, reveal: false };
const check = (expectations, more = {}) =>
  checkExpectations((each) => resolveRequest(project, each), { ...request, ...more }, expectations);

describe('checking', () => {
  test('covers every environment, and points at the line that sets the value', async () => {
    const { environments, outcomes } = await check([{ key: 'app.max_items', check: 'getInt' }]);
    expect(environments).toEqual([null, 'production']);
    expect(outcomes[0]).toMatchObject([
      { status: 'pass', message: null },
      {
        status: 'fail',
        message: 'app.max_items must be int, but is string.',
        place: { file: '.env.production', line: 1 },
      },
    ]);
  });

  test.each([
    [
      { key: 'app.hosts', check: 'getStringList' },
      { message: 'app.hosts.1 must be string, but is int.', value: { text: '7' } },
    ],
    [{ key: 'app.later.day', check: 'required' }, { status: 'unknown' }],
    [
      { key: 'app.none', check: 'getFloatOr', default: 2 },
      { status: 'pass', value: null, result: { text: '2.0' } },
    ],
    [
      { variable: 'PORT', check: 'typedEnv.getInt' },
      { status: 'pass', result: { type: 'int', text: '80' } },
    ],
    [{ variable: 'NONE', check: 'required' }, { message: 'NONE is required, but is not set.' }],
  ])('%j', async (expectation, outcome) => expect((await check([expectation])).outcomes[0][0]).toMatchObject(outcome));

  test('judges the real value, and shows only the masked one', async () => {
    const expectations = [
      { key: 'app.url', check: 'ServiceUrl' },
      { key: 'app.copy', check: 'ServiceUrl' },
      { variable: 'API_TOKEN', check: 'typedEnvString.getString' },
      { key: 'app.password', check: 'getStringOr', default: 's3cret-default' },
    ];
    const report = await check(expectations);
    expect(report.outcomes.map(([{ status }]) => status)).toEqual(['pass', 'pass', 'pass', 'pass']);
    expect(report.outcomes[0][0].parts.getHost).toBe('db.test');
    expect(JSON.stringify(report)).not.toMatch(/s3cret|tok3n/);
    expect((await check(expectations, { reveal: true })).outcomes[1][0].parts.getHost).toBe('tok3n.test');
  });

  test('typedEnv() works in a Laravel config file, and stops it where the library would', async () => {
    const files = {
      ...FILES,
      'config/app.php': "<?php return [typedEnv()->getInt('PORT'), typedEnv()->getBoolOr('NO', true)];",
    };
    const resolve = async (env) =>
      (await resolveRequest(projectOf(files), { ...request, options: { preset: 'laravel', env } })).resolution;
    expect(show(childAt((await resolve()).root, 'app'))).toBe('[80, true]');
    expect((await resolve('production')).problems).toContainEqual(
      expect.objectContaining({ severity: 'error', message: expect.stringContaining('PORT must be int') }),
    );
  });
});

describe('a config class', () => {
  const choice = { file: 'src/AppConfig.php', prefix: 'app', snakeCase: true };

  test('is found, with its place in the config', async () => {
    expect(await suggestClassFiles(project.tree)).toEqual([choice.file]);
    const { root } = (await resolveRequest(project, request)).resolution;
    expect(await suggestPlace(new ClassReader(project), choice, root)).toEqual({ prefix: 'app', snakeCase: true });
  });

  test('gives an expectation for each parameter, nested and inherited ones too', async () => {
    const { expectations, problems } = await new ClassReader(project).import(choice);
    const { outcomes } = await check(expectations);
    expect(problems).toEqual([]);
    expect(expectations.map(({ key, type }, row) => `${key} ${type} ${outcomes[row][0].status}`)).toEqual([
      'app.max_items int pass',
      'app.mail array pass',
      'app.mail.from_name string fail',
      'app.mail.tls bool fail',
      'app.cache array|null pass',
      'app.cache.ttl int fail',
      'app.spare array|null pass',
      'app.spare.ttl int pass',
      'app.note string|null pass',
      'app.ratio float pass',
      'app.api_key string pass',
      'app.next array|null pass',
    ]);
    const text = writeExpectations(expectations);
    expect(text).not.toContain('k-123456');
    expect(readExpectations(new Source('a.json', text)).expectations).toEqual(expectations);
  });

  test.each([
    [true, "[app: [mail: [from_name: '', tls: false], spare: null, note: null, ratio: 2.0, api_key: '', next: null]]"],
    [false, "[app: [mail: [from_name: '', tls: false], spare: [ttl: 0], note: '', ratio: 0.0, api_key: '', next: []]]"],
  ])('has a skeleton of what is missing, with defaults and null %s', async (on, skeleton) => {
    const { expectations } = await new ClassReader(project).import(choice);
    const environment = await resolveRequest(project, request);
    expect(show(buildSkeleton(environment, expectations, { useDefaults: on, useNull: on }))).toBe(skeleton);
  });

  test.each([
    ['config/app.php', 'declares no class'],
    ['src/None.php', 'no such file'],
  ])('%s is refused', async (file, cause) => {
    expect((await new ClassReader(project).import({ ...choice, file })).problems[0].message).toContain(cause);
  });
});

describe('the file', () => {
  const VERSION_1 = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');
  const read = (text) => readExpectations(new Source('expect.json', text));

  test('of version 1 is read, and written back the same', () => {
    expect(writeExpectations(read(VERSION_1).expectations)).toBe(VERSION_1);
    expect(read(writeExpectations([]))).toMatchObject({ expectations: [], problems: [] });
  });

  test.each([
    ['"version": 1', '"version": 2', 2, 'reads version 1'],
    ['"expectations"', '"other"', 1, 'no expectations file'],
    ['getBool', 'getBoolean', 4, '"check" names no check'],
    ['"app.debug"', '"app..debug"', 4, 'no dotted path'],
    ['"default": 4', '"default": "4"', 5, '"default" of type int'],
    ['"assertions"', '"asertions"', 6, '"asertions" is no field'],
    ['"variable"', '"key": "a", "variable"', 7, 'either "key" or "variable"'],
  ])('with %s as %s is refused', (from, to, line, cause) => {
    const problems = [{ line, message: expect.stringContaining(cause) }];
    expect(read(VERSION_1.replace(from, to))).toMatchObject({ expectations: [], problems });
  });

  test('when mutated gives expectations that can be checked, or a located problem', async () => {
    const edit = fc.tuple(
      fc.nat(VERSION_1.length),
      fc.nat(8),
      fc.constantFrom('', '"', '1', 'null', '[]', '{}', ',', '.'),
    );
    await fc.assert(
      fc.asyncProperty(edit, async ([at, cut, put]) => {
        const { expectations, problems } = read(VERSION_1.slice(0, at) + put + VERSION_1.slice(at + cut));
        if (problems.length > 0) expect(problems[0].line).toBeGreaterThan(0);
        else expect((await check(expectations)).outcomes).toHaveLength(expectations.length);
      }),
      { numRuns: 200 },
    );
  });
});
