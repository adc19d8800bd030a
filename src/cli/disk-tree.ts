import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import type { EntryKind, FileTree, FolderEntry } from '../core/files/file-tree.ts';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);

/** Null for a path that is not there. Any other failure, such as a denied permission, is passed on. */
export async function unlessAbsent<T>(attempt: Promise<T>): Promise<T | null> {
  try {
    return await attempt;
  } catch (error) {
    if (ABSENT.has((error as NodeJS.ErrnoException).code ?? '')) return null;
    throw error;
  }
}

export async function kindOnDisk(file: string): Promise<EntryKind | null> {
  const found = await unlessAbsent(stat(file));
  return found?.isDirectory() ? 'folder' : found?.isFile() ? 'file' : null;
}

/** A folder's files and folders. A link has the kind of what it leads to. */
export async function listOnDisk(folder: string): Promise<(FolderEntry & { isLink: boolean })[] | null> {
  const found = await unlessAbsent(readdir(folder, { withFileTypes: true }));
  if (!found) return null;
  const entries = [];
  for (const entry of found) {
    const ownKind: EntryKind | null = entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : null;
    const kind = ownKind ?? (await kindOnDisk(path.join(folder, entry.name)));
    if (kind) entries.push({ name: entry.name, kind, isLink: ownKind === null });
  }
  return entries;
}

/** Paths may leave the folder through `..`, as includes do. */
export function diskTree(folder: string): FileTree {
  const at = (...parts: string[]): string => path.resolve(folder, ...parts);
  return {
    read: (file) => unlessAbsent(readFile(at(file))),
    kind: (file) => kindOnDisk(at(file)),
    list: async (inner) => (await listOnDisk(at(inner)))?.map(({ name, kind }) => ({ name, kind })) ?? null,
  };
}
