import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mutationsOf } from '../formats/fixtures/reading.ts';
import { php, resolving } from './fixtures/resolving.ts';

const json = JSON.stringify;

describe.each(['phoole', 'phossa'])('%s', (preset) => {
  const resolve = resolving(preset);

  test('lays nested environments over each other, lists by index', async () => {
    const { values, report, environments } = await resolve(
      {
        'config/db.json': json({ hosts: ['a', 'b'], use: 'x', at: { x: 1, y: 2 }, pick: '${db.at.${db.use}}' }),
        'config/live/db.json': json({ hosts: ['c'] }),
        'config/live/eu/db.json': json({ use: 'y', 'at.z': 3 }),
      },
      { env: 'live/eu' },
    );
    expect(values.db).toEqual({ hosts: ['c', 'b'], use: 'y', at: { x: 1, y: 2, z: 3 }, pick: 2 });
    expect(report).toContain('Lists merge by index');
    expect(environments).toEqual(['live', 'live/eu']);
  });

  test('refuses an integer inside a string', async () => {
    expect((await resolve({ 'config/a.json': json({ n: 1, s: ':${a.n}' }) })).errors).toContain(
      'cannot be part of a string',
    );
  });
});

describe('phoole', () => {
  const resolve = resolving('phoole');

  test('merges a dotted key with its twin, reads YAML 1.1 and variables', async () => {
    const { values } = await resolve({
      '.env': 'A="${U:-x} y" # c',
      'config/a.yml': 'p.q: on\np: { r: "${ENV.A}", s: "${ENV.U}" }\nl: [{ k.k: 1 }]',
    });
    expect(values.a).toEqual({ p: { q: true, r: 'x y', s: false }, l: [{ 'k.k': 1 }] });
  });

  test.each([
    [{ 'config/a.yaml': 'a: 1' }, 'refuses the type "yaml"'],
    [{ 'config/a.local.php': php('[]') }, 'refuses the type "local.php"'],
    [{ 'config/a.json': json({ 404: 'x' }) }, 'TypeError'],
    [{ 'config/a.json': json({ n: null, m: '${a.n}' }) }, 'is null'],
    [{ 'config/a.json': json({ m: '${a.n:-1}' }) }, 'references have no defaults'],
    [{ 'config/a.json': json({ m: 'x${ENV.U}' }) }, 'cannot be part of a string'],
  ])('refuses %j', async (files, message) => expect((await resolve(files)).errors).toContain(message));
});

describe('phossa', () => {
  const resolve = resolving('phossa');

  test('.env beats the process, keeps quotes and reaches only getenv()', async () => {
    const { values } = await resolve(
      {
        '.env': 'A="${__DIR__}"\nE=\nNEXT=1',
        'config/a.php': php("[getenv('A'), '${_SERVER.A}', getenv('E'), '${a.no}']"),
      },
      { variables: { A: 'process' } },
    );
    expect(values.a).toEqual(['"/app"', 'process', 'NEXT=1', '${a.no}']);
  });

  test('a later key replaces its twin, and INI and XML give strings', async () => {
    expect((await resolve({ 'config/a.ini': 'p.q = on\np.r = 1\n[p]\ns = off' })).values).toEqual({
      a: { p: { s: '' } },
    });
    const { values } = await resolve({
      'config/a.xml': '<a v="1"><t u="s">2</t><e/><c><![CDATA[x]]></c><!-- n --></a>',
    });
    expect(values.a).toEqual({ '@attributes': { v: '1' }, t: '2', e: [], c: [], comment: [] });
  });

  test('refuses a reference into an unknown group', async () => {
    expect((await resolve({ 'config/a.json': json(['${b.c}']) })).errors).toContain('until memory runs out');
  });
});

describe('elbucho', () => {
  const resolve = resolving('elbucho');
  const files = {
    'config/a.b.ini': 'zip = "0123"',
    'config/db.xml': '<db><n>0</n><r>x</r><r>y</r><pool max="2"/></db>',
    'config/db/more.json': '"text"',
    'config/empty.json': '{}',
    'config/environment/live/db.yml': 'pool: { min: 1 }',
    'config/environment/bad/db.yml': 'pool: ~',
  };

  test('takes folders and names for keys', async () => {
    const { values, errors } = await resolve(files, { env: 'live' });
    expect([values, errors]).toEqual([
      { 'a.b': { zip: 123 }, db: { n: true, r: 'y', pool: { max: 2, min: 1 }, more: ['text'] } },
      '',
    ]);
    expect(Object.keys((await resolve(files)).values.environment)).toEqual(['bad', 'live']);
  });

  test.each([
    [files, 'bad', 'TypeError'],
    [files, 'other', 'There is no folder config/environment/other'],
    [{ 'config/a.ini': '; later' }, undefined, 'holds no settings'],
  ])('refuses case %#', async (project, env, message) =>
    expect((await resolve(project, { env })).errors).toContain(message),
  );
});

describe('bermuda', () => {
  const resolve = resolving('bermuda');

  test('overrides nothing, and skips broken files', async () => {
    const { values, errors, report } = await resolve({
      '.env': '',
      'config/a.json': json({ k: 1, 9: 'x' }),
      'config/b.xml': '<c><k/><k>no</k></c>',
      'config/c.csv': 'n;z\non;07',
      'config/d.json': '{',
    });
    expect([values, errors]).toEqual([{ k: [1, false], 0: 'x', 1: { n: true, z: 7 } }, '']);
    expect(report).toContain('silently skips');
  });

  test('casts variables, and lets .env.example win', async () => {
    const { values } = await resolve({
      '.env': 'A=real\nO=017\nZ=0\nY=enabled\nL=a, b',
      '.env.example': 'A=example',
      'config/a.php': php(
        "['v' => [env('A'), env('O'), env_int('Z', 4), env('Y'), env_array('L')]]",
        'use function Bermuda\\Config\\{env, env_int, env_array};',
      ),
    });
    expect(values.v).toEqual(['example', 15, 4, true, ['a', 'b']]);
  });

  test.each([
    [{ 'config/a.json': '{}' }, 'refuses to start'],
    [{ '.env': 'export A=1' }, 'Expected NAME=value'],
    [{ '.env': '', 'config/a.php': php("[env('A')]") }, 'env() is not global'],
  ])('refuses %j', async (files, message) => expect((await resolve(files)).errors).toContain(message));
});

test('dzentota flattens, and a variable overrides only its exact name', async () => {
  const { values, report, environments } = await resolving('dzentota')(
    {
      'config/defaults.json': json({ port: 1, on: 1, db: { l: [1, 2], k: 1 } }),
      'config/live.json': json({ db: { l: [3] } }),
    },
    { env: 'live', variables: { APP_PORT: '2', APP_on: '3', 'APP_db.k': '4', X: '5' } },
  );
  expect(values).toEqual({ port: 1, PORT: '2', on: '3', 'db.l': [3], 'db.k': 1 });
  expect(report).toContain('does not override port');
  expect(environments).toEqual(['live']);
});

describe('concept', () => {
  const resolve = resolving('concept');

  test('imports, includes, extends and refers', async () => {
    const { values, report, uncertain } = await resolve(
      {
        'config/app.json': json({
          '@import': ['config/base.json'],
          root: '/srv',
          db: '@include(parts/db.json)',
          copy: { '@extends': 'db', port: 2 },
          refs: ['@root/public', '#copy.host', '#no.key|x', ':#{copy.port}#{no|!}', '${env}${U|?}', '#fff', 'a@b.c'],
        }),
        'config/base.json': json({ root: '/old', name: 'base' }),
        'config/parts/db.json': json({ host: '@env(H)', port: 1 }),
      },
      { env: 'live', variables: { H: 'h' } },
    );
    expect(values).toEqual({
      root: '/srv',
      name: 'base',
      db: { host: 'h', port: 1 },
      copy: { host: 'h', port: 2 },
      refs: ['/srv/public', 'h', 'x', ':2!', 'live?', '#fff', 'a@b.c'],
    });
    expect([report, uncertain[0].message]).toEqual(['', expect.stringContaining('page alone')]);
  });

  test.each([
    [{ '@import': 'a.json' }, 'These imports form a loop'],
    [{ x: { '@extends': 'y' }, y: { '@extends': 'x' } }, 'form a loop'],
    [{ x: '@include(no.json)' }, 'There is no file no.json'],
  ])('refuses %j', async (content, message) =>
    expect((await resolve({ 'a.json': json(content) })).errors).toContain(message),
  );
});

describe('plain', () => {
  const resolve = resolving('plain');
  const files = {
    'app.local.ini': 'l[] = c',
    'app.yaml': 'l: [a, b]\ndb: { read_host: h, url: "//${db.read_host}/${N:-n}", other: <db.read_host> }',
    'package.json': '{"name": "x"}',
  };

  test.each([
    [{}, ['c']],
    [{ lists: 'append' }, ['a', 'b', 'c']],
    [{ lists: 'by-index' }, ['c', 'b']],
    [{ layers: [{ file: 'app.local.ini', enabled: true }] }, ['a', 'b']],
    [{ layers: [{ file: 'app.yaml', enabled: false }], lists: 'append' }, ['c']],
  ])('follows %j', async (plain, list) => expect((await resolve(files, { plain })).values.l).toEqual(list));

  test('takes delimiters and a variable prefix', async () => {
    const variables = { MY_DB_READ_HOST: 'v', MY_NEW__KEY: '1' };
    expect((await resolve(files)).values.db.url).toBe('//h/n');
    const { values } = await resolve(files, {
      variables,
      plain: { variablePrefix: 'MY_', delimiters: { open: '<', close: '>' } },
    });
    expect(values).toMatchObject({ db: { other: 'v', url: '//${db.read_host}/${N:-n}' }, new: { key: '1' } });
  });

  test("puts a table under its file's name", async () => {
    expect((await resolve({ 'a.csv': 'x\n1', 'b.csv': 'y\n2' })).values).toEqual({ a: [{ x: '1' }], b: [{ y: '2' }] });
  });

  test('shows a .env file that comes alone', async () => {
    expect((await resolve({ '.env': 'A=1' })).values).toEqual({ A: '1' });
  });
});

test.each(['laravel', 'symfony', 'phoole', 'phossa', 'bermuda', 'concept', 'plain'])(
  '%s survives mutations',
  async (preset) => {
    const pieces = ['${', '}', '%', ':', '"', '#', '@', '.', '=', 'a', '(', ')'];
    const value = mutationsOf('${a.b} %env(key:0:csv:resolve:A)% #{a.k|d} @env(A) ${ENV.A}', pieces);
    await fc.assert(
      fc.asyncProperty(mutationsOf('A="x ${B:-y}"\nB=${A} # c\n', pieces), value, async (env, text) => {
        const settings = json({ b: '1', k: text });
        const files = { '.env': env, 'config/a.json': settings, 'config/services.yaml': `parameters: ${settings}` };
        const { root, problems } = await resolving(preset)(files);
        return root.kind === 'array' && problems.every(({ message }) => message !== '');
      }),
      { numRuns: 150 },
    );
  },
);

test("bermuda's .env reaches $_ENV, and not getenv()", async () => {
  const { values } = await resolving('bermuda')({ '.env': 'A=x', 'config/a.php': php("[$_ENV['A'], getenv('A')]") });
  expect(values).toEqual(['x', false]);
});
