import { create } from 'zustand';
import type { FileTree } from '../../core/files/file-tree.ts';
import type { InputKind } from '../../core/inputs/recognise.ts';
import type { Tab } from '../../core/share/view-state.ts';

export interface OpenFile {
  id: string;
  name: string;
  kind: InputKind;
  blob: Blob;
  /** Present where the browser or the local server can reach the file on disk. */
  disk?: { read: () => Promise<Blob>; write: (bytes: Uint8Array) => Promise<void> };
}

export interface OpenFolder {
  name: string;
  /** The real path, where the local server knows it. */
  path: string | null;
  tree: FileTree;
  /** Present where files can be saved in place. Null bytes delete the file. */
  write?: (path: string, bytes: Uint8Array | null) => Promise<void>;
}

/** The page's side of the workspace: where the data came from, which is enough to load it again. */
export interface WorkspaceState {
  files: readonly OpenFile[];
  folder: OpenFolder | null;
  chosenRoot: string | null;
  /** Set while a shared link or file is shown, read-only, in place of the files and the folder. */
  shared: { title: string; views: Partial<Record<Tab, unknown>> } | null;
  /** The project's root as the worker settled it. */
  root: string | null;
  /** Rises whenever the worker's data changes. */
  revision: number;
  /** `share` is null until the work can tell how far it is. */
  busy: { label: string; share: number | null } | null;
}

export const useWorkspace = create<WorkspaceState>(() => ({
  files: [],
  folder: null,
  chosenRoot: null,
  shared: null,
  root: null,
  revision: 0,
  busy: null,
}));

export function isEmpty({ files, folder, shared }: WorkspaceState): boolean {
  return files.length === 0 && folder === null && shared === null;
}
