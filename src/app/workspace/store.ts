import { create } from 'zustand';
import type { FileTree } from '../../core/files/file-tree.ts';
import type { InputKind } from '../../core/inputs/recognise.ts';
import type { Tab } from '../../core/share/view-state.ts';

export interface OpenFile {
  /** Follows from the name, so that a link means the same file to everybody who opens it. */
  id: string;
  name: string;
  kind: InputKind;
  blob: Blob;
  /** Keeps it out of browser storage. */
  mayHoldSecrets?: boolean;
  /** Present where the browser or the local server can reach the file on disk. */
  disk?: { read: () => Promise<Blob>; write: (bytes: Uint8Array) => Promise<void> };
  /** Its place among the local server's files. */
  served?: number;
}

/** What can be remembered of a folder. */
export interface FolderReference {
  name: string;
  /** The real path, where the local server knows it. */
  path: string | null;
  handle?: FileSystemDirectoryHandle;
  sample?: boolean;
}

export interface OpenFolder extends FolderReference {
  tree: FileTree;
  /** Present where files can be saved in place. Null bytes delete the file. */
  write?: (path: string, bytes: Uint8Array | null) => Promise<void>;
}

export interface Shared {
  title: string;
  tabs: readonly Tab[];
  packed: string;
  /** Whether it came as a link, and so stays in the address bar. */
  inUrl: boolean;
}

/** Where the data came from, which is enough to load it again. */
export interface Inputs {
  /** The workspace's name in storage. */
  id: string;
  files: readonly OpenFile[];
  folder: OpenFolder | null;
  chosenRoot: string | null;
  /** What a restored workspace had that only the user can open again. */
  awaited: { folder: FolderReference | null; files: readonly string[] };
  /** Set while a shared link or file is shown, read-only, in place of the files and the folder. */
  shared: Shared | null;
}

export interface WorkspaceState extends Inputs {
  /** The project's root as the worker settled it. */
  root: string | null;
  /** Rises whenever the worker's data changes. */
  revision: number;
  /** `share` is null until the work can tell how far it is. */
  busy: { label: string; share: number | null } | null;
  /** What a view-only link was made from: a folder, ending in `/`, and files. */
  needs: readonly string[];
}

export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

export function emptyInputs(): Inputs {
  return {
    id: randomId(),
    files: [],
    folder: null,
    chosenRoot: null,
    awaited: { folder: null, files: [] },
    shared: null,
  };
}

export const useWorkspace = create<WorkspaceState>(() => ({
  ...emptyInputs(),
  root: null,
  revision: 0,
  busy: null,
  needs: [],
}));

export function isEmpty({ files, folder, shared }: Inputs): boolean {
  return files.length === 0 && folder === null && shared === null;
}

interface Named {
  folder: { name: string } | null;
  files: readonly { name: string }[];
}

/** In the form of `needs`. */
export function inputNames({ folder, files }: Named): string[] {
  return [...(folder ? [`${folder.name}/`] : []), ...files.map(({ name }) => name)];
}

export function titleOf({ folder, files }: Named): string {
  return folder?.name ?? files.at(-1)?.name ?? 'Workspace';
}

/** A colleague's checkout may have another name, so any folder meets the need for one. */
export function unmetNeeds(workspace: Named, needs: readonly string[]): string[] {
  return needs.filter((need) =>
    need.endsWith('/') ? !workspace.folder : !workspace.files.some(({ name }) => name === need),
  );
}
