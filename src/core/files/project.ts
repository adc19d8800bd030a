import type { Stages } from './conflict-markers.ts';
import type { FileTree } from './file-tree.ts';

/** A folder to explore. */
export interface Project {
  tree: FileTree;
  /** The absolute path that the folder had where PHP ran, such as `/app` in a container. */
  root: string;
  /** True if it is made of files opened one by one, so that a file which is not there may still exist. */
  isPartial?: boolean;
  /** True for a folder that a browser has opened, in which symbolic links look like nothing at all. */
  hidesLinks?: boolean;
  /** Asks git for the sides of a file with a merge conflict. Absent where there is no git. */
  stagesOf?: (path: string) => Promise<Stages | null>;
}
