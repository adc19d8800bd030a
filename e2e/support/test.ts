import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

/**
 * Runs in the page, and gives a file's text, or null if its folder does not list it. The page may replace the file
 * while it is read, so a failed read is tried again, and in the end thrown.
 */
async function readPrivateFile(steps) {
  let folder = await navigator.storage.getDirectory();
  for (const step of steps.slice(0, -1)) folder = await folder.getDirectoryHandle(step);
  const name = steps.at(-1);
  for (let attempt = 1; ; attempt++) {
    try {
      if (!(await Array.fromAsync(folder.keys())).includes(name)) return null;
      const file = await (await folder.getFileHandle(name)).getFile();
      return await file.text();
    } catch (error) {
      if (attempt === 5) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

/** What a user can do to a page. Files are given as `{ path: content }`. */
export function drive(page, scratch) {
  let written = 0;
  function writeFolder(files, name = 'project') {
    const folder = path.join(scratch, String(written++), name);
    mkdirSync(folder, { recursive: true });
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      writeFileSync(path.join(folder, file), content);
    }
    return folder;
  }

  return {
    writeFolder,
    status: page.getByRole('status'),
    filter: page.getByRole('searchbox', { name: 'Filter' }),
    detail: page.getByRole('region', { name: 'Detail' }),
    showTab: (name) => page.getByRole('tab', { name }).click(),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),

    /** Everything in the browser's storage as text, the contents of stored files too. */
    stored: () =>
      page.evaluate(async () => {
        const done = (request) =>
          new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
        const texts = [JSON.stringify([localStorage, sessionStorage])];
        for (const { name } of await indexedDB.databases()) {
          const database = await done(indexedDB.open(name));
          for (const store of database.objectStoreNames) {
            const values = await done(database.transaction(store).objectStore(store).getAll());
            for (const value of values) texts.push(value instanceof Blob ? await value.text() : JSON.stringify(value));
          }
          database.close();
        }
        return texts.join('\n');
      }),

    async paste(text) {
      await page.evaluate(async (pasted) => {
        document.activeElement?.blur();
        await navigator.clipboard.writeText(pasted);
      }, text);
      await page.keyboard.press('ControlOrMeta+v');
    },

    async openFiles(files) {
      const folder = writeFolder(files);
      await page.getByLabel('Open files').setInputFiles(Object.keys(files).map((file) => path.join(folder, file)));
    },

    /** Through the file input, which is read-only. */
    openFolder: (files, name) => page.getByLabel('Open folder').setInputFiles(writeFolder(files, name)),

    /** A real drag of paths on disk. */
    async drop(...paths) {
      const session = await page.context().newCDPSession(page);
      const data = { items: [], files: paths, dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', { type, x: 300, y: 20, data });
    },

    /** Drops a folder that can be saved to. It lies in the browser's private file system, which asks no permission. */
    async dropWritableFolder(files) {
      const disk = {
        write: (file, text) =>
          page.evaluate(
            async ([steps, content]) => {
              let folder = await navigator.storage.getDirectory();
              for (const step of steps.slice(0, -1)) folder = await folder.getDirectoryHandle(step, { create: true });
              const stream = await (await folder.getFileHandle(steps.at(-1), { create: true })).createWritable();
              await stream.write(content);
              await stream.close();
            },
            [['project', ...file.split('/')], text],
          ),
        read: (file) => page.evaluate(readPrivateFile, ['project', ...file.split('/')]),
      };
      for (const [file, text] of Object.entries(files)) await disk.write(file, text);
      await page.evaluate(async () => {
        const handle = await (await navigator.storage.getDirectory()).getDirectoryHandle('project');
        const item = {
          kind: 'file',
          getAsFile: () => null,
          webkitGetAsEntry: () => null,
          getAsFileSystemHandle: async () => handle,
        };
        const drop = new Event('drop', { bubbles: true, cancelable: true });
        document.body.dispatchEvent(Object.assign(drop, { dataTransfer: { types: ['Files'], items: [item] } }));
      });
      return disk;
    },

    async expectAccessible() {
      // Legacy mode runs the same rules without opening a second page, which only frames of other origins need.
      const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
      const { violations } = await axe.analyze();
      expect(
        violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
        ),
      ).toEqual([]);
    },
  };
}

/** `app` is the empty page, ready. A test fails if the page throws. */
export const test = base.extend({
  // Playwright reads a fixture's needs from its first parameter, which must be a pattern even when empty.
  // oxlint-disable-next-line no-empty-pattern
  baseURL: ({}, provide) => provide(process.env.STRATA_URL),
  app: async ({ page }, provide, testInfo) => {
    const thrown = [];
    page.on('pageerror', (error) => thrown.push(error.message));
    await page.goto('./');
    await expect(page.getByLabel('Open files')).toBeAttached();
    await provide(drive(page, testInfo.outputPath()));
    expect(thrown).toEqual([]);
  },
});
