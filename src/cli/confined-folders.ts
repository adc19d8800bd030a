import { realpath } from 'node:fs/promises';
import path from 'node:path';
import type { FileTree } from '../core/files/file-tree.ts';
import { diskTree, listOnDisk, unlessAbsent } from './disk-tree.ts';

function contains(folder: string, file: string): boolean {
  const way = path.relative(folder, file);
  return way !== '..' && !way.startsWith(`..${path.sep}`) && !path.isAbsolute(way);
}

/** Where a path leads once links are followed, even if its last parts do not exist yet. */
async function realLocation(file: string): Promise<string> {
  const parent = path.dirname(file);
  const real = await unlessAbsent(realpath(file));
  return real ?? (parent === file ? file : path.join(await realLocation(parent), path.basename(file)));
}

/** Some folders as one tree below their common parent. Nothing else is in it, whether by `..` or by a link. */
export class ConfinedFolders {
  readonly root: string;
  readonly tree: FileTree;
  readonly #folders: readonly string[];

  /** The folders are real paths, and there is at least one. */
  constructor(folders: readonly string[]) {
    let root = folders[0]!;
    while (!folders.every((folder) => contains(root, folder)) && root !== path.dirname(root)) root = path.dirname(root);
    this.root = root;
    this.#folders = folders;

    const disk = diskTree(root);
    const visible = async (file: string): Promise<boolean> =>
      this.#leadsToFolder(file) || (await this.locate(file)) !== null;
    this.tree = {
      read: (file) => this.locate(file).then((real) => (real === null ? null : disk.read(real))),
      kind: async (file) => ((await visible(file)) ? disk.kind(file) : null),
      list: async (folder) => {
        const isInside = (await this.locate(folder)) !== null;
        const entries = isInside || this.#leadsToFolder(folder) ? await listOnDisk(path.resolve(root, folder)) : null;
        if (!entries) return null;
        // From a folder inside, only a link can lead out.
        const shown = await Promise.all(
          entries.map(async ({ name, isLink }) => (isInside && !isLink) || visible(path.join(folder, name))),
        );
        return entries.filter((_, index) => shown[index]).map(({ name, kind }) => ({ name, kind }));
      },
    };
  }

  /** The real path of a file in the tree; null if it lies outside. */
  async locate(file: string): Promise<string | null> {
    const real = await realLocation(path.resolve(this.root, file));
    return this.#folders.some((folder) => contains(folder, real)) ? real : null;
  }

  #leadsToFolder(file: string): boolean {
    const absolute = path.resolve(this.root, file);
    return contains(this.root, absolute) && this.#folders.some((folder) => contains(absolute, folder));
  }
}
