import type { Stages } from '../files/conflict-markers.ts';
import type { EntryKind, FileTree, FolderEntry } from '../files/file-tree.ts';

export interface Commit {
  /** The full hash. */
  id: string;
  /** The first parent. Null for the first commit, and where a shallow clone ends. */
  parent: string | null;
  /** When it was committed, in ISO 8601. */
  date: string;
  author: string;
  subject: string;
}

export interface Repository {
  /** The way from the repository's top to the folder; `''` if they are the same. */
  prefix: string;
  head: Commit;
  isShallow: boolean;
}

/** A file that differs between a commit and the working tree. An `untracked` one is not ignored, but not added yet. */
export interface ChangedFile {
  path: string;
  status: 'added' | 'changed' | 'deleted' | 'untracked';
}

export interface RemovedFile {
  path: string;
  renamedTo: string | null;
}

/**
 * Read-only questions to the repository that a folder lies in. Paths are relative to that folder, and a `commit` is a
 * full hash. A method that cannot answer throws an error whose message is for the user.
 */
export interface Git {
  repository(): Promise<Repository>;
  /** The hash that a branch, tag or other revision names; null if git knows none. */
  findCommit(revision: string): Promise<string | null>;
  mergeBase(one: string, other: string): Promise<string | null>;
  /** The newest commits that touched any of the paths, on the first-parent line that starts at `commit`. */
  log(commit: string, paths: readonly string[], most: number): Promise<Commit[]>;
  /** For each path a hash of its content, or null if the commit lacks it. */
  hashes(commit: string, paths: readonly string[]): Promise<(string | null)[]>;
  read(commit: string, path: string): Promise<Uint8Array | null>;
  list(commit: string, path: string): Promise<FolderEntry[] | null>;
  kind(commit: string, path: string): Promise<EntryKind | null>;
  changedSince(commit: string): Promise<ChangedFile[]>;
  removedBetween(older: string, newer: string): Promise<RemovedFile[]>;
  /** Null unless the file has a merge conflict in which both sides kept it. */
  stages(path: string): Promise<Stages | null>;
}

export const HOW_TO_GET_GIT = 'This needs git, which a browser cannot run. Start the page with “strata DIR”.';

/** The folder as it was committed. */
export function commitTree(git: Git, commit: string): FileTree {
  return {
    read: (path) => git.read(commit, path),
    list: (path) => git.list(commit, path),
    kind: (path) => git.kind(commit, path),
  };
}

export function shortHash(commit: string): string {
  return commit.slice(0, 7);
}
