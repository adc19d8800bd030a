import { countOf } from '../../../core/base/numbers.ts';
import { messageOf } from '../../../core/base/problem.ts';
import { basename } from '../../../core/files/paths.ts';
import { sameBytes } from '../../../core/files/text.ts';
import { notify } from '../../../ui/notices.ts';
import { download } from '../../../ui/transfer.ts';
import { useWorkspace, type WorkspaceState } from '../state/workspace.ts';
import { refresh } from './refresh.ts';

export interface FileChange {
  /** Relative to the project, or the name of a loose file. */
  path: string;
  /** Set for a loose file while a folder is open too. */
  looseId?: string;
  /** What the edit was made on; null for a new file. */
  before: Uint8Array | null;
  /** Null deletes the file. */
  after: Uint8Array | null;
  /** Set where the edit was begun on an older text than `before`. */
  isOutdated?: boolean;
}

export interface SaveRequest {
  /** Works out what to write. It is called again for an overwrite. */
  changes: () => Promise<readonly FileChange[]>;
  /** What a conflict leads to: an offer to overwrite, or reading the files again for a view that can merge. */
  onConflict: 'offer-overwrite' | 'read-again';
  /** Drops the pending edits, which are now on disk. */
  onSaved: () => void;
}

/** What the files held that the user agreed to overwrite, by path. */
type Overwritten = ReadonlyMap<string, Uint8Array | null>;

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

/**
 * Writes all of the changes, or none if there is a conflict: a file that is no longer what its edit was made on.
 * It tells the user how that went, and never rejects.
 */
export function saveInPlace(request: SaveRequest): Promise<void> {
  return trySave(request, useWorkspace.getState().id, new Map());
}

async function trySave(request: SaveRequest, workspaceId: string, overwritten: Overwritten): Promise<void> {
  const written: string[] = [];
  try {
    if (overwritten.size > 0) await refresh();
    const changes = await request.changes();
    if (!isOpen(workspaceId)) throw new Error('The workspace of these edits is no longer open.');
    if (changes.length === 0) return notify({ tone: 'neutral', title: 'There is nothing to save' });
    const files = await Promise.all(changes.map(readFromDisk));

    const conflicts = files.filter((file) => isConflict(file, overwritten));
    if (conflicts.length > 0) {
      const agreed = new Map([...overwritten, ...conflicts.map(({ path, onDisk }) => [path, onDisk] as const)]);
      const overwrite = () => void trySave(request, workspaceId, agreed);
      const canOverwrite = request.onConflict === 'offer-overwrite';
      reportConflict(conflicts, canOverwrite ? overwrite : null);
      if (!canOverwrite) await refresh();
      return;
    }

    // Deletions come last, so that a failure halfway loses nothing.
    for (const { path, target, after } of files.toSorted((a, b) => Number(!a.after) - Number(!b.after))) {
      await target.write(after);
      written.push(path);
    }
    await refresh();
    // Otherwise the pending edits are by now those of another workspace.
    if (isOpen(workspaceId)) request.onSaved();
    notify({ tone: 'ok', title: `Saved ${describeFiles(written)}` });
  } catch (error) {
    const title = written.length === 0 ? 'Nothing was saved' : `Only ${describeFiles(written)} could be saved`;
    notify({ tone: 'danger', title, detail: messageOf(error) });
  }
}

function isOpen(workspaceId: string): boolean {
  const { id, shared } = useWorkspace.getState();
  return id === workspaceId && shared === null;
}

type FileOnDisk = FileChange & { target: Target; onDisk: Uint8Array | null };

async function readFromDisk(change: FileChange): Promise<FileOnDisk> {
  const target = targetOf(useWorkspace.getState(), change);
  if (!target) throw new Error(`${change.path} cannot be saved in place here. Download it instead.`);
  return { ...change, target, onDisk: await target.read() };
}

function isConflict({ path, before, isOutdated = false, onDisk }: FileOnDisk, overwritten: Overwritten): boolean {
  const agreed = overwritten.get(path);
  if (agreed !== undefined) return !sameBytes(agreed, onDisk);
  return isOutdated || !sameBytes(before, onDisk);
}

function reportConflict(conflicts: readonly FileChange[], overwrite: (() => void) | null): void {
  const title = `${conflicts.map(({ path }) => path).join(', ')} changed on disk`;
  const detail = 'Nothing was saved, and your edits are kept.';
  if (!overwrite) return notify({ tone: 'warn', title, detail });
  notify({
    tone: 'warn',
    title,
    detail: `${detail} Saving them would undo the other change.`,
    action: { label: 'Overwrite', run: overwrite },
  });
}

function describeFiles(paths: readonly string[]): string {
  return paths.length <= 3 ? paths.join(', ') : countOf(paths.length, 'file');
}

/** One file as itself, several as a zip that keeps their paths. */
export async function downloadChanges(changes: readonly FileChange[], zipName: string): Promise<void> {
  const written = changes.flatMap(({ path, after }) => (after ? [[path, after] as const] : []));
  if (written.length === 1) return download(basename(written[0]![0]), written[0]![1]);
  const { zipSync } = await import('fflate');
  download(zipName, zipSync(Object.fromEntries(written)), 'application/zip');
}
