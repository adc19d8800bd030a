import { create } from 'zustand';
import type { FileTree } from '../../../core/files/file-tree.ts';
import { type InputKind, labelOfInput } from '../../../core/inputs/recognise.ts';
import type { LiveMark } from '../../../core/live/state.ts';
import type { ViewState } from '../../../core/share/view-state.ts';
import type { SharedFacts } from '../../../engine/engine.ts';
import type { PendingStore } from './pending.ts';

/** From this size on, reading a file takes long enough to plan around. */
export const LARGE_BYTES = 4 * 1024 * 1024;

export interface IncomingFile {
  name: string;
  blob: Blob;
  /** Present where the browser or the local server can reach the file on disk. */
  disk?: { read: () => Promise<Blob>; write: (bytes: Uint8Array) => Promise<void> };
  /** For a file of the local server: its real path, or `-` for standard input. */
  served?: string;
}

/** No two in a workspace have the same name, which is what links and edits know a file by. */
export interface OpenFile extends IncomingFile {
  /** Names these bytes, in the worker and in storage. */
  key: string;
  kind: InputKind;
  /** Keeps it out of browser storage. */
  mayHoldSecrets: boolean;
  /** Set for a report that `strata --watch` made. It is never stored, as nothing would say later that it is old. */
  isFromWatch?: true;
  /** Set for the one of those that is the project's result. */
  live?: LiveMark;
}

/** What can be remembered of a file. */
export interface FileReference {
  name: string;
  /** Null for a file that may hold secrets, which is remembered by name alone. */
  key: string | null;
  served: string | null;
}

/** What can be remembered of a folder. */
export interface FolderReference {
  name: string;
  /** The real path, where the local server knows it. */
  path: string | null;
  handle?: FileSystemDirectoryHandle;
  /** Tells it from another project in a folder of the same name. */
  mark?: string | null;
  sample?: boolean;
}

export interface OpenFolder extends FolderReference {
  tree: FileTree;
  /** From the top of its git repository, where the local server knows it. */
  pathInRepository?: string | null;
  /** Present where files can be saved in place. Null bytes delete the file. */
  write?: (path: string, bytes: Uint8Array | null) => Promise<void>;
  /** The server's route to the folder's git, where the command serves it. */
  gitUrl?: string;
}

export interface Shared extends SharedFacts {
  packed: string;
  /** Whether it came as a link, and so stays in the address bar. */
  inUrl: boolean;
  /** The user's own work, which a shared view covers but never replaces. */
  covered: { inputs: Inputs; pending: PendingStore; view: ViewState };
}

/** Where the data came from, which is enough to load it again. */
export interface Inputs {
  /** The workspace's name in storage. */
  id: string;
  /** The stored workspace that this one was copied from, because another tab has that open. */
  copyOf: string | null;
  files: readonly OpenFile[];
  folder: OpenFolder | null;
  chosenRoot: string | null;
  /** What a restored workspace had that only the user can open again. */
  toReopen: { folder: FolderReference | null; files: readonly FileReference[] };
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
  /** Whether the page has looked for the workspace to begin with. */
  hasResumed: boolean;
  /** Whether the page listens to the local server for changes on disk. */
  isFollowingDisk: boolean;
}

export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

export function emptyInputs(): Inputs {
  return {
    id: randomId(),
    copyOf: null,
    files: [],
    folder: null,
    chosenRoot: null,
    toReopen: { folder: null, files: [] },
    shared: null,
  };
}

export const useWorkspace = create<WorkspaceState>(() => ({
  ...emptyInputs(),
  root: null,
  revision: 0,
  busy: null,
  needs: [],
  hasResumed: false,
  isFollowingDisk: false,
}));

/** The user's own inputs, whether or not a shared view covers them. */
export function ownInputs(inputs: Inputs = useWorkspace.getState()): Inputs {
  const { id, copyOf, files, folder, chosenRoot, toReopen, shared } = inputs;
  return shared?.covered.inputs ?? { id, copyOf, files, folder, chosenRoot, toReopen, shared };
}

export function isEmpty({ files, folder, shared }: Inputs): boolean {
  return files.length === 0 && folder === null && shared === null;
}

interface Named {
  folder: { name: string } | null;
  files: readonly { name: string; isFromWatch?: true }[];
}

/** In the form of `needs`. */
export function inputNames({ folder, files }: Named): string[] {
  return [
    ...(folder ? [`${folder.name}/`] : []),
    ...files.flatMap(({ name, isFromWatch }) => (isFromWatch ? [] : name)),
  ];
}

export function titleOf({ folder, files }: Named): string {
  return folder?.name ?? labelOfInput(files.at(-1)?.name ?? 'Workspace');
}

/** A colleague's checkout may have another name, so any folder meets the need for one. */
export function unmetNeeds(workspace: Named, needs: readonly string[]): string[] {
  return needs.filter((need) =>
    need.endsWith('/') ? !workspace.folder : !workspace.files.some(({ name }) => name === need),
  );
}

/** Whether git can be asked about what is shown. The folder may still turn out to be in no repository. */
export function useHasGit(): boolean {
  return useWorkspace(({ folder, shared }) => shared === null && folder?.gitUrl !== undefined);
}
