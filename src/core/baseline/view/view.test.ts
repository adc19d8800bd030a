import { expect, test } from 'vitest';
import { listEntries } from '../edit/draft.ts';
import { weighReport } from '../evidence/evidence.ts';
import { generated, openFiles, reportOf, ROOT } from '../fixtures/helpers.ts';
import { LAYOUTS } from '../fixtures/layouts.ts';
import { judgeEntries } from '../match/judge.ts';
import { listingOf, selectEntries } from './listing.ts';
import { showEntries } from './shown.ts';
import { checkBaselineSnapshot, snapshotOfEntries, withComments } from './snapshot.ts';

const shownIn = async (files) => showEntries(listEntries(await openFiles(files)), ROOT, null);

test('entries are shown unescaped, with an identifier wherever one can be told', async () => {
  expect((await shownIn(LAYOUTS['generated NEON']))[0]).toMatchObject({ message: 'Cart is 100% full.', line: 3 });
  expect((await shownIn(LAYOUTS['generated PHP']))[0]).toMatchObject({ identifiers: ['cart.full'], hint: 'noted' });
  expect((await shownIn(LAYOUTS.split))[0]).toMatchObject({ identifiers: ['cart.full'], paths: ['src/Cart.php'] });
  expect((await shownIn(LAYOUTS['PHPStan 1 on Windows']))[1]).toMatchObject({
    identifiers: ['variable.undefined'],
    hint: 'inferred',
    paths: ['src/Till.php'],
  });
});

test.each([
  [
    'Ignored error pattern #^A\\\\B is odd\\.$# (demo.error) in path /ci/src/A.php was not matched in reported errors.',
    'src/A.php',
  ],
  [
    'Ignored error pattern #^A\\\\B is odd\\.$# in path C:\\shop\\A.php is expected to occur 2 times, but occurred only 1 time.',
    'A.php',
  ],
  [
    '"message": "Ignored error \\"A\\\\B is odd.\\" in path \\/ci\\/lib\\/B.php was not\n  matched in reported errors."',
    'lib/B.php',
  ],
  ['Ignored error pattern #^A\\\\B is even\\.$# in path /ci/src/A.php was not matched in reported errors.', ''],
])('the line %j finds its entry', async (line, path) => {
  const rows = ['A.php', 'src/A.php', 'lib/B.php'].map((file) => `${file} | A\\B is odd.`);
  const listing = listingOf(await shownIn({ 'b.neon': await generated(rows) }));
  expect(Array.from(selectEntries(listing, line).rows, (row) => listing.entries[row].paths[0]).join()).toBe(path);
});

test.each([
  ['path:tests', 1],
  ['path:tests/B.php', 1],
  ['b.php', 1],
  ['id:c.d', 1],
  ['path:src', 2],
  ['-path:tests', 1],
])('the filter %s goes by every path and identifier of an entry', async (filter, count) => {
  const entries = '{identifiers: [a.b, c.d], paths: [src/A.php, tests/B.php]}, {identifier: a.b, path: src/C.php}';
  const listing = listingOf(await shownIn({ 'b.neon': `parameters: {ignoreErrors: [${entries}]}` }));
  expect(selectEntries(listing, filter).rows).toHaveLength(count);
});

test('a listing shares parsed messages with the one before an edit, unless it has a new one', async () => {
  const shown = await shownIn({ 'b.neon': await generated(['a.php | Call to a().', 'b.php | Call to b().']) });
  const before = listingOf(shown);
  const after = listingOf(shown.slice(1), before);
  expect(after.table.message.values).toBe(before.table.message.values);
  expect([...selectEntries(after, 'symbol:b').rows]).toEqual([0]);
  expect([...selectEntries(after, 'symbol:a').rows]).toEqual([]);
  expect([...selectEntries(listingOf(shown, listingOf(shown.slice(1))), 'symbol:a').rows]).toEqual([0]);
});

const VERSION_1 = {
  version: 1,
  name: 'b.neon',
  entries: [
    {
      message: 'One.',
      identifiers: ['demo.error'],
      paths: ['a.php'],
      count: 2,
      file: 'b.neon',
      line: 4,
      state: 'under',
      hits: 1,
      comments: ['Why'],
    },
  ],
};

test('a snapshot keeps the form of version 1, and a damaged one is named', async () => {
  const text = (await generated(['a.php | One.', 'a.php | One.'])).replace('\t\t-', '\t\t# Why\n\t\t-');
  const draft = await openFiles({ 'b.neon': text });
  const entries = listEntries(draft);
  const evidence = await weighReport(draft, reportOf(['a.php | One.']), { covers: 'whole' });
  const judgement = await judgeEntries(entries, entries, draft.set.setup, evidence);
  const [shown] = showEntries(entries, ROOT, { evidence, judgement });
  expect(snapshotOfEntries('b.neon', [withComments(shown, entries[0])]).data).toEqual(VERSION_1);
  expect(checkBaselineSnapshot(VERSION_1)).toBeNull();
  expect(checkBaselineSnapshot({ ...VERSION_1, version: 2 })).toContain('newer version');
  expect(checkBaselineSnapshot({ ...VERSION_1, entries: [{}] })).toContain('entries.0');
});
