import { expect, test, vi } from 'vitest';
import { idle, startBrowser } from './fixtures/tabs.ts';

const bytes = (text) => (text === undefined ? null : new TextEncoder().encode(text));
const change = (path, before, after) => ({ path, before: bytes(before), after: bytes(after) });

function folderOf(name, disk) {
  const tree = { read: async (path) => bytes(disk[path]), list: async () => [] };
  async function write(path, content) {
    if (path === 'locked') throw new Error('It is read-only.');
    if (content) disk[path] = new TextDecoder().decode(content);
    else delete disk[path];
  }
  return { name, path: null, tree, write };
}

async function save(disk, changes, onConflict = 'offer-overwrite') {
  const tab = await startBrowser().openTab();
  await tab.open({ folder: folderOf('shop', disk) });
  const onSaved = vi.fn();
  await tab.saveInPlace({ changes: async () => changes, onConflict, onSaved });
  const notice = () => tab.notices().at(-1);
  return { tab, onSaved, notice, overwrite: () => (notice().action.run(), idle()) };
}

test('files are changed, made and deleted', async () => {
  const disk = { a: 'old', c: 'old' };
  const { onSaved, notice } = await save(disk, [
    change('a', 'old', 'new'),
    change('b', undefined, 'new'),
    change('c', 'old', undefined),
  ]);
  expect([disk, notice().title]).toEqual([{ a: 'new', b: 'new' }, 'Saved a, b, c']);
  expect(onSaved).toHaveBeenCalledOnce();
});

test('a conflict in one file saves none', async () => {
  const disk = { a: 'old', b: 'theirs' };
  const { onSaved, notice } = await save(disk, [change('a', 'old', 'new'), change('b', 'old', 'new')], 'read-again');
  expect([disk, notice().title, notice().action]).toEqual([{ a: 'old', b: 'theirs' }, 'b changed on disk', undefined]);
  expect(onSaved).not.toHaveBeenCalled();
});

test.each([
  ['a file that changed', change('a', 'old', 'mine')],
  ['an edit of an older text', { ...change('a', 'theirs', 'mine'), isOutdated: true }],
])('an overwrite after %s covers only the change that the user was told of', async (_, mine) => {
  const disk = { a: 'theirs' };
  const { onSaved, overwrite } = await save(disk, [mine]);
  expect(disk.a).toBe('theirs');
  disk.a = 'theirs again';
  await overwrite();
  expect(disk.a).toBe('theirs again');
  await overwrite();
  expect(disk.a).toBe('mine');
  expect(onSaved).toHaveBeenCalledOnce();
});

test('an overwrite does not reach a folder that was opened since', async () => {
  const { tab, notice, overwrite } = await save({ a: 'theirs' }, [change('a', 'old', 'mine')]);
  const other = { a: 'theirs' };
  await tab.open({ folder: folderOf('blog', other) });
  await overwrite();
  expect([other.a, notice().title]).toEqual(['theirs', 'Nothing was saved']);
});

test('a save that ends after a switch leaves the edits of the next workspace alone', async () => {
  const tab = await startBrowser().openTab();
  const write = vi.fn(() => tab.startNewWorkspace());
  await tab.open({ folder: { ...folderOf('shop', {}), write } });
  const onSaved = vi.fn();
  await tab.saveInPlace({ changes: async () => [change('a', undefined, 'new')], onConflict: 'read-again', onSaved });
  expect(write).toHaveBeenCalledOnce();
  expect(onSaved).not.toHaveBeenCalled();
});

test('a failure halfway deletes nothing, keeps the edits, and says what was written', async () => {
  const disk = { a: 'old' };
  const { onSaved, notice } = await save(disk, [
    change('a', 'old', undefined),
    change('b', undefined, 'new'),
    change('locked', undefined, 'new'),
  ]);
  expect([disk, notice().title]).toEqual([{ a: 'old', b: 'new' }, 'Only b could be saved']);
  expect(onSaved).not.toHaveBeenCalled();
});
