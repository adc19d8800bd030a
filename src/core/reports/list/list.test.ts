import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { memoryTree } from '../../files/memory-tree.ts';
import { fixture, read } from '../fixtures/read.ts';
import { buildReport } from '../report.ts';
import { baseOf } from './base-path.ts';
import { listOfComparison, listOfReports } from './build-list.ts';
import { exportList } from './export-list.ts';
import { groupRows } from './groups.ts';
import { notesOf } from './notes.ts';
import { keyOf, listedError, Outline, rowOfKey } from './outline.ts';
import { checkErrorsSnapshot } from './snapshot-schema.ts';
import { listOfSnapshot, snapshotOfErrors } from './snapshot.ts';

const named = async (name) => ({ name, report: await read(fixture(name)) });
const run = (rows, root = '/app') => ({
  name: 'run',
  report: buildReport(rows.map(([file, line, message]) => ({ file: `${root}/${file}`, line, message }))),
});
const shown = (list, filter = '') => [...groupRows(list, filter, 'file').rows].map((row) => listedError(list, row));
const places = (list, filter = '') => shown(list, filter).map(({ path, line }) => `${path}:${line}`);

test.each([
  [['/app/src/A.php', '/app/tests/B.php'], null, '/app'],
  [['/home/kim/shop/src/Billing/A.php'], null, '/home/kim/shop'],
  [['/usr/src/app/lib/A.php', '/usr/src/app/bin/b.php'], null, '/usr/src/app'],
  [['/var/www/app/Http/A.php'], null, '/var/www'],
  [['C:/shop/web/a/A.php'], 'C:/shop', 'C:/shop'],
  [['/srv/a/A.php', '/opt/B.php', 'c.php', null], '/srv', '/srv'],
  [['/srv/a/A.php', '/opt/B.php', 'c.php', null], '/app', ''],
])('the base of %j under %j is %j', (paths, root, base) => expect(baseOf(paths, root)).toBe(base));

test('general errors are rows, and come first', async () => {
  const list = await listOfReports([await named('json')]);
  expect(shown(list)).toMatchObject([{ general: true, path: null }, { path: 'src/Billing/Invoice.php' }, {}, {}, {}]);
});

test('missing identifiers are inferred, marked, and not exported as reported', async () => {
  const list = await listOfReports([await named('github')]);
  expect(shown(list, 'id:method.nonObject is:inferred')).toMatchObject([{ line: 30, inferred: true }]);
  expect(await exportList(list, groupRows(list, 'total()', 'file').rows, 'digest')).not.toContain('method.nonObject');
  expect(notesOf(list).map(({ text }) => text)).toEqual([
    'This output has no identifiers and no tips. Identifiers are inferred.',
  ]);
});

test('reports together share their files, however each writes the paths', async () => {
  const list = await listOfReports([await named('table'), await named('json'), await named('phpcs-json')]);
  expect(places(list, 'path:Invoice.php')).toEqual([16, 16, 30, 30].map((line) => `src/Billing/Invoice.php:${line}`));
  expect(groupRows(list, '', 'file').codes).toHaveLength(5);
});

describe('comparing', () => {
  test('pairs errors whatever their lines and wherever the run was', async () => {
    const before = run(
      [
        ['src/A.php', 10, 'Kept.'],
        ['src/A.php', 20, 'Gone.'],
        ['lib/B.php', 1, 'Bad class@anonymous/lib/B.php:4 on line 4'],
      ],
      'C:\\ci',
    );
    const after = run([
      ['src/A.php', 14, 'Kept.'],
      ['lib/B.php', 2, 'Kept.'],
      ['lib/B.php', 9, 'Bad class@anonymous/lib/B.php:12 on line 12'],
    ]);
    const list = await listOfComparison(before, after);
    expect(places(list, 'is:new')).toEqual(['lib/B.php:2']);
    expect(places(list, 'is:fixed')).toEqual(['src/A.php:20']);
    expect(places(list, 'is:unchanged')).toEqual(['lib/B.php:9', 'src/A.php:14']);
  });

  test('of errors that read alike, the new one is that which no shift explains', async () => {
    const before = run([
      ['A.php', 5, 'Anchor.'],
      ['A.php', 10, 'Same.'],
      ['A.php', 30, 'Same.'],
    ]);
    const after = run([
      ['A.php', 11, 'Same.'],
      ['A.php', 45, 'Anchor.'],
      ['A.php', 50, 'Same.'],
      ['A.php', 70, 'Same.'],
    ]);
    expect(places(await listOfComparison(before, after), 'is:new')).toEqual(['A.php:11']);
  });

  test.each(['table', 'raw', 'checkstyle', 'junit', 'github', 'gitlab', 'teamcity'])(
    '%s equals the JSON',
    async (name) => {
      const [other, json] = [await named(name), await named('json')];
      for (const list of [await listOfComparison(other, json), await listOfComparison(json, other)]) {
        expect([list.size, shown(list, 'is:unchanged').length]).toEqual([5, 5]);
      }
    },
  );

  test('the counts add up to both runs', async () => {
    const rows = fc.array(fc.tuple(fc.constantFrom('a.php', 'b/c.php'), fc.nat(50), fc.constantFrom('X', 'Y', 'Z')));
    await fc.assert(
      fc.asyncProperty(rows, rows, async (before, after) => {
        const list = await listOfComparison(run(before), run(after));
        const [added, fixed, unchanged] = ['new', 'fixed', 'unchanged'].map((state) => shown(list, `is:${state}`));
        expect([fixed.length + unchanged.length, added.length + unchanged.length]).toEqual([
          before.length,
          after.length,
        ]);
        expect(added.filter((a) => fixed.some((f) => f.path === a.path && f.message === a.message))).toEqual([]);
      }),
    );
  });

  test('warns that a syntax error hides the rest', async () => {
    const broken = { name: 'broken', report: await read('/app/a.php:3:Syntax error, unexpected EOF on line 3\n') };
    expect(notesOf(await listOfComparison(await named('json'), broken))[0].text).toMatch(
      /does not parse.*count as fixed/,
    );
  });

  test('warns that a cut run fixes less than it seems to', async () => {
    const cut = { name: 'cut', report: await read(fixture('json').slice(0, 600)) };
    expect(notesOf(await listOfComparison(await named('json'), cut))[0].text).toMatch(/wrongly count as fixed/);
  });
});

test('an outline has a line for each heading and each error of an open group', async () => {
  const list = await listOfReports([
    run([
      ['b/B.php', 9, 'X'],
      ['b/B.php', 2, 'X'],
      ['A.php', 1, 'Y'],
      ['b/C.php', 4, 'X'],
    ]),
  ]);
  const outlineOf = (grouping, closed, except) => new Outline(list, groupRows(list, '', grouping), { closed, except });
  const linesOf = (outline) =>
    outline.items(0, 99).map((item) => (item.kind === 'group' ? `${item.name} ${item.count}` : item.line));
  expect(linesOf(outlineOf('file', false, []))).toEqual(['A.php 1', 1, 'b/B.php 2', 2, 9, 'b/C.php 1', 4]);
  expect(linesOf(outlineOf('folder', true, ['b/']))).toEqual(['./ 1', 'b/ 3', 2, 9, 4]);
  expect(linesOf(outlineOf('shape', true, []))).toEqual(['X 3', 'Y 1']);
  const outline = outlineOf('file', false, ['b/B.php']);
  expect([0, 1, 2, 3].map((row) => outline.lineOf(row))).toEqual([2, 2, 1, 4]);
  expect([...outline.rowsOn(1, 3)]).toEqual([2, 1, 0]);
  expect([...outline.rowsOn(4, 5)]).toEqual([3]);
});

test("a key selects its error, and nothing in another report's", async () => {
  const [list, other] = [await listOfReports([await named('json')]), await listOfReports([await named('psalm')])];
  expect(rowOfKey(list, keyOf(list, 1))).toBe(1);
  for (const key of [keyOf(list, 1), '99-a', '', 'x']) expect(rowOfKey(other, key)).toBeNull();
});

describe('a snapshot', () => {
  const NOTHING_MORE = { unfiltered: false, secrets: false, source: false };

  test('holds just the filtered rows, with the selection', async () => {
    const list = await listOfReports([await named('json')]);
    const { data, fields, contents } = await snapshotOfErrors(
      list,
      { q: 'class:Order', sel: keyOf(list, 3) },
      NOTHING_MORE,
    );
    expect(contents).toEqual(['2 errors in 2 files']);
    expect(JSON.stringify(data)).not.toMatch(/old cart|\$terms|Dead catch/);
    const copy = listOfSnapshot(JSON.parse(JSON.stringify(data)));
    const anywhere = ({ row: _row, key: _key, ...error }) => error;
    expect(shown(copy, fields.q).map(anywhere)).toEqual(shown(list, fields.q).map(anywhere));
    expect(listedError(copy, rowOfKey(copy, fields.sel)).line).toBe(11);
  });

  test('keeps the meaning of a folder that the filter leaves out', async () => {
    const list = await listOfReports([
      run([
        ['src/A.php', 1, 'X'],
        ['lib/src/B.php', 2, 'X'],
      ]),
    ]);
    const { data } = await snapshotOfErrors(list, { q: '-path:src/' }, NOTHING_MORE);
    expect(places(listOfSnapshot(data), '-path:src/')).toEqual(['lib/src/B.php:2']);
  });

  test('has source code only if asked', async () => {
    const list = await listOfReports([
      run([
        ['a.php', 2, 'X'],
        ['phpstan.neon', 1, 'X'],
      ]),
    ]);
    const project = {
      root: '/app',
      tree: memoryTree({ 'a.php': '<?php\necho 4711;\n', 'phpstan.neon': 'token: 4712' }),
    };
    const textOf = async (source) =>
      JSON.stringify(await snapshotOfErrors(list, {}, { ...NOTHING_MORE, source }, project));
    expect((await textOf(true)).match(/471\d/g)).toEqual(['4711']);
    expect(await textOf(false)).not.toContain('4711');
  });

  test('of version 1 still opens, and a damaged one is refused', () => {
    const data = JSON.parse(readFileSync(new URL('../fixtures/snapshot-v1.json', import.meta.url), 'utf8'));
    expect(checkErrorsSnapshot(data)).toBeNull();
    expect(shown(listOfSnapshot(data))).toMatchObject([
      { general: true, line: null },
      { file: '/app/src/A.php', line: 3, state: 'baselined', inferred: true },
    ]);
    expect(checkErrorsSnapshot({ ...data, version: 2 })).toMatch(/newer version/);
    expect(checkErrorsSnapshot({ ...data, flags: [] })).toMatch(/differ in length/);
    expect(checkErrorsSnapshot({ ...data, tip: { values: [], codes: [0, 0] } })).toMatch(/not there/);
  });
});
