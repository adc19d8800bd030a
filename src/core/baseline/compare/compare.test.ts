import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../../files/source.ts';
import { generated, openFiles, ROOT } from '../fixtures/helpers.ts';
import { LAYOUTS } from '../fixtures/layouts.ts';
import { readBaseline } from '../read/read.ts';
import { mergeConflicts } from './conflicts.ts';
import { diffBaselines, growthOf } from './diff.ts';
import { markAsOneConflict } from './markers.ts';
import { mergeBaselines } from './merge.ts';

const place = { root: ROOT };
const read = (text) => readBaseline(new Source('baseline', text), place);
const merge = async (...texts) => mergeBaselines(...(await Promise.all(texts.map(read))), place);
const KINDS = ['a.php | One.', 'a.php | Two.', 'b.php | One.', 'c.php | Three.'];
const withCounts = (counts, path) =>
  generated(
    KINDS.flatMap((row, index) => Array(counts[index] ?? 0).fill(row)),
    path,
  );

test.each(['b.neon', 'b.php'])('merging %s takes equal counts once, and else ours + theirs - base', async (path) => {
  const counts = fc.array(fc.nat(3), { minLength: 4, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(counts, counts, counts, async (base, ours, theirs) => {
      const merged = base.map((count, index) =>
        ours[index] === theirs[index] ? ours[index] : Math.max(0, ours[index] + theirs[index] - count),
      );
      fc.pre(merged.some(Boolean));
      const { text, problems } = await merge(
        ...(await Promise.all([base, ours, theirs].map((each) => withCounts(each, path)))),
      );
      expect({ text, problems }).toEqual({ text: await withCounts(merged, path), problems: [] });
    }),
  );
});

test('what both sides changed is listed', async () => {
  const { clashes } = await merge(await withCounts([3, 1]), await withCounts([2, 1]), await withCounts([2, 2]));
  expect(clashes).toMatchObject([
    { path: 'a.php', message: 'One.', identifier: 'demo.error', base: 3, ours: 2, theirs: 2, merged: 2 },
  ]);
});

test('comments and settings of one side are kept, and those of both are a conflict', async () => {
  const base = await withCounts([2, 2]);
  const noted = (await withCounts([2, 1])).replace('\t\t-', '\t\t# why\n\t\t-');
  expect((await merge(base, await withCounts([1, 2]), noted)).text).toBe(
    (await withCounts([1, 1])).replace('\t\t-', '\t\t# why\n\t\t-'),
  );
  const { text, problems } = await merge(base, `${base}\tlevel: 5\n`, noted);
  expect(problems).toHaveLength(1);
  expect(text).toBe(
    (await withCounts([2, 1])).replace('\t\t-', '<<<<<<< ours\n=======\n\t\t# why\n>>>>>>> theirs\n\t\t-') +
      '<<<<<<< ours\n\tlevel: 5\n=======\n>>>>>>> theirs\n',
  );
});

test.each(['b.neon', 'b.php'])('in %s an entry is paired with its twin that gained an identifier', async (path) => {
  const bare = async (counts) => (await withCounts(counts, path)).replace(/^.*identifier.*\n/gm, '');
  const [base, upgraded, edited] = [
    await bare([2, 1, 1]),
    await withCounts([1, 1, 1, 1], path),
    await bare([4, 0, 1, 1]),
  ];
  const merged = await withCounts([3, 0, 1, 1], path);
  expect((await merge(base, upgraded, edited)).text).toBe(merged);
  expect((await merge(base, edited, upgraded)).text).toBe(merged);
});

test('one conflict around two texts holds each of them whole', () => {
  const text = fc.array(fc.constantFrom('a\n', 'b\n', '\n')).map((lines) => lines.join(''));
  const sections = /^<{7} .*\n([^]*)^\|{7} .*\n([^]*)^={7}\n([^]*)^>{7} .*\n/m;
  fc.assert(
    fc.property(text, text, text, (ours, base, theirs) => {
      const marked = markAsOneConflict({ base, ours, theirs });
      expect(['$1', '$2', '$3'].map((side) => marked.replace(sections, side))).toEqual([ours, base, theirs]);
    }),
  );
});

test('a loader merges its includes and its total', async () => {
  const loader = (total, ...parts) =>
    `# total ${total} errors\n\nincludes:\n${parts.map((part) => `\t- ${part}.neon\n`).join('')}`;
  expect((await merge(loader(9, 'a', 'c'), loader(7, 'c'), loader(10, 'a', 'b', 'c'))).text).toBe(loader(8, 'b', 'c'));
});

test('conflict markers are merged with their base section, and without it the higher count stays', async () => {
  const conflicted = async (base) =>
    new Source(
      'b.neon',
      (await withCounts([9])).replace(
        '\t\t\tcount: 9\n',
        `<<<<<<< HEAD\n\t\t\tcount: 3\n${base}=======\n\t\t\tcount: 4\n>>>>>>> other\n`,
      ),
    );
  expect((await mergeConflicts(await conflicted('||||||| base\n\t\t\tcount: 5\n'), place)).text).toBe(
    await withCounts([2]),
  );
  expect(await mergeConflicts(await conflicted(''), place)).toMatchObject({
    text: await withCounts([4]),
    clashes: [{ ours: 3, theirs: 4 }],
  });
  await expect(mergeConflicts(new Source('b.neon', 'a:\n<<<<<<< HEAD\n'), place)).rejects.toThrow(
    'b.neon:2:1: This conflict is never closed.',
  );
});

const diff = async (older, newer) =>
  diffBaselines((await openFiles(older)).set.files, (await openFiles(newer)).set.files);

test('a diff is by entry, whatever the syntax', async () => {
  const found = await diff(
    { 'b.neon': await withCounts([2, 1, 1]) },
    { 'b.php': await withCounts([3, 0, 1, 1], 'b.php') },
  );
  const brief = (changes) => changes.map(({ path, message, before, after }) => `${path} ${message} ${before} ${after}`);
  expect([found.added, found.removed, found.recounted].map(brief)).toEqual([
    ['c.php Three. 0 1'],
    ['a.php Two. 1 0'],
    ['a.php One. 2 3'],
  ]);
  expect(growthOf(found)).toHaveLength(2);
});

test('gaining identifiers is no growth, and losing a count is', async () => {
  const rows = [
    'src/Cart.php | Cart is full.',
    'src/Cart.php | Cart is full.',
    'src/Till.php | Undefined variable: $tax',
  ];
  const upgraded = await generated(rows, 'b.neon', true);
  expect(await diff(LAYOUTS['PHPStan 1 on Windows'], { 'b.neon': upgraded })).toEqual({
    added: [],
    removed: [],
    recounted: [],
  });
  expect(
    growthOf(await diff({ 'b.neon': upgraded }, { 'b.neon': upgraded.replace('\t\t\tcount: 2\n', '') })),
  ).toMatchObject([{ after: null }]);
});
