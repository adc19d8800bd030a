import type { FileTree } from './file-tree.ts';

/** A folder to explore. */
export interface Project {
  tree: FileTree;
  /** The absolute path that the folder had where PHP ran, such as `/app` in a container. */
  root: string;
}
