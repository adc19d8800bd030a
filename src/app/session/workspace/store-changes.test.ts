import { afterEach, describe, expect, test, vi } from 'vitest';
import { fillUp, gate, idle, readDatabase, startBrowser } from './fixtures/tabs.ts';

afterEach(() => vi.restoreAllMocks());

async function startWithEdit(options?) {
  const browser = startBrowser(options);
  const tab = await browser.openTab();
  await tab.openFile('phpstan.neon');
  await tab.edit('first');
  return { ...browser, tab };
}

async function storedEdits() {
  const { records } = await readDatabase();
  return records.map(({ pending }) => pending.note?.value.text).toSorted((a, b) => a.localeCompare(b));
}

const idOf = (tab) => tab.useWorkspace.getState().id;

test('a workspace is stored as version 1 was', async () => {
  const { tab } = await startWithEdit();
  expect(await readDatabase()).toEqual({
    records: [
      {
        version: 1,
        id: idOf(tab),
        savedAt: expect.any(Number),
        files: [{ name: 'phpstan.neon', key: expect.any(String), served: null }],
        folder: null,
        chosenRoot: null,
        view: { tab: 'config', fields: {} },
        pending: { note: { value: { text: 'first' }, unsaved: true } },
      },
    ],
    files: ['phpstan.neon'],
  });
  expect([...tab.session]).toEqual([['strata.workspace', idOf(tab)]]);
});

describe('a reload', () => {
  test('that cuts a write short keeps its edit', async () => {
    const { tab } = await startWithEdit();
    expect(tab.wouldLoseEdits()).toBe(false);
    tab.holdNext('writeRecord');
    await tab.edit('second');
    expect(tab.wouldLoseEdits()).toBe(true);
    const next = await tab.reload();
    expect([idOf(next), next.fileNames(), next.note.get().text]).toEqual([idOf(tab), ['phpstan.neon'], 'second']);
    expect(next.session.has('strata.unwritten')).toBe(false);
  });

  test('does not put an unfinished write over a later one of another tab', async () => {
    const { tab, openTab } = await startWithEdit();
    tab.holdNext('writeRecord');
    await tab.edit('cut short');
    tab.close();
    const other = await openTab({ session: new Map([['strata.workspace', idOf(tab)]]) });
    await other.edit('later');
    other.close();
    expect((await tab.reload()).note.get().text).toBe('later');
  });

  test('after the folder was closed opens nothing', async () => {
    const tab = await startBrowser().openTab();
    await tab.open({ folder: { name: 'shop', path: null, tree: { read: async () => null, list: async () => [] } } });
    await idle();
    await tab.closeFolder();
    await idle();
    expect((await tab.reload()).useWorkspace.getState().toReopen.folder).toBeNull();
  });
});

describe.each([true, false])('two tabs, with locks: %s', (hasLocks) => {
  test('the second stores nothing until it differs, and then keeps its own edits', async () => {
    const { tab } = await startWithEdit({ hasLocks });
    const second = await tab.duplicate();
    expect(second.note.get().text).toBe('first');
    expect(await storedEdits()).toEqual(['first']);
    await second.edit('of the second');
    await tab.edit('of the first');
    expect(await storedEdits()).toEqual(['of the first', 'of the second']);
    expect((await tab.reload()).note.get().text).toBe('of the first');
    expect((await second.reload()).note.get().text).toBe('of the second');
  });

  test('what one deleted is stored whole at the next edit of the other', async () => {
    const { tab, openTab } = await startWithEdit({ hasLocks });
    await (await openTab()).storage.clear();
    await tab.edit('second');
    expect((await tab.reload()).fileNames()).toEqual(['phpstan.neon']);
  });
});

describe('opening', () => {
  test('a slow file is not overtaken by a later one of the same name', async () => {
    const tab = await startBrowser().openTab();
    const slow = gate();
    tab.engine.load.mockImplementationOnce(({ name }) => slow.opened.then(() => ({ name, kind: 'config' })));
    const opened = [tab.openFile('phpstan.neon', 'earlier'), tab.openFile('phpstan.neon', 'later')];
    await idle();
    slow.open();
    await Promise.all(opened);
    expect(await tab.useWorkspace.getState().files[0].blob.text()).toBe('later');
    expect((await readDatabase()).files).toEqual(['later']);
  });

  test('a file that is cancelled changes nothing, and the next one opens', async () => {
    const { tab } = await startWithEdit();
    tab.engine.load.mockImplementationOnce(() => gate().opened);
    const opened = [tab.openFile('endless.json'), tab.openFile('next.json')];
    await idle();
    tab.worker.restart();
    await Promise.all(opened);
    expect([tab.fileNames(), tab.note.get().text, tab.notices()]).toEqual([['phpstan.neon', 'next.json'], 'first', []]);
  });

  test('a recent workspace stays locked while the one before it is written', async () => {
    const { tab, openTab } = await startWithEdit();
    const [recent] = await tab.records();
    await tab.startNewWorkspace();
    await tab.openFile('other.neon');
    const slow = gate();
    tab.engine.load.mockImplementationOnce(({ name }) => slow.opened.then(() => ({ name, kind: 'config' })));
    const opened = tab.openRecent(recent);
    await idle();
    await tab.edit('meanwhile');
    const second = await openTab({ session: new Map([['strata.workspace', recent.id]]) });
    slow.open();
    await opened;
    expect(idOf(tab)).toBe(recent.id);
    expect(idOf(second)).not.toBe(recent.id);
  });
});

describe('leaving a workspace during a write', () => {
  async function leaveDuringWrite() {
    const started = await startWithEdit();
    const finishWrite = started.tab.holdNext('writeRecord');
    await started.tab.edit('second');
    const left = started.tab.startNewWorkspace();
    await idle();
    return { ...started, finishWrite, left };
  }

  test('waits for it, and leaves the edits with their own workspace', async () => {
    const { tab, confirm, finishWrite, left } = await leaveDuringWrite();
    await finishWrite();
    await left;
    expect(confirm).not.toHaveBeenCalled();
    expect([tab.fileNames(), tab.note.get().text, await storedEdits()]).toEqual([[], '', ['second']]);
  });

  test('asks if it then fails', async () => {
    const { tab, confirm, finishWrite, left } = await leaveDuringWrite();
    fillUp('workspaces');
    await finishWrite();
    await left;
    expect(confirm).toHaveBeenCalledOnce();
    expect(tab.note.get().text).toBe('second');
  });

  test('asks if it never ends', async () => {
    const { tab, confirm, left } = await leaveDuringWrite();
    tab.passTime();
    await left;
    expect(confirm).toHaveBeenCalledOnce();
    expect(tab.note.get().text).toBe('second');
  });

  test('by closing its only file leaves one record of the edits', async () => {
    const tab = await startBrowser().openTab();
    const { pushStep } = await import('../edits/baseline-edits.ts');
    await tab.openFile('baseline.neon');
    pushStep('file:baseline.neon', 'basis', { label: 'Removed 1 entry', operations: [] });
    await tab.closeFile('baseline.neon');
    await idle();
    expect(await tab.records()).toMatchObject([
      { files: [{ name: 'baseline.neon' }], pending: { baseline: { unsaved: true } } },
    ]);
    expect((await tab.reload()).fileNames()).toEqual([]);
  });

  test('by clearing storage leaves no file behind', async () => {
    const tab = await startBrowser().openTab();
    await tab.openFile('large.json', 'x'.repeat(tab.LARGE_BYTES + 1));
    const cleared = tab.storage.clear();
    await idle();
    tab.passTime();
    await cleared;
    await idle();
    const { records, files } = await readDatabase();
    expect([records.length, files.length, tab.session.size]).toEqual([0, 0, 0]);
  });
});

describe('storage that is full or denied', () => {
  test('warns once, and guards the edits until there is room again', async () => {
    const { tab } = await startWithEdit();
    const makeRoom = fillUp('workspaces');
    await tab.edit('second');
    expect(tab.notices()).toMatchObject([{ detail: expect.stringContaining('storage is full') }]);
    tab.dismiss(tab.notices()[0]);
    await tab.edit('third');
    expect([tab.notices(), tab.wouldLoseEdits()]).toEqual([[], true]);
    makeRoom();
    await tab.edit('fourth');
    expect([tab.wouldLoseEdits(), await storedEdits()]).toEqual([false, ['fourth']]);
  });

  test('an older write that ends late does not hide a newer one that failed', async () => {
    const { tab } = await startWithEdit();
    const finishOlder = tab.holdNext('writeBlob');
    await tab.edit('second');
    fillUp('workspaces');
    await tab.edit('third');
    await finishOlder();
    expect(tab.wouldLoseEdits()).toBe(true);
  });

  test.each([
    ['phpstan.json', false],
    ['baseline.neon', true],
  ])('with no room for %s, edits are at risk: %s', async (name, isAtRisk) => {
    const { tab } = await startWithEdit();
    fillUp('blobs');
    await tab.openFile(name);
    expect(tab.wouldLoseEdits()).toBe(isAtRisk);
    const next = await tab.reload();
    expect(next.note.get().text).toBe('first');
    expect(next.useWorkspace.getState().toReopen.files).toMatchObject([{ name }]);
  });

  test('the page works without any, and asks before it drops edits', async () => {
    const { tab, confirm } = await startWithEdit({ isDenied: true });
    expect(tab.notices()).toMatchObject([{ detail: expect.stringContaining('Access is denied.') }]);
    await tab.startNewWorkspace();
    expect(tab.fileNames()).toEqual(['phpstan.neon']);
    confirm.mockReturnValue(true);
    await tab.startNewWorkspace();
    expect(tab.fileNames()).toEqual([]);
  });
});

describe('a secret', () => {
  test.each([
    ['may hold', null, ['first']],
    ['holds', true, [undefined]],
  ])('an edit that %s one is not stored, even across a reload', async (_, isSecret, stored) => {
    const { tab } = await startWithEdit();
    await tab.edit('hunter', { isSecret });
    expect(await storedEdits()).toEqual(stored);
    expect(tab.wouldLoseEdits()).toBe(true);
    tab.holdNext('writeRecord');
    await tab.edit('hunter2', { isSecret });
    tab.close();
    expect(tab.session.has('strata.unwritten')).toBe(true);
    expect(JSON.stringify([await readDatabase(), [...tab.session]])).not.toContain('hunter');
  });

  test('a file that may hold one is stored by its name alone', async () => {
    const tab = await startBrowser().openTab();
    await tab.openFile('.env', 'PASSWORD=hunter2');
    expect(await readDatabase()).toMatchObject({ records: [{ files: [{ name: '.env', key: null }] }], files: [] });
  });
});
