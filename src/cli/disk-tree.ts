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

/** Paths may leave the folder through `..`, as includes do. */
export function diskTree(folder: string): FileTree {
  const at = (...parts: string[]): string => path.resolve(folder, ...parts);
  return {
    read: (file) => unlessAbsent(readFile(at(file))),
    kind: (file) => kindOnDisk(at(file)),
    async list(inner) {
      const found = await unlessAbsent(readdir(at(inner), { withFileTypes: true }));
      if (!found) return null;
      const entries: FolderEntry[] = [];
      for (const entry of found) {
        const kind = entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : await kindOnDisk(at(inner, entry.name));
        if (kind) entries.push({ name: entry.name, kind });
      }
      return entries;
    },
  };
}
