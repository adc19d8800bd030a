import { describe, expect, test } from 'vitest';
import { memoryTree } from '../files/memory-tree.ts';
import { resolveConfig } from '../presets/resolve.ts';
import { buildDocument } from './build.ts';
import { completeKey, describeKey } from './detail.ts';
import { filterEnvironments } from './environments.ts';
import { CONFIG_FIELDS, keyFilterOf } from './fields.ts';
import { filterKeys } from './filter.ts';
import { explore, rowsOf, tableOf } from './fixtures/explore.ts';
import { LARAVEL_PROJECT, PHPSTAN_PROJECT } from './fixtures/projects.ts';
import { filterVariables } from './variable-matrix.ts';

const keysOf = (subject, fields) =>
  tableOf(subject, fields)
    .map((row) => row.split(' = ')[0])
    .toSorted();
const edited = (file, from, to) => ({ drafts: { [file]: PHPSTAN_PROJECT[file].replace(from, to) } });

describe('the tree', () => {
  test('begins with what the project sets, each list item with its own file', async () => {
    const table = tableOf(await explore(PHPSTAN_PROJECT));
    expect(table).toEqual(
      expect.arrayContaining(['paths.0 = /app/lib (config/base.neon)', 'paths.1 = /app/src (phpstan.neon)']),
    );
    expect(table.filter((row) => row.includes('phpstan:'))).toEqual([]);
  });

  test('narrows to what is overridden, or set to what it was', async () => {
    const subject = await explore(PHPSTAN_PROJECT);
    expect(keysOf(subject, { overridden: '1' })).toEqual(
      expect.arrayContaining(['level', 'reportUnmatchedIgnoredErrors', 'dynamicConstantNames.0']),
    );
    expect(keysOf(subject, { overridden: '1' })).not.toContain('paths.0');
    expect(keysOf(subject, { redundant: '1' })).toEqual([
      'checkUninitializedProperties',
      'reportUnmatchedIgnoredErrors',
    ]);
  });

  test("shows a layer's part, and what it lost", async () => {
    const rows = rowsOf(await explore(PHPSTAN_PROJECT), { layer: 'config/base.neon' });
    expect(rows.find(({ key }) => key === 'level')).toMatchObject({ value: { text: '6' }, lost: { text: '3' } });
    expect(rows.map(({ key }) => key).filter((key) => key.startsWith('paths'))).toEqual(['paths', 'paths.0']);
  });

  test.each([
    ['PATHS', ['paths.0', 'paths.1']],
    ['paths -lib', ['paths.1']],
    ['paths[1]', ['paths.1']],
    ['"undefined variable"', ['ignoreErrors.0.message']],
  ])('searches for %s', async (q, keys) => {
    expect(keysOf(await explore(PHPSTAN_PROJECT), { q })).toEqual(keys);
  });

  test('keeps a long list closed until it is searched', async () => {
    const entries = Array.from(
      { length: 500 },
      (_, nth) => `\t\t- {rawMessage: Fault ${nth}., count: 1, path: src/Cart.php}\n`,
    );
    const subject = await explore({
      ...PHPSTAN_PROJECT,
      'phpstan-baseline.neon': `parameters:\n\tignoreErrors:\n${entries.join('')}`,
    });
    expect(rowsOf(subject).filter(({ key }) => key.startsWith('ignoreErrors'))).toMatchObject([
      { size: 500, isOpen: false, origins: [{ file: 'phpstan-baseline.neon' }] },
    ]);
    expect(tableOf(subject, { q: '"fault 499"' })).toEqual([
      'ignoreErrors.499.rawMessage = Fault 499. (phpstan-baseline.neon)',
    ]);
  });

  test('treats __proto__ as a key like any other', async () => {
    const subject = await explore({ 'app.json': '{"__proto__": {"constructor": 1}}' });
    expect(tableOf(subject)).toEqual(['__proto__.constructor = 1 (app.json)']);
  });
});

describe('a key', () => {
  test('has its history, the highest layer first', async () => {
    const { history } = describeKey((await explore(PHPSTAN_PROJECT)).document, 'level');
    expect(history.slice(0, 2)).toMatchObject([
      { layer: 'phpstan.neon', line: 6, lost: false, value: { type: 'int', text: '6' } },
      { layer: 'config/base.neon', line: 2, lost: true, value: { text: '3' } },
    ]);
  });

  test('has its chain, and what is built from it', async () => {
    const { document } = await explore(LARAVEL_PROJECT);
    expect(describeKey(document, 'database.host')).toMatchObject({
      place: { file: 'config/database.php', line: 3 },
      chain: [{ kind: 'variable', name: 'DB_HOST', place: { file: '.env', line: 2 }, value: { text: '127.0.0.1' } }],
    });
    expect(describeKey(document, 'app.name').dependents).toEqual(['database.label']);
  });

  test('is found and completed with or without quotes', async () => {
    const { document } = await explore(LARAVEL_PROJECT);
    expect(describeKey(document, 'app.hosts.shop.example').key).toBe('app.hosts."shop.example"');
    expect(completeKey(document.root, 'app.hosts.sh')).toEqual([{ key: 'app.hosts."shop.example"', type: 'int' }]);
  });
});

describe('a what-if', () => {
  const changesOf = async (request) =>
    tableOf(await explore(PHPSTAN_PROJECT, request), { changed: '1', q: 'paths -analysed' });

  test('marks an inserted item, and not those that it moved', async () => {
    expect(await changesOf(edited('config/base.neon', '- ../lib', '- ../bin\n\t\t- ../lib'))).toEqual([
      'added paths.0 = /app/bin (config/base.neon)',
    ]);
  });

  test('keeps a removed item in sight', async () => {
    expect(await changesOf(edited('config/base.neon', '\t\t- ../lib\n', ''))).toEqual([
      'removed paths."was 0" = /app/lib (config/base.neon)',
    ]);
  });

  test('says so on a closed list when the change is inside', async () => {
    const listOf = (last) => JSON.stringify({ hosts: [...Array.from({ length: 50 }, (_, nth) => nth), last] });
    const subject = await explore({ 'app.json': listOf('a') }, { drafts: { 'app.json': listOf('b') } });
    expect(rowsOf(subject)).toMatchObject([{ key: 'hosts', isOpen: false, hidesChange: true }]);
  });

  test('marks nothing for an edit that changes no value', async () => {
    expect(
      tableOf(await explore(PHPSTAN_PROJECT, edited('phpstan.neon', 'includes', '# Note\nincludes')), { changed: '1' }),
    ).toEqual([]);
  });

  test('marks the defaults that another level changes', async () => {
    const subject = await explore(PHPSTAN_PROJECT, { options: { level: '8' } });
    expect(rowsOf(subject).find(({ key }) => key === 'checkNullables')).toMatchObject({
      value: { text: 'true' },
      change: { kind: 'changed', before: { text: 'false' } },
    });
  });

  test('marks a changed secret without showing either value', async () => {
    const subject = await explore(LARAVEL_PROJECT, { options: { variables: { DB_PASSWORD: 'planted-typed' } } });
    expect(keysOf(subject, { changed: '1' })).toEqual(['changed database.password']);
    expect(JSON.stringify(subject.document)).not.toContain('planted');
  });
});

test('the matrix of environments marks differences, masked ones too, and missing keys', async () => {
  const matrix = await (await explore(LARAVEL_PROJECT)).environments();
  expect(matrix.columns.map(({ env }) => env)).toEqual([null, 'production']);
  expect(
    filterEnvironments(matrix, '', true).map(({ key, cells }) => [key, ...cells.map((cell) => cell?.value.text)]),
  ).toEqual([
    ['app.mirrors.first', undefined, 'eu'],
    ['database.host', '127.0.0.1', 'db.internal'],
    ['database.password', '••••••••', '••••••••'],
  ]);
});

test('the matrix of variables has the winner, the uses and what is amiss', async () => {
  const { variables } = await explore(LARAVEL_PROJECT);
  const names = (flag) => filterVariables(variables, '', flag).map(({ name }) => name);
  const [host] = filterVariables(variables, 'db_host', '');
  expect(variables.columns[host.cells.findIndex((cell) => cell?.wins)].id).toBe('.env');
  expect(host.uses).toMatchObject([{ key: 'database.host', file: 'config/database.php', line: 3 }]);
  expect(names('undefined')).toContain('SUPPORT_MAIL');
  expect(names('unused')).toEqual(['LEFT_OVER']);
  expect(names('undocumented')).toContain('DB_PORT');
});

test('an ignore entry counts as one key, and a value of a level leads to the level', async () => {
  const neon =
    'parameters:\n  level: 8\n  ignoreErrors:\n    - {message: "#a#", identifier: a.b, count: 2, path: a.php}';
  const tree = memoryTree({ 'phpstan.neon': neon, 'a.php': '<?php' });
  const document = buildDocument(await resolveConfig({ tree, root: '/app' }));
  expect(filterKeys(document, { ...keyFilterOf(CONFIG_FIELDS), layer: 'phpstan.neon' }).count).toBe(2);
  expect(describeKey(document, 'checkNullables').chain).toMatchObject([
    { key: 'level', place: { file: 'phpstan.neon', line: 2 } },
  ]);
});
