import { describe, expect, test } from 'vitest';
import { encodeText } from '../../files/text.ts';
import { generated, openFiles, openProject, written } from '../fixtures/helpers.ts';
import { LAYOUTS } from '../fixtures/layouts.ts';
import { applyOperations } from './apply.ts';
import { changesOf, patchOf } from './changes.ts';
import { listEntries } from './draft.ts';
import { planAdditions, planChanges, planMessageForm, planRecount, planRename, withoutGoneFiles } from './plan.ts';

const ERRORS = [
  'src/A.php | One.',
  'src/A.php | Two. | demo.other',
  'src/B.php | One.',
  'src/B.php | One.',
  'tests/C.php | Three.',
];
const NEW_ERROR = { path: 'src/Shelf.php', message: 'Shelf is empty.', identifier: 'shelf.empty', count: 2 };

describe.each([
  ['baseline.neon', false],
  ['baseline.neon', true],
  ['qa/baseline.php', false],
])('edits to a generated %s (raw: %s) give what generating again would', (path, raw) => {
  const open = async (rows) => openFiles({ [path]: await generated(rows, path, raw) });
  const expectLike = async (draft, operations, rows) =>
    expect(await written(draft, operations)).toEqual({ [path]: await generated(rows, path, raw) });

  test.each([0, 1, 3])('removing entry %i', async (index) => {
    const draft = await open(ERRORS);
    await expectLike(draft, planRecount([listEntries(draft)[index]], 0), ERRORS.toSpliced(index === 3 ? 4 : index, 1));
  });

  test('adding errors, and raising a count', async () => {
    const rows = ['a.php | First.', 'src/A.php | One.', 'src/A.php | Three.', 'z.php | Last.'];
    const groups = rows.map((row) => ({
      path: row.split(' | ')[0],
      message: row.split(' | ')[1],
      identifier: 'demo.error',
      count: 1,
    }));
    const draft = await open(ERRORS);
    await expectLike(draft, planAdditions(draft, groups), [...ERRORS, ...rows]);
  });

  test('renaming a folder', async () => {
    const draft = await open([...ERRORS, 'src2/D.php | Four.']);
    const moved = [...ERRORS.map((row) => row.replace('src/', 'web/')), 'src2/D.php | Four.'];
    await expectLike(draft, [planRename(listEntries(draft), 'src', 'web')], moved);
  });

  test('changing the form of the messages', async () => {
    const draft = await open(ERRORS);
    const after = await written(draft, [planMessageForm(listEntries(draft), !raw)]);
    expect(after[path]).toBe(await generated(ERRORS, path, !raw));
  });

  test('splitting and joining again', async () => {
    const split = { kind: 'split', file: path, folder: 'parts' };
    const draft = await open(ERRORS);
    expect(Object.keys(await written(draft, [split]))).toHaveLength(3);
    expect(await written(draft, [split, { kind: 'join', file: path, into: path }])).toEqual({});
  });
});

test('a patch of very many edits marks only their lines, and keeps the context that git needs', async () => {
  const rows = Array.from({ length: 500 }, (_, index) => `src/${1000 + index}.php | One.`);
  const draft = await openFiles({ 'b.neon': await generated(rows) });
  const edited = await applyOperations(draft, planRecount(listEntries(draft).slice(0, -1), 2));
  const [{ lines }] = patchOf(changesOf(edited)[0]).hunks;
  expect(lines.filter((line) => !line.startsWith(' '))).toHaveLength(2 * 499);
  expect(lines.at(-1)).toBe(' \t\t-\n');
});

test('a NEON baseline that loses its last entry is PHPStan’s empty one', async () => {
  const draft = await openFiles(LAYOUTS['generated NEON']);
  expect(await written(draft, planRecount(listEntries(draft), 0))).toEqual({ 'baseline.neon': await generated([]) });
});

test('converting writes the other syntax and updates the include', async () => {
  const draft = await openProject({
    'phpstan.neon': 'includes:\n  - baseline.neon # ours\nparameters:\n  level: 1\n',
    'baseline.neon': await generated(ERRORS),
  });
  expect(await written(draft, [{ kind: 'convert', file: 'baseline.neon', syntax: 'php' }])).toEqual({
    'phpstan.neon': 'includes:\n  - baseline.php # ours\nparameters:\n  level: 1\n',
    'baseline.php': await generated(ERRORS, 'baseline.php'),
    'baseline.neon': null,
  });
});

test('converting keeps comments, and refuses what would change meaning or overwrite a file', async () => {
  const toPhp = [{ kind: 'convert', file: 'baseline.neon', syntax: 'php' }];
  const converted = await written(await openFiles(LAYOUTS['hand-edited']), toPhp);
  for (const comment of ['Keep this short.', 'Until the old till is gone', 'was 6', 'see the ticket'])
    expect(converted['baseline.php']).toContain(`// ${comment}\n`);

  const percent = await openFiles({ 'baseline.php': await generated(['100%/A.php | One.'], 'baseline.php') });
  await expect(written(percent, [{ kind: 'convert', file: 'baseline.php', syntax: 'neon' }])).rejects.toThrow(
    'something else in NEON',
  );
  const crowded = await openProject({
    'phpstan.neon': 'includes: [baseline.neon]',
    'baseline.neon': '',
    'baseline.php': '<?php',
  });
  await expect(written(crowded, toPhp)).rejects.toThrow('a file of this name already');
});

test.each([
  [
    'PHPStan 1 on Windows',
    '\t\t-\n\t\t\tmessage: "#^Shelf is empty\\\\.$#"\n\t\t\tcount: 2\n\t\t\tpath: src\\Shelf.php\n\n',
  ],
  [
    'CRLF',
    "\t\t-\r\n\t\t\tmessage: '#^Shelf is empty\\.$#'\r\n\t\t\tidentifier: shelf.empty\r\n\t\t\tcount: 2\r\n\t\t\tpath: src/Shelf.php\r\n\r\n",
  ],
  [
    'generated PHP',
    "$ignoreErrors[] = [\n\t// identifier: shelf.empty\n\t'message' => '#^Shelf is empty\\\\.$#',\n\t'count' => 2,\n\t'path' => __DIR__ . '/src/Shelf.php',\n];\n",
  ],
])('a new entry follows the style of %s', async (name, lines) => {
  const draft = await openFiles(LAYOUTS[name]);
  const [after] = Object.values(await written(draft, planAdditions(draft, [NEW_ERROR])));
  expect(after).toContain(lines);
  expect(after.replace(lines, '')).toBe(Object.values(LAYOUTS[name])[0]);
});

test('a recount changes the digits alone, and a removal leaves the comment above', async () => {
  const before = LAYOUTS['hand-edited']['baseline.neon'];
  const draft = await openFiles(LAYOUTS['hand-edited']);
  const [till, , rule] = listEntries(draft);
  expect(await written(draft, planRecount([till], 12))).toEqual({
    'baseline.neon': before.replace('count: 4', 'count: 12'),
  });
  expect(await written(draft, planRecount([till], 0))).toEqual({
    'baseline.neon': before.replace(/ +- message: '#Till#'\n.*\n.*\n/, ''),
  });
  const narrowed = planChanges([[rule, { ...rule.entry, paths: ['src/Legacy/*'] }]]);
  expect(await written(draft, narrowed)).toEqual({ 'baseline.neon': before.replace(/ +- src\/Cart.php\n/, '') });
});

test('a split baseline keeps its loader and totals right', async () => {
  const draft = await openFiles(LAYOUTS.split);
  const [full, sum] = listEntries(draft);
  const after = await written(draft, [...planRecount([full, sum], 0), ...planAdditions(draft, [NEW_ERROR])]);
  expect(after['baselines/_loader.neon']).toBe(
    '# total 3 errors\n\nincludes:\n    - shelf.empty.neon\n    - variable.undefined.neon\n',
  );
  expect(after['baselines/cart.full.neon']).toBeNull();
  expect(after['baselines/variable.undefined.neon']).toMatch(/^# total 1 error\n/);
  expect(after['baselines/shelf.empty.neon']).toBe(
    "# total 2 errors\n\nparameters:\n    ignoreErrors:\n        -\n            message: '#^Shelf is empty\\.$#'\n            count: 2\n            path: ../src/Shelf.php\n",
  );
});

test('a project without a baseline gets one, and its config includes it', async () => {
  const draft = await openProject({ 'phpstan.neon': 'parameters:\n\tlevel: 1\n' });
  const after = await written(draft, planAdditions(draft, [NEW_ERROR]));
  expect(after['phpstan.neon']).toBe('parameters:\n\tlevel: 1\nincludes:\n\t- phpstan-baseline.neon\n');
  expect(after['phpstan-baseline.neon']).toBe(
    await generated(Array(2).fill('src/Shelf.php | Shelf is empty. | shelf.empty')),
  );
});

test('entries of files that are gone are found only where the folder has sources', async () => {
  const files = { 'phpstan-baseline.neon': await generated(ERRORS) };
  const gone = async (draft) => (await withoutGoneFiles(draft, listEntries(draft))).map(([{ entry }]) => entry.path);
  expect(await gone(await openProject({ ...files, 'src/A.php': '' }))).toEqual(['src/B.php', 'tests/C.php']);
  expect(await gone(await openProject(files))).toEqual([]);
});

test('edits made again on a file that has changed find their entries, and merge the counts', async () => {
  const draft = await openFiles({ 'baseline.neon': await generated(ERRORS) });
  const [one, two, twice, three] = listEntries(draft);
  const edits = [...planRecount([one], 0), ...planRecount([twice], 1), ...planRecount([two, three], 5)];
  const onDisk = [
    'a.php | New.',
    'src/A.php | One.',
    ...Array(4).fill('src/B.php | One.'),
    ...Array(5).fill('tests/C.php | Three.'),
  ];
  const again = await applyOperations(await openFiles({ 'baseline.neon': await generated(onDisk) }), edits);
  expect(listEntries(again).map(({ entry }) => `${entry.path} ${entry.count}`)).toEqual([
    'a.php 1',
    'src/B.php 3',
    'tests/C.php 5',
  ]);
  expect(again.clashes).toMatchObject([{ path: 'src/B.php', base: 2, ours: 1, theirs: 4, merged: 3 }]);
  expect(again.missed).toBe(1);
});

test('text that would not read back, or bytes that would not survive, are not written', async () => {
  const loop =
    "<?php\nforeach (['#a#', '#b#'] as $p) { $list[] = ['message' => $p]; }\nreturn ['parameters' => ['ignoreErrors' => $list]];";
  const looped = await openFiles({ 'baseline.php': loop });
  await expect(written(looped, planRecount([listEntries(looped)[0]], 0))).rejects.toThrow('would not read back');
  const broken = await openFiles({
    'baseline.neon': new Uint8Array([...encodeText(`${await generated(ERRORS)}# é `), 0xff]),
  });
  await expect(written(broken, planRecount([listEntries(broken)[0]], 0))).rejects.toThrow('not valid text');
});
