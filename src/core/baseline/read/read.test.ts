import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryTree } from '../../files/memory-tree.ts';
import { Source } from '../../files/source.ts';
import { encodeText } from '../../files/text.ts';
import { readGeneratedPhp } from '../../formats/generated-php.ts';
import { evaluatePhp } from '../../php/evaluate.ts';
import { toJson } from '../../tree/to-json.ts';
import { listEntries } from '../edit/draft.ts';
import { generated, openFiles, openProject, ROOT } from '../fixtures/helpers.ts';
import { LAYOUTS } from '../fixtures/layouts.ts';
import { statsOf } from '../stats.ts';
import { neonString } from '../write/strings.ts';
import { placedByReport } from './project.ts';

test('whatever the fast reader takes, it reads as the evaluator does', async () => {
  const text = LAYOUTS['generated PHP']['baseline.php'];
  expect(readGeneratedPhp(new Source('b.php', text), ROOT)).not.toBeNull();
  const noise = fc.constantFrom(...'\\\'" \n#/*0a,'.split(''), '', '?>', '\' . "\\0" . \'');
  await fc.assert(
    fc.asyncProperty(fc.nat(text.length), fc.nat(2), noise, async (at, length, put) => {
      const source = new Source('b.php', text.slice(0, at) + put + text.slice(at + length));
      const fast = readGeneratedPhp(source, ROOT);
      fc.pre(fast !== null);
      const { root } = await evaluatePhp(source, { project: { root: ROOT, tree: memoryTree({}) } });
      expect(toJson(fast)).toEqual(toJson(root));
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['plain words.', 'plain words.'],
  ['a:b -x', 'a:b -x'],
  ['-: x', '-: x'],
  ['a: b', "'a: b'"],
  ['Yes', "'Yes'"],
  ['.5 left', "'.5 left'"],
  ["it's (x)", "'it''s (x)'"],
  ['bell\x07/é', '"bell\\u0007/é"'],
  ['a\n\n b', "'''\n\ta\n\n\t b\n'''"],
  ['a\n \'\'\'"""', '"""\n\ta\n\t \'\'\'""\\"\n"""'],
])('NEON writes %j as %j', (value, text) => expect(neonString(value)).toBe(text));

test('a generated baseline is escaped, counted and sorted by bytes', async () => {
  expect(await generated(['😀.php | @x 5%', 'ｚ.php | a.b', 'ｚ.php | a.b'], 'qa/b.php'))
    .toBe(`<?php declare(strict_types = 1);

$ignoreErrors = [];
$ignoreErrors[] = [
	'message' => '#^a\\\\.b$#',
	'identifier' => 'demo.error',
	'count' => 2,
	'path' => __DIR__ . '/../ｚ.php',
];
$ignoreErrors[] = [
	'message' => '#^@x 5%%$#',
	'identifier' => 'demo.error',
	'count' => 1,
	'path' => __DIR__ . '/../😀.php',
];

return ['parameters' => ['ignoreErrors' => $ignoreErrors]];
`);
  expect(await generated(['@a.php | @x'], 'b.neon', true)).toContain(
    'rawMessage: @@x\n\t\t\tidentifier: demo.error\n\t\t\tcount: 1\n\t\t\tpath: @@a.php\n',
  );
});

test('totals follow includes, and an entry without a count adds nothing', async () => {
  expect(statsOf((await openFiles(LAYOUTS.split)).set.files)).toEqual({
    entries: 3,
    errors: 3,
    files: 2,
    byIdentifier: { '(none)': 3 },
  });
  expect(statsOf((await openFiles(LAYOUTS['hand-edited'])).set.files)).toEqual({
    entries: 4,
    errors: 4,
    files: 3,
    byIdentifier: { '(none)': 4, 'new.static': 0 },
  });
});

test('UTF-16 reads as UTF-8 does, with a warning', async () => {
  const text = LAYOUTS['generated NEON']['baseline.neon'];
  const { set } = await openFiles({ 'b.neon': encodeText(text, { encoding: 'utf-16le', bom: true }) });
  expect(statsOf(set.files).errors).toBe(6);
  expect(set.problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining('UTF-16') }]);
});

test('faults are named with their place', async () => {
  const problemsOf = async (text) => (await openFiles({ 'a.neon': text })).set.problems;
  expect(await problemsOf('includes:\n\t- a.neon\n\t- b.neon')).toMatchObject([
    { line: 2, message: 'a.neon is included more than once.' },
    { line: 3, message: 'The included b.neon is not there.' },
  ]);
  expect(await problemsOf('parameters:\n\tignoreErrors:\n\t\t- {message: "#a#", count: many}')).toMatchObject([
    { line: 3, severity: 'warning' },
  ]);
  expect(await problemsOf('some prose')).toMatchObject([
    { severity: 'error', message: 'A baseline must be a map or a list.' },
  ]);
});

test('a project’s files come in PHPStan’s order, each with its role', async () => {
  const { set } = await openProject({
    'phpstan.neon':
      "includes: [vendor/x/y/extension.neon, baselines/_loader.neon]\nparameters: {level: 1, ignoreErrors: ['#own#']}",
    'vendor/x/y/extension.neon': "parameters: {ignoreErrors: ['#theirs#']}",
    ...LAYOUTS.split,
  });
  expect(set.files.map(({ role }) => role)).toEqual(['package', 'baseline', 'baseline', 'baseline', 'config']);
});

test('a file that only includes other config, or is empty, is no baseline', async () => {
  const { set } = await openProject({
    'phpstan.neon': 'includes: [extensions.neon, local.neon]',
    'extensions.neon': 'includes: [vendor/x/y/extension.neon]',
    'local.neon': '',
  });
  expect(set.files.map(({ role }) => role)).toEqual(['config', 'config', 'config']);
});

test('a baseline is found where the config leaves it out, or where there is no config', async () => {
  const left = await openProject({
    'phpstan.neon': 'parameters: {level: 1}',
    'phpstan-baseline.neon': await generated(['a.php | A']),
  });
  expect(listEntries(left)).toHaveLength(1);
  expect(left.set.problems).toMatchObject([
    { severity: 'note', message: 'phpstan.neon does not include this baseline.' },
  ]);
  expect(listEntries(await openProject(LAYOUTS.split))).toHaveLength(3);
});

test('a baseline without its project is placed by a report’s paths', async () => {
  const { set } = await openFiles({ 'b.neon': await generated(['src/A.php | A'], 'qa/stan/b.neon') });
  expect((await placedByReport(set, ['/home/me/shop/src/A.php'])).setup.root).toBe('/home/me/shop/_/_');
});
