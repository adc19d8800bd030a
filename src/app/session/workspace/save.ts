import { basename } from '../../../core/files/paths.ts';
import { sameBytes } from '../../../core/files/text.ts';
import { download } from '../../../ui/transfer.ts';
import { refresh } from './refresh.ts';
import { useWorkspace, type WorkspaceState } from './store.ts';

export interface FileChange {
  /** Relative to the project, or the name of a loose file. */
  path: string;
  /** Set for a loose file while a folder is open too. */
  looseId?: string;
  /** What the edit was made on; null for a new file. */
  before: Uint8Array | null;
  /** Null deletes the file. */
  after: Uint8Array | null;
}

export type SaveResult = { saved: true } | { saved: false; changedOnDisk: { path: string; now: Uint8Array | null }[] };

interface Target {
  read: () => Promise<Uint8Array | null>;
  write: (bytes: Uint8Array | null) => Promise<void>;
}

function targetOf(
  { folder, files }: WorkspaceState,
  { path, looseId }: Pick<FileChange, 'path' | 'looseId'>,
): Target | null {
  if (folder && looseId === undefined) {
    const { tree, write } = folder;
    return write ? { read: () => tree.read(path), write: (bytes) => write(path, bytes) } : null;
  }
  const disk = files.find(({ name }) => name === (looseId ?? path))?.disk;
  if (!disk) return null;
  return {
    read: async () => new Uint8Array(await (await disk.read()).arrayBuffer()),
    write: (bytes) => (bytes ? disk.write(bytes) : Promise.reject(new Error(`${path} cannot be deleted from here.`))),
  };
}

export function useCanSaveInPlace(changes: readonly Pick<FileChange, 'path' | 'looseId'>[]): boolean {
  return useWorkspace((workspace) => changes.every((change) => targetOf(workspace, change) !== null));
}

/** Writes all of the changes, or none if any file is no longer what its edit was made on. Rejects if writing fails. */
export async function saveInPlace(changes: readonly FileChange[]): Promise<SaveResult> {
  const planned = await Promise.all(
    changes.map(async (change) => {
      const target = targetOf(useWorkspace.getState(), change);
      if (!target) throw new Error(`${change.path} cannot be saved in place here. Download it instead.`);
      return { ...change, target, now: await target.read() };
    }),
  );
  const changedOnDisk = planned
    .filter(({ before, now }) => !sameBytes(before, now))
    .map(({ path, now }) => ({ path, now }));
  if (changedOnDisk.length > 0) return { saved: false, changedOnDisk };
  // Deletions come last, so that a failure halfway loses nothing.
  for (const { target, after } of planned.toSorted((a, b) => Number(!a.after) - Number(!b.after)))
    await target.write(after);
  await refresh();
  return { saved: true };
}

/** One file as itself, several as a zip that keeps their paths. */
export async function downloadChanges(changes: readonly FileChange[], zipName: string): Promise<void> {
  const written = changes.flatMap(({ path, after }) => (after ? [[path, after] as const] : []));
  if (written.length === 1) return download(basename(written[0]![0]), written[0]![1]);
  const { zipSync } = await import('fflate');
  download(zipName, zipSync(Object.fromEntries(written)), 'application/zip');
}
