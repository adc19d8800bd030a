import type { FileTree } from './file-tree.ts';
import { join } from './paths.ts';

/** A folder of a tree as a tree of its own. */
export function subTree(tree: FileTree, folder: string): FileTree {
  return {
    read: (path) => tree.read(join(folder, path)),
    list: (path) => tree.list(join(folder, path)),
    kind: (path) => tree.kind(join(folder, path)),
  };
}
