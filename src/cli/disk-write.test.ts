import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeFolder, writeAtomically } from './disk-write.ts';
import { writeFolder } from './fixtures/folder.ts';

/** Makes the next calls of a function of `node:fs/promises` fail with these codes. */
function refuse(name, ...codes) {
  const spy = vi.spyOn(fs.promises, name);
  for (const code of codes) spy.mockRejectedValueOnce(Object.assign(new Error(code), { code }));
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

const NEW = Buffer.from('new');
const isRoot = process.getuid?.() === 0;

function oldFile(mode = 0o664) {
  const folder = writeFolder({ baseline: 'old' });
  const file = path.join(folder, 'baseline');
  fs.chmodSync(file, mode);
  const contents = () => fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
  return { folder, file, contents };
}

test('a read-only file is refused, also for root', async () => {
  const { file, contents } = oldFile(0o444);
  await expect(writeAtomically(file, NEW)).rejects.toThrow('read-only');
  expect(contents()).toEqual(['old']);
});

test.runIf(isRoot).each(['may', 'may not'])(
  'a file keeps its owner and mode where we %s give files away',
  async (may) => {
    const { file, contents } = oldFile();
    fs.chownSync(file, 1234, 5678);
    if (may === 'may not') refuse('chown', 'EPERM');
    await writeAtomically(file, NEW);
    expect(fs.statSync(file)).toMatchObject({ uid: 1234, gid: 5678, mode: 0o100664 });
    expect(contents()).toEqual(['new']);
  },
);

test.runIf(isRoot)('what root makes belongs to the owner of its folder', async () => {
  const { folder } = oldFile();
  fs.chownSync(folder, 1234, 5678);
  await makeFolder(path.join(folder, 'a/b'));
  await writeAtomically(path.join(folder, 'a/b/part'), NEW);
  expect(fs.statSync(path.join(folder, 'a/b/part'))).toMatchObject({ uid: 1234, gid: 5678 });
});

test('a rename that is refused for a moment is tried again, and another failure leaves the old file', async () => {
  const { file, contents } = oldFile();
  refuse('rename', 'ENOSPC', 'EPERM', 'EBUSY');
  await expect(writeAtomically(file, NEW)).rejects.toThrow('It could not be written');
  expect(contents()).toEqual(['old']);
  await writeAtomically(file, NEW);
  expect(contents()).toEqual(['new']);
});
