import type { EntryKind, FileTree } from './file-tree.ts';
import { basename, dirname, normalize } from './paths.ts';
import { encodeText } from './text.ts';

export type FileContent = string | Uint8Array;

/** A tree over a flat list of paths, whose contents are fetched one at a time. */
export function listedTree<T>(files: Iterable<readonly [string, T]>, load: (file: T) => Promise<Uint8Array>): FileTree {
  const byPath = new Map<string, T>();
  const folders = new Map([['', new Map<string, EntryKind>()]]);
  const enter = (path: string, kind: EntryKind): void => {
    const parent = dirname(path);
    if (parent === path) return;
    if (!folders.has(parent)) {
      folders.set(parent, new Map());
      enter(parent, 'folder');
    }
    folders.get(parent)!.set(basename(path), kind);
  };
  for (const [written, file] of files) {
    const path = normalize(written);
    byPath.set(path, file);
    enter(path, 'file');
  }
  return {
    async read(path) {
      const file = byPath.get(normalize(path));
      return file === undefined ? null : load(file);
    },
    async list(path) {
      const entries = folders.get(normalize(path));
      return entries ? Array.from(entries, ([name, kind]) => ({ name, kind })) : null;
    },
    async kind(path) {
      return byPath.has(normalize(path)) ? 'file' : folders.has(normalize(path)) ? 'folder' : null;
    },
  };
}

export function memoryTree(files: Record<string, FileContent>): FileTree {
  return listedTree(Object.entries(files), async (file) => (typeof file === 'string' ? encodeText(file) : file));
}

/** `top` laid over `base`, as for unsaved edits. */
export function overlayTree(base: FileTree, top: FileTree): FileTree {
  return {
    read: async (path) => (await top.read(path)) ?? base.read(path),
    kind: async (path) => (await top.kind(path)) ?? base.kind(path),
    async list(path) {
      const [below, above] = await Promise.all([base.list(path), top.list(path)]);
      if (!below || !above) return below ?? above;
      return [...new Map([...below, ...above].map((entry) => [entry.name, entry])).values()];
    },
  };
}
