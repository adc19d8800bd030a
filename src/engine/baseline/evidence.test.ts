import { describe, expect, test } from 'vitest';
import { listEntries } from '../../core/baseline/edit/draft.ts';
import { stampEntries } from '../../core/baseline/evidence/later-entries.ts';
import { generated, openProject, reportOf, ROOT } from '../../core/baseline/fixtures/helpers.ts';
import { memoryTree } from '../../core/files/memory-tree.ts';
import { encodeText } from '../../core/files/text.ts';
import { listOfReports } from '../../core/reports/list/build-list.ts';
import { exportList } from '../../core/reports/list/export-list.ts';
import { readReport } from '../../core/reports/read-report.ts';
import { createWorkspace } from '../workspace.ts';
import { check } from './check.ts';
import { generate } from './generate.ts';
import { plan } from './intents.ts';
import { writes } from './previews.ts';
import { stateOf } from './project.ts';
import { shrink } from './shrink.ts';

const BASELINE = 'phpstan-baseline.neon';
const config = (more = '', include = BASELINE) =>
  `includes: [${include}]\nparameters:\n\tlevel: 8\n\tpaths: [src]\n${more}`;
const variable = (file, name) => `src/${file}.php | Undefined variable: $${name} | variable.undefined`;
const untyped = (file, name) =>
  `src/${file}.php | Method ${file}::${name}() has no return type specified. | missingType.return`;
const read = async (text) => (await readReport(encodeText(text), { name: 'report' })).report;

async function filesOf(baselined, files = {}) {
  const sources = Object.fromEntries(baselined.map((row) => [row.split(' ')[0], '<?php']));
  return { ...sources, 'phpstan.neon': config(), [BASELINE]: await generated(baselined), ...files };
}

function open(files, report) {
  const reports = [{ id: 'run', name: 'run', report: Array.isArray(report) ? reportOf(report) : report }];
  return createWorkspace({ reports, files: [], folder: { tree: memoryTree(files), root: ROOT }, chosenRoot: ROOT });
}

/** The summary, or else the question that stood in the way. */
async function outcome(files, report, answers = {}, choice = {}) {
  const { question, result } = await shrink(await open(files, report), { config: choice, answers });
  return question?.about ?? result.summary;
}

describe('traits', () => {
  const rows = [untyped('Post', 'slug'), untyped('Post', 'title'), untyped('Tag', 'a'), untyped('Tag', 'b')];
  const sources = {
    'src/Post.php': '<?php class Post { use Outer; function title(): string {} }',
    'src/Concerns/Outer.php': '<?php trait Outer { use Named; }',
    'src/Concerns/Named.php': '<?php trait Named { function slug() {} }',
  };

  test('an entry stays if a trait that the report does not show may hold its error', async () => {
    const files = await filesOf(rows, sources);
    expect(await outcome(files, rows.slice(2))).toBe('Dropped 1 of 4 entries.');
    expect(await outcome(files, rows.slice(2), { covers: 'whole' })).toBe('Dropped 2 of 4 entries.');
    const seen = [...rows.slice(2), 'src/Concerns/Named.php for Post | Other.'];
    expect(await outcome(files, seen)).toBe('Dropped 2 of 4 entries.');
  });

  test('a baselined error that is still in the trait shows that the run covered it', async () => {
    const files = await filesOf([untyped('Post', 'slug'), untyped('Post', 'link')], {
      'src/Post.php': '<?php class Post { use Named; }',
      'src/Concerns/Named.php': '<?php trait Named { function slug(): string {} function link() {} }',
    });
    const unmatched = (name) =>
      `src/Post.php | Ignored error pattern #^Method Post\\:\\:${name}\\(\\) has no return type specified\\.$# (missingType.return) in path /app/src/Post.php was not matched in reported errors. | ignore.unmatched`;
    expect(await outcome(files, [unmatched('slug')])).toBe('Dropped 1 of 2 entries.');
    expect(await outcome(files, [unmatched('slug'), unmatched('link')], { level: 8 })).toBe(
      'Nothing to shrink in 2 entries.',
    );
  });

  test.each([
    ['an alias', '<?php class Post { use Named { slug as title; } }'],
    ['an anonymous class', '<?php class Post { function f() { return new class { use Named; }; } }'],
    ['being a trait', '<?php trait Post {}'],
  ])('%s keeps all entries of the file', async (_, code) => {
    const files = await filesOf(rows, { ...sources, 'src/Post.php': code });
    expect(await outcome(files, rows.slice(2))).toBe('Nothing to shrink in 4 entries.');
  });
});

test('a folder without any error is kept until the run is known to be whole', async () => {
  const rows = [
    variable('Shop/A', 'a'),
    variable('Shop/B', 'b'),
    variable('Shop/C', 'c'),
    variable('Tax/E', 'e'),
    variable('Mail/D', 'd'),
  ];
  const report = [rows[0], rows[1], rows[3]];
  expect(await outcome(await filesOf(rows), report)).toBe('Dropped 1 of 5 entries.');
  expect(await outcome(await filesOf(rows), report, { covers: 'whole' })).toBe('Dropped 2 of 5 entries.');
});

describe('levels', () => {
  const low = 'abcde'.split('').map((name) => variable('A', name));
  const high = 'xyz'.split('').map((name) => untyped('A', name));

  test('when all entries above a level would go, only the level settles it', async () => {
    const files = await filesOf([...low, ...high]);
    const report = low.slice(1);
    expect(await outcome(files, report)).toBe('level');
    expect(await outcome(files, report, { covers: 'whole' })).toBe('level');
    expect(await outcome(files, report, { level: 3 })).toBe('Dropped 1 of 8 entries.');
    expect(await outcome(files, report, { level: 8 })).toBe('Dropped 4 of 8 entries.');
  });

  test('one error of that level shows that the run reached it', async () => {
    expect(await outcome(await filesOf([...low, ...high]), [...low, high[0]])).toBe('Dropped 2 of 8 entries.');
  });

  test('the last entry of a level stays without a question', async () => {
    expect(await outcome(await filesOf([...low, high[0]]), low)).toBe('Nothing to shrink in 6 entries.');
  });
});

describe('entries that are later than the report', () => {
  const old = 'abc'.split('').map((name) => variable('A', name));

  async function addAndSave(baselined, fresh) {
    const files = await filesOf(baselined);
    const workspace = await open(files, fresh);
    const state = stateOf(workspace, { config: {}, answers: {} });
    const { source, basis, step, later } = await plan(workspace, {
      state,
      intent: { kind: 'add-errors', rows: [0, 1] },
    });
    const saved = await writes(workspace, { state: { ...state, edits: { [source]: { basis, steps: [step] } } } });
    return { files: { ...files, [BASELINE]: saved.files[0].after }, laterEntries: later.keys };
  }
  const fresh = [variable('A', 'x'), variable('A', 'y')];

  test('a few that fit do not prove that it was made without the baseline', async () => {
    const { files } = await addAndSave(old, fresh);
    expect(await outcome(files, fresh, { covers: 'whole' })).toBe('kind');
    expect(await outcome(files, fresh, { covers: 'named' })).toBe('kind');
    expect(await outcome(files, fresh, { made: 'with' })).toBe('Nothing to shrink in 5 entries.');
  });

  test('the page remembers which they are, however small the baseline', async () => {
    const { files, laterEntries } = await addAndSave(old.slice(0, 1), fresh);
    expect(await outcome(files, fresh, { covers: 'whole', laterEntries })).toBe('kind');
  });

  test('a stamp proves everything about the entries that it lists, and nothing about others', async () => {
    const entries = stampEntries(listEntries(await openProject(await filesOf(old))));
    const strata = {
      version: 1,
      phpstan: '2.1.30',
      level: 8,
      paths: ['src'],
      ignoresOff: true,
      entries,
      madeAt: '2026-01-01T00:00:00Z',
    };
    const report = await read(JSON.stringify({ totals: { errors: 0, file_errors: 0 }, files: {}, errors: [], strata }));
    expect(await outcome(await filesOf(old), report)).toBe('Dropped 3 of 3 entries.');
    expect(await outcome(await filesOf([...old, old[0], fresh[0]]), report)).toBe('Dropped 2 of 4 entries.');
    const ofOtherPaths = { ...report, stamp: { ...report.stamp, paths: ['tests'] } };
    expect(await outcome(await filesOf(old), ofOtherPaths)).toMatch(/^Nothing to shrink/);
  });
});

describe('what is no whole PHPStan run', () => {
  const rows = 'abc'.split('').map((name) => variable('A', name));
  const said = { made: 'without', covers: 'whole' };
  const exported = async (count) =>
    read(
      await exportList(
        await listOfReports([{ name: 'run', report: reportOf(rows) }]),
        Uint32Array.of(0, 1, 2),
        'json',
        { max: count },
      ),
    );

  test('an export of some errors is refused, and one of all is not', async () => {
    expect(await outcome(await filesOf(rows), await exported(2), said)).toBe('unfit');
    expect(await outcome(await filesOf(rows), await exported(3), said)).toBe('Nothing to shrink in 3 entries.');
  });

  test('JSON with relative paths, as an unmarked export has, is asked about', async () => {
    const report = { ...reportOf(rows.slice(1)), paths: ['src/A.php'] };
    expect(await outcome(await filesOf(rows), report)).toBe('scope');
    expect(await outcome(await filesOf(rows), report, { covers: 'named' })).toBe('unfit');
  });

  test.each([
    '{"Report":{"Violations":1},"files":{"/app/src/A.php":{"messages":[{"message":"A must not depend on B","line":3,"type":"error"}],"violations":1}}}',
    '::error file=src/A.php,line=3::A must not depend on B (Model on View)\n',
  ])('another tool’s output is refused: %s', async (text) => {
    const files = await filesOf(rows.map((row) => row.replace('variable.undefined', '')));
    expect(await outcome(files, await read(text), said)).toBe('unfit');
  });
});

describe('a baseline that PHP’s version chooses', () => {
  const rows = [variable('A', 'a'), variable('A', 'b')];
  const project = async (composer) => ({
    'src/A.php': '<?php',
    'phpstan.neon': config('', 'by-version.php'),
    'composer.json': JSON.stringify(composer),
    'by-version.php':
      "<?php return ['includes' => [PHP_VERSION_ID >= 80200 ? __DIR__ . '/new.neon' : __DIR__ . '/old.neon']];",
    'new.neon': await generated(rows),
    'old.neon': await generated([variable('A', 'c')]),
  });

  test('follows the given version, else the project’s', async () => {
    expect(await outcome(await project({}), [rows[0]], {}, { phpVersion: 80300 })).toBe('Dropped 1 of 2 entries.');
    expect(await outcome(await project({ config: { platform: { php: '8.2.1' } } }), [rows[0]])).toBe(
      'Dropped 1 of 2 entries.',
    );
    expect(await outcome(await project({ require: { php: '>=8.2 <8.5' } }), [rows[0]])).toBe('Dropped 1 of 2 entries.');
  });

  test('is left alone if the version is a guess that the report does not bear out', async () => {
    const files = await project({ require: { php: '^7.4 || ^8.0' } });
    expect(await outcome(files, rows, { made: 'without', covers: 'whole' })).toBe('Nothing to shrink in 1 entry.');
  });
});

test('check leaves the config’s own entries out only where they may have been in force', async () => {
  const rows = [variable('A', 'a')];
  const files = await filesOf(rows, { 'phpstan.neon': config("\tignoreErrors: ['#One#', '#Two#']") });
  const general = async (report) => (await check(await open(files, report), { config: {} })).result.general;
  expect(await general(rows)).toEqual([]);
  expect(await general([...rows, 'src/A.php | One.'])).toEqual([expect.stringContaining('#Two# was not matched')]);
});

describe('generate', () => {
  const rows = [variable('A', 'a'), untyped('A', 'b')];
  const run = async (files, report, request = {}) =>
    generate(await open(files, report), { config: {}, answers: {}, out: BASELINE, raw: false, ...request });
  const locked = (version) => ({
    'composer.lock': JSON.stringify({ packages: [{ name: 'phpstan/phpstan', version }] }),
  });

  test('leaves out what the config’s other entries hide', async () => {
    const files = await filesOf([rows[0]], {
      'phpstan.neon': config('\tignoreErrors: [{identifier: missingType.return}]'),
    });
    expect((await run(files, rows)).text).toBe(files[BASELINE]);
  });

  test('writes PHPStan 1’s layout, and no rawMessage for a version without it', async () => {
    const files = await filesOf([], locked('1.12.7'));
    expect((await run(files, rows, { out: 'b.php' })).text).toContain(
      "[\n\t// identifier: variable.undefined\n\t'message'",
    );
    expect((await run(files, rows)).text).not.toContain('identifier');
    expect((await run(await filesOf([], locked('2.1.9')), rows, { raw: true })).refusal).toContain('2.1.9');
    expect((await run(await filesOf([], locked('2.1.30')), rows, { raw: true })).text).toContain('rawMessage');
  });

  test.each([
    ['phpstan.neon', config()],
    ['src/A.php', '<?php class A {}'],
    ['report.json', '{"totals": {}}'],
    ['notes.txt', 'Remember the milk'],
    ['loader.neon', 'includes: [phpstan-baseline.neon]'],
  ])('does not overwrite %s', async (out, text) => {
    expect(await run(await filesOf(rows, { [out]: text }), rows, { out })).toEqual({
      refusal: expect.stringContaining('--out'),
    });
  });

  test('carries over what the run may have skipped', async () => {
    const files = await filesOf(rows);
    const { text, gaps } = await run(files, [rows[0]]);
    expect(text).toBe(files[BASELINE]);
    expect(gaps).toMatchObject([{ about: 'level', entries: 1 }]);
  });
});
