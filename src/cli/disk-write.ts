import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { access, chmod, chown, constants, mkdir, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileProblem, ProblemError } from '../core/base/problem.ts';
import { unlessAbsent } from './disk-tree.ts';
import { causeOf } from './io.ts';

const ANY_WRITE_BIT = 0o222;

/** What Windows answers while a virus scanner, an indexer or an editor has the file open. */
const HELD_OPEN = new Set(['EPERM', 'EACCES', 'EBUSY']);
const RENAME_PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];

const succeeds = (attempt: Promise<unknown>): Promise<boolean> =>
  attempt.then(
    () => true,
    () => false,
  );

/** Throws a `ProblemError` for a read-only file. A rename would replace it regardless, and root may write anything. */
export async function checkWritable(file: string): Promise<void> {
  const existing = await unlessAbsent(stat(file));
  if (!existing) return;
  const isWritable = (existing.mode & ANY_WRITE_BIT) !== 0 && (await succeeds(access(file, constants.W_OK)));
  if (!isWritable) throw new ProblemError(fileProblem(file, 'This file is read-only, so it is left as it is.'));
}

/**
 * Writes beside the file and renames, so that a reader sees the old bytes or the new ones, never half.
 * The file keeps its owner and mode.
 */
export async function writeAtomically(file: string, bytes: Uint8Array): Promise<void> {
  await checkWritable(file);
  const target = (await unlessAbsent(realpath(file))) ?? file;
  const existing = await unlessAbsent(stat(target));
  const temporary = path.join(path.dirname(target), `.${path.basename(target)}.${randomBytes(6).toString('hex')}`);
  try {
    await writeNewFile(temporary, bytes, existing?.mode);
    if (!existing) await giveToFolderOwner(temporary);
    // Only root can give a file away. Anyone else keeps its owner by writing into the file itself.
    if (existing && !(await copyOwnerAndMode(existing, temporary))) await writeFile(target, bytes);
    else await renamePatiently(temporary, target);
  } catch (error) {
    throw new ProblemError(fileProblem(file, `It could not be written: ${causeOf(error)}.`));
  } finally {
    await succeeds(rm(temporary, { force: true }));
  }
}

/** Makes a folder and those above it that are missing. */
export async function makeFolder(folder: string): Promise<void> {
  const parent = path.dirname(folder);
  if (parent === folder || (await unlessAbsent(stat(folder)))) return;
  await makeFolder(parent);
  await mkdir(folder, { recursive: true });
  await giveToFolderOwner(folder);
}

async function writeNewFile(file: string, bytes: Uint8Array, mode?: number): Promise<void> {
  const handle = await open(file, 'wx', mode);
  try {
    await handle.writeFile(bytes);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** False if the owner could not be copied. */
async function copyOwnerAndMode({ uid, gid, mode }: Stats, file: string): Promise<boolean> {
  const own = await stat(file);
  if ((own.uid !== uid || own.gid !== gid) && !(await succeeds(chown(file, uid, gid)))) return false;
  await chmod(file, mode);
  return true;
}

/** What root makes in a mounted project, as in a container, should belong to the project's user. */
async function giveToFolderOwner(file: string): Promise<void> {
  if (process.getuid?.() !== 0) return;
  const { uid, gid } = await stat(path.dirname(file));
  await succeeds(chown(file, uid, gid));
}

/** It waits on every system, since a container or WSL may be writing to a Windows disk. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pause of RENAME_PAUSES_MS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!HELD_OPEN.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
      await sleep(pause);
    }
  }
  await rename(from, to);
}
