import type { EntryKind, FileTree, FolderEntry } from '../../../core/files/file-tree.ts';
import { listedTree } from '../../../core/files/memory-tree.ts';
import { basename, dirname, isAbsolute, normalize } from '../../../core/files/paths.ts';
import type { OpenFile, OpenFolder } from '../state/workspace.ts';

const bytesOf = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

/** What the two folder APIs of browsers have in common. */
interface Walker<Folder> {
  folder: (parent: Folder, name: string) => Promise<Folder>;
  file: (parent: Folder, name: string) => Promise<File>;
  list: (folder: Folder) => Promise<FolderEntry[]>;
}

const ABSENT = new Set(['NotFoundError', 'TypeMismatchError', 'TypeError', 'EncodingError']);

function unlessAbsent<T>(attempt: Promise<T>): Promise<T | null> {
  return attempt.catch((error: Error) => (ABSENT.has(error.name) ? null : Promise.reject(error)));
}

/** The names on the way to a path; null if it leaves the folder, where no browser can follow. */
function stepsTo(path: string): string[] | null {
  const steps = normalize(path).split('/').filter(Boolean);
  return isAbsolute(path) || steps[0] === '..' ? null : steps;
}

function walkedTree<Folder>(root: Folder, walker: Walker<Folder>): FileTree {
  // Each step is a call to the browser. A handle stands for a path, so one that is kept hides no change on disk.
  const parents = new Map<string, Promise<Folder | null>>();
  async function parentAt(path: string): Promise<Folder | null> {
    if (!parents.has(path)) parents.set(path, folderAt(path));
    let folder: Folder | null = null;
    try {
      return (folder = await parents.get(path)!);
    } finally {
      if (!folder) parents.delete(path);
    }
  }
  async function folderAt(path: string): Promise<Folder | null> {
    const steps = stepsTo(path);
    if (!steps?.length) return steps && root;
    const parent = await parentAt(steps.slice(0, -1).join('/'));
    return parent && unlessAbsent(walker.folder(parent, steps.at(-1)!));
  }
  async function fileAt(path: string): Promise<File | null> {
    const tidy = normalize(path);
    const parent = tidy === '' ? null : await parentAt(dirname(tidy));
    return parent && unlessAbsent(walker.file(parent, basename(tidy)));
  }
  return {
    read: (path) => fileAt(path).then((file) => file && bytesOf(file)),
    list: (path) => folderAt(path).then((folder) => (folder ? walker.list(folder) : null)),
    kind: async (path): Promise<EntryKind | null> =>
      (await fileAt(path)) ? 'file' : (await folderAt(path)) ? 'folder' : null,
  };
}

async function writeThrough(handle: FileSystemFileHandle, bytes: Uint8Array): Promise<void> {
  // The browser writes to a swap file and moves it into place on close.
  const stream = await handle.createWritable();
  await stream.write(bytes as Uint8Array<ArrayBuffer>);
  await stream.close();
}

export function diskOfHandle(handle: FileSystemFileHandle): OpenFile['disk'] {
  return { read: () => handle.getFile(), write: (bytes) => writeThrough(handle, bytes) };
}

/** Chromium's File System Access API: lazy, and writable. */
export function folderOfHandle(root: FileSystemDirectoryHandle): OpenFolder {
  const tree = walkedTree(root, {
    folder: (parent, name) => parent.getDirectoryHandle(name),
    file: async (parent, name) => (await parent.getFileHandle(name)).getFile(),
    async list(folder) {
      const entries: FolderEntry[] = [];
      for await (const { name, kind } of folder.values())
        entries.push({ name, kind: kind === 'file' ? 'file' : 'folder' });
      return entries;
    },
  });
  async function write(path: string, bytes: Uint8Array | null): Promise<void> {
    const steps = stepsTo(path);
    if (!steps) throw new Error(`${path} lies outside the open folder.`);
    let folder = root;
    for (const name of steps.slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create: true });
    if (bytes) await writeThrough(await folder.getFileHandle(steps.at(-1)!, { create: true }), bytes);
    else await folder.removeEntry(steps.at(-1)!);
  }
  return { name: root.name, path: null, handle: root, tree, write };
}

/** A dropped folder in Firefox and Safari: lazy, and read-only. */
export function folderOfEntry(root: FileSystemDirectoryEntry): OpenFolder {
  const tree = walkedTree(root, {
    folder: (parent, name) =>
      new Promise((resolve, reject) =>
        parent.getDirectory(name, {}, (entry) => resolve(entry as FileSystemDirectoryEntry), reject),
      ),
    file: (parent, name) =>
      new Promise((resolve, reject) =>
        parent.getFile(name, {}, (entry) => (entry as FileSystemFileEntry).file(resolve, reject), reject),
      ),
    async list(folder) {
      const reader = folder.createReader();
      const entries: FolderEntry[] = [];
      // Each call gives one batch, and an empty one ends the listing.
      for (;;) {
        const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
        if (batch.length === 0) return entries;
        entries.push(...batch.map(({ name, isFile }): FolderEntry => ({ name, kind: isFile ? 'file' : 'folder' })));
      }
    },
  });
  return { name: root.name, path: null, tree };
}

/** A folder from a file input. The browser has listed all of it, but no file is read until asked for. */
export function folderOfFiles(files: readonly File[]): OpenFolder {
  const name = files[0]!.webkitRelativePath.split('/')[0]!;
  const paths = files.map((file) => [file.webkitRelativePath.slice(name.length + 1), file] as const);
  return { name, path: null, tree: listedTree(paths, bytesOf) };
}
