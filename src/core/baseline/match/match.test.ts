import { describe, expect, test } from 'vitest';
import { memoryTree } from '../../files/memory-tree.ts';
import { applyOperations } from '../edit/apply.ts';
import { listEntries } from '../edit/draft.ts';
import { commonTemplate, patternOfTemplate, slipsOf } from '../edit/pattern.ts';
import { planAdditions, planRecount } from '../edit/plan.ts';
import { weighReport } from '../evidence/evidence.ts';
import { generated, openProject, reportOf, ROOT } from '../fixtures/helpers.ts';
import { checkProject } from './check-project.ts';
import { findAnonymousClass, findClassFiles } from './class-files.ts';
import { errorsFreed, judgeEntries } from './judge.ts';
import { findNearMisses } from './near-miss.ts';
import { reachOf } from './preview.ts';

const SOURCES = Object.fromEntries(
  ['src/A', 'src/B', 'src/C', 'tests/D', 'tests/E'].map((name) => [`${name}.php`, '<?php']),
);
const BASELINED = [
  'src/A.php | One.',
  'src/A.php | One.',
  'src/B.php | Two.',
  'src/C.php | Three.',
  'tests/D.php | Four.',
  'tests/E.php | Five.',
];
const config = (more = '') => `includes: [baseline.neon]\nparameters:\n\tlevel: 1\n\tpaths: [src, tests]\n${more}`;
const project = async (files = {}, rows = BASELINED) =>
  openProject({ ...SOURCES, 'phpstan.neon': config(), 'baseline.neon': await generated(rows), ...files });

async function match(saved, report, answers = {}, operations = []) {
  const evidence = await weighReport(saved, report, answers);
  const entries = listEntries(await applyOperations(saved, operations));
  const judgement = await judgeEntries(entries, listEntries(saved), saved.set.setup, evidence);
  return {
    ...judgement,
    evidence,
    made: evidence.made,
    question: evidence.question,
    states: judgement.statuses.map(({ state }) => state).join(' '),
  };
}

const notice = (file, word, tail) =>
  `${file} | Ignored error pattern #^${word}\\.$# (demo.error) in path /app/${file} ${tail} | ignore.count`;
const WITHOUT = [
  'src/A.php | One.',
  'src/B.php | Two.',
  'src/B.php | Two.',
  'src/B.php | New.',
  'tests/D.php | Four.',
  'tests/E.php | Five.',
];
const WITH = [
  notice('src/A.php', 'One', 'is expected to occur 2 times, but occurred only 1 time.'),
  notice('src/B.php', 'Two', 'is expected to occur 1 time, but occurred 2 times.'),
  'src/B.php | Two.',
  'src/B.php | New.',
  notice('src/C.php', 'Three', 'was not matched in reported errors.'),
];

describe.each([
  ['without', WITHOUT],
  ['with', WITH],
])('a report made %s the baseline', (made, rows) => {
  test('is told apart, and gives each entry its state', async () => {
    const found = await match(await project(), reportOf(rows));
    expect(found).toMatchObject({
      made,
      question: null,
      states: 'under over stale covered covered',
      errors: 2,
      notices: 3,
      exact: true,
    });
    expect(found.statuses.map(({ shrunk }) => shrunk && shrunk.count)).toEqual([
      1,
      undefined,
      null,
      undefined,
      undefined,
    ]);
  });

  test('tells what PHPStan would report after edits', async () => {
    const saved = await project();
    const [one, two, three, four] = listEntries(saved);
    const added = planAdditions(saved, [{ path: 'src/B.php', message: 'New.', identifier: 'demo.error', count: 1 }]);
    const clean = [...planRecount([one], 1), ...planRecount([two], 2), ...planRecount([three], 0), ...added];
    expect(await match(saved, reportOf(rows), {}, clean)).toMatchObject({
      states: 'covered '.repeat(5).trim(),
      errors: 0,
      notices: 0,
    });
    expect(await match(saved, reportOf(rows), {}, [...clean, ...planRecount([four], 0)])).toMatchObject({
      errors: 1,
      notices: 0,
    });
  });
});

test.each([
  ['has no sign of either kind', ['src/A.php | New.'], {}, 'kind'],
  ['has no errors', [], {}, 'kind'],
  ['has signs of both kinds', [...WITH, 'tests/D.php | Four.'], {}, 'kind'],
  ['covers one of the analysed paths', BASELINED.slice(0, 4), {}, 'scope'],
  ['leaves most entries stale', [BASELINED[0], BASELINED[4]], {}, 'kind'],
  ['is cut', WITHOUT, { cut: 'It ends early.' }, 'cut'],
  ['has a parse error', [...WITHOUT, 'src/C.php | Syntax error | phpstan.parse'], {}, 'cut'],
  ['is in a lossy format', WITHOUT, { format: 'table', lacks: ['exact messages'] }, 'unfit'],
  ['is of another tool', WITHOUT, { format: 'sarif', tool: 'other' }, 'unfit'],
])('nothing is stale by a report that %s', async (_, rows, facts, about) => {
  const { question, statuses } = await match(await project(), reportOf(rows, facts));
  expect(question.about).toBe(about);
  expect(statuses.filter(({ shrunk }) => shrunk !== undefined)).toEqual([]);
});

test('a large folder without any error is asked about, and a small one is taken as fixed', async () => {
  const rows = (folder, size) => Array.from({ length: size }, (_, nth) => `src/${folder}/F${nth}.php | One.`);
  const doubtWith = async (size) => {
    const all = [...rows('Quiet', 3), ...rows('Left', size), ...rows('Right', size)];
    const sources = Object.fromEntries(all.map((row) => [row.split(' ')[0], '<?php']));
    return (await match(await project(sources, all), reportOf(all.slice(3)))).question;
  };
  expect(await doubtWith(4)).toMatchObject({ about: 'scope', reason: expect.stringContaining('src/Quiet') });
  expect(await doubtWith(5)).toBeNull();
});

test('answers settle a question', async () => {
  const part = reportOf(['src/A.php | One.', 'src/B.php | New.']);
  expect((await match(await project(), part, { covers: 'named' })).states).toBe('under stale unknown unknown unknown');
  expect((await match(await project(), part, { made: 'without', covers: 'whole' })).states).toBe(
    'under stale stale stale stale',
  );
  expect((await match(await project(), reportOf([]), { made: 'with' })).states).toBe('covered '.repeat(5).trim());
  const cut = reportOf(['src/A.php | One.', 'src/B.php | New.'], { cut: 'It ends early.' });
  expect((await match(await project(), cut, { covers: 'named' })).states).toBe('under unknown unknown unknown unknown');
});

test('entries are kept where a report cannot speak for them', async () => {
  const stateOf = async (files, rows = WITHOUT) => (await match(await project(files), reportOf(rows))).states;
  expect(await stateOf({ 'phpstan.neon': config('\texcludePaths: [src/C.php]') })).toBe(
    'under over unknown covered covered',
  );
  expect(await stateOf({ 'phpstan.neon': config("\tignoreErrors: ['#Own#']") })).toMatch(
    /stale covered covered unknown$/,
  );
  expect(await stateOf({ 'phpstan.neon': config('\treportUnmatchedIgnoredErrors: false') }, WITH.slice(1, 4))).toBe(
    'unknown over unknown unknown unknown',
  );
  const recounted = await generated([...BASELINED, 'src/A.php | One.']);
  expect(await stateOf({ 'baseline.neon': recounted }, WITH)).toMatch(/^unknown over stale/);
  const runaway = `${await generated(BASELINED)}\t\t- '#^(\\w+\\s?)*$#'\n`;
  expect(
    await stateOf({ 'baseline.neon': runaway }, [...WITHOUT, `src/A.php | ${'word '.repeat(30)}${'a'.repeat(40)}!`]),
  ).toMatch(/covered unknown$/);
});

test('a trait’s errors count for the using class’s file, and keep an entry if that is not found', async () => {
  const rows = [...WITHOUT, 'src/Trait.php for App\\Third | Three.'];
  expect(
    (await match(await project({ 'src/C.php': '<?php namespace App; final class Third {}' }), reportOf(rows))).states,
  ).toBe('under over covered covered covered');
  expect((await match(await project(), reportOf(rows))).statuses[2]).toMatchObject({
    state: 'unknown',
    gap: { reason: expect.stringContaining('App\\Third') },
  });
});

test('classes are found through composer, else in the sources, and never by guessing', async () => {
  const tree = memoryTree({
    'composer.json': '{"autoload": {"psr-4": {"App\\\\": "lib/"}}}',
    'lib/Shop/Cart.php': '<?php namespace App\\Shop; class Cart {}',
    'old/Cart.php': '<?php namespace App\\Shop; class Cart {}',
    'x/all.php':
      '<?php namespace A { enum One {} } namespace B { /* class Gone */ class Twice { function f() { return One::class; } } }',
    'y/again.php': '<?php namespace B; class Twice {}',
  });
  const found = await findClassFiles(['App\\Shop\\Cart', 'A\\One', 'B\\Gone', 'B\\Twice'], { root: ROOT, tree });
  expect(Object.fromEntries(found)).toEqual({
    'App\\Shop\\Cart': '/app/lib/Shop/Cart.php',
    'A\\One': '/app/x/all.php',
  });
});

test.each([
  ['class@anonymous/src/Shop/Cart.php:3', '/app/src/Shop/Cart.php'],
  ['Countable@anonymous/Shop/Cart.php:3:1', '/app/src/Shop/Cart.php'],
  ['class@anonymous/Cart.php:3', '/app/src/Shop/Cart.php'],
  ['class@anonymous/Twice.php:3', null],
  ['class@anonymous/Gone.php:3', null],
])('%s names its file from whichever folder was analysed', async (name, file) => {
  const tree = memoryTree({ 'src/Shop/Cart.php': '', 'src/Twice.php': '', 'Twice.php': '' });
  expect(await findAnonymousClass(name, ['/app/src/Shop/Trait.php'], { root: ROOT, tree })).toBe(file);
});

test('without a report, edits free the errors that no other entry has room for', async () => {
  const saved = await project({ 'phpstan.neon': config("\tignoreErrors: ['#Two#']") });
  const [one, two, three] = listEntries(saved);
  const draft = await applyOperations(saved, [...planRecount([one], 1), ...planRecount([two, three], 0)]);
  expect(await errorsFreed(saved, draft)).toEqual({ errors: 2, exact: true });
});

test('a stale entry points to the error that it nearly fits', async () => {
  const kept = ['src/B.php | Two.', 'tests/D.php | Four.'];
  const saved = await project({}, [
    'src/A.php | Method a() should return int but returns string.',
    ...kept,
    'src/Gone.php | Lost.',
  ]);
  const found = await match(
    saved,
    reportOf(['src/A.php | Method a() should return int but returns null.', 'src/C.php | Lost.', ...kept]),
  );
  expect([...findNearMisses(found, found.evidence)].sort(([a], [b]) => a - b)).toEqual([
    [0, { kind: 'changed', row: 0 }],
    [2, { kind: 'moved', row: 1 }],
  ]);
});

test('a rule’s reach names the entries and the new errors that it would hide', async () => {
  const saved = await project();
  const found = await match(saved, reportOf(WITHOUT));
  const candidate = { entry: { message: '#^(T|N)#', path: 'src' }, file: saved.set.files[0] };
  const reach = await reachOf(candidate, listEntries(saved), saved.set.setup, {
    evidence: found.evidence,
    judgement: found,
  });
  expect(reach).toMatchObject({ entries: new Set([1, 2]), rows: [2, 3] });
});

test('patterns are made from messages, and their slips are named', () => {
  expect(patternOfTemplate(commonTemplate(['Call to a() on int.', 'Call to b() on null.']))).toBe(
    '#^Call to .*\\(\\) on .*\\.$#',
  );
  expect(commonTemplate(['No type for $a.', 'No type for array<int> $b.'])).toBe('No type for **.');
  const slips = (pattern) => slipsOf(pattern).map(({ message }) => message.slice(0, 12));
  expect(['#for $a#', '#int|null#', '#call a()#', '#(#', '#.*#', '#^.*\\.$#'].map(slips)).toEqual([
    ['"$" means th'],
    ['"|" splits t'],
    ['"()" is an e'],
    ['PHP refuses '],
    ['This matches'],
    ['This matches'],
  ]);
  expect(slips('#^App\\\\Cart\\:\\:add\\(\\) (int|null) \\$a$#')).toEqual([]);
});

describe('checking a report as PHPStan would', () => {
  const check = async (entries, rows, paths = 'src', facts = {}) => {
    const tree = memoryTree({
      ...SOURCES,
      'src/[id].php': '<?php',
      'phpstan.neon': `parameters:\n\tlevel: 1\n\tpaths: [${paths}]\n\tignoreErrors: [${entries}]`,
    });
    const { result, problems } = await checkProject({ tree, root: ROOT }, reportOf(rows, facts));
    return result
      ? [...result.errors.map(({ message }) => message), ...result.general].map((text) =>
          text.replace('Ignored error pattern ', ''),
        )
      : problems;
  };
  const THRICE = Array(3).fill('src/A.php | One.');

  test('file entries go first, and an overflow goes on to later entries', async () => {
    expect(await check("'#One#', {message: '#O#', count: 1, path: src/A.php}", THRICE)).toEqual([
      '#O# in path /app/src/A.php is expected to occur 1 time, but occurred 3 times.',
    ]);
  });

  test('twins are fused, with a missing count as 1', async () => {
    expect(await check('{rawMessage: One., path: src/*}, {rawMessage: One., count: 3, path: src/*}', THRICE)).toEqual([
      '"One." in path /app/src/* is expected to occur 4 times, but occurred only 3 times.',
    ]);
  });

  test('lists are taken apart, and unused paths are named', async () => {
    expect(await check("{messages: ['#One#', '#No#'], identifiers: [a.b], paths: [src/A.php, tests]}", THRICE)).toEqual(
      [
        '#One# (a.b) in path /app/tests was not matched in reported errors.',
        '#No# (a.b) in paths: /app/src/A.php, /app/tests was not matched in reported errors.',
      ],
    );
  });

  test('unused entries are silent for files that are not analysed, and when only files are', async () => {
    expect(await check("{message: '#No#', path: tests/D.php}", [])).toEqual([]);
    expect(await check("'#No#'", [], 'src/A.php')).toEqual([]);
  });

  test('the errors of a trait in an anonymous class belong to the file of that class', async () => {
    const rows = ['src/B.php for class@anonymous/A.php:3 | One.'];
    expect(await check("{message: '#One#', path: src/A.php}", rows)).toEqual([]);
  });

  test('a file name with brackets is a pattern that does not fit that file', async () => {
    expect(await check("{message: '#One#', path: 'src/[id].php'}", ['src/[id].php | One.'])).toEqual([
      '#One# in path /app/src/[id].php was not matched in reported errors.',
      'One.',
    ]);
  });

  test('errors without an identifier fit no entry that has one', async () => {
    expect(await check('{identifier: a.b}', ['src/A.php | One. | '], 'src', { lacks: ['identifiers'] })).toEqual([
      'One.',
      'a.b was not matched in reported errors.',
    ]);
  });

  test('after a syntax error PHPStan says nothing of the entries', async () => {
    expect(await check("'#Syntax#', '#No#'", ['src/A.php | Syntax error | phpstan.parse'])).toEqual(['Syntax error']);
  });

  test('a report made with the entries in force is refused', async () => {
    expect(await check("'#One#'", WITH)).toMatchObject([{ message: expect.stringContaining('in force') }]);
  });
});
