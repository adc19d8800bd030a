import { EMPTY_VIEW } from '../../core/share/view-state.ts';
import { notify } from '../../ui/notices.ts';
import type { PendingStore } from '../state/pending.ts';
import { useSettings } from '../state/settings.ts';
import { useViewState } from '../state/view.ts';
import { folderOfHandle } from '../workspace/browser-folders.ts';
import { arrange } from '../workspace/connection.ts';
import { nameFiles } from '../workspace/naming.ts';
import { open, tabFor } from '../workspace/open.ts';
import type { Served } from '../workspace/served.ts';
import { returnFromShared } from '../workspace/shared.ts';
import {
  emptyInputs,
  type FolderReference,
  type OpenFile,
  type OpenFolder,
  randomId,
  useWorkspace,
} from '../workspace/store.ts';
import { inTurn, loadFiles } from '../workspace/turns.ts';
import { claim, claimStored, forgetClaim } from './claim.ts';
import { clearDatabase, readBlob, readHandle } from './database.ts';
import { blobKeys, mayLeaveWorkspace } from './keeper.ts';
import type { WorkspaceRecord } from './record.ts';

async function storedFiles(
  record: WorkspaceRecord | undefined,
  leftOut: (file: WorkspaceRecord['files'][number]) => boolean,
) {
  const found: Omit<OpenFile, 'kind'>[] = [];
  const absent: string[] = [];
  for (const { id, name, blob: key } of record?.files.filter((file) => !leftOut(file)) ?? []) {
    const blob = key === null ? undefined : await readBlob(key);
    if (blob) blobKeys.set(blob, key!);
    if (blob) found.push({ id, name, blob });
    else absent.push(id);
  }
  return { found, absent };
}

async function storedFolder({
  id,
  folder,
}: WorkspaceRecord): Promise<{ folder: OpenFolder | null; awaited: FolderReference | null }> {
  if (folder?.sample) return { folder: (await import('../workspace/sample.ts')).SAMPLE.folder, awaited: null };
  const handle = folder ? await readHandle(id) : undefined;
  if (handle && (await handle.queryPermission?.({ mode: 'read' })) === 'granted')
    return { folder: folderOfHandle(handle), awaited: null };
  return { folder: null, awaited: folder && { ...folder, handle } };
}

function pendingOf(record: WorkspaceRecord | undefined): PendingStore {
  return Object.fromEntries(
    Object.entries(record?.pending ?? {}).map(([name, slice]) => [name, { ...slice, secret: false }]),
  );
}

/** Opens a stored workspace, or what the local server has, or the one over the other. The URL's view wins. */
export async function restore(record: WorkspaceRecord | undefined, served: Served | null = null): Promise<void> {
  const stored = await storedFiles(record, (file) => served !== null && file.served);
  const own = await loadFiles(stored.found);
  const given = await loadFiles(nameFiles(served?.files ?? [], own));
  const { folder, awaited } =
    record && !served?.folder ? await storedFolder(record) : { folder: served?.folder ?? null, awaited: null };
  // Where another tab has it, this one goes on with a copy.
  const id = record && (await claimStored(record.id)) ? record.id : randomId();
  const chosenRoot = served?.root ?? record?.chosenRoot ?? null;
  const files = served ? [...own.filter((file) => !given.some((other) => other.id === file.id)), ...given] : own;
  await arrange(
    { id, files, folder, chosenRoot, awaited: { folder: awaited, files: stored.absent } },
    pendingOf(record),
  );
  if (useViewState.getState().tab !== null) return;
  useViewState.setState(record?.view.tab && !served ? record.view : { tab: tabFor(files), fields: {} });
}

export function openRecent(record: WorkspaceRecord): Promise<void> {
  return inTurn(async () => {
    await returnFromShared();
    if (!mayLeaveWorkspace()) return;
    await restore(record);
    useViewState.setState(record.view);
  }).then(reopenFolder);
}

/** Asks the browser for the folder of a restored workspace, which it allows only straight after a click. */
export async function reopenFolder(): Promise<void> {
  const handle = useWorkspace.getState().awaited.folder?.handle;
  const permission = await handle?.requestPermission?.({ mode: 'read' }).catch(() => 'denied');
  if (handle && permission === 'granted') await open({ folder: folderOfHandle(handle) });
}

async function clearPage(): Promise<void> {
  const inputs = emptyInputs();
  await arrange(inputs, {});
  await claim(inputs.id);
  useWorkspace.setState({ needs: [] });
  useViewState.setState(EMPTY_VIEW);
}

export function startNewWorkspace(): Promise<void> {
  return inTurn(async () => {
    await returnFromShared();
    if (mayLeaveWorkspace()) await clearPage();
  });
}

export function forgetEverything(): Promise<void> {
  return inTurn(async () => {
    await returnFromShared();
    await clearPage();
    await clearDatabase();
    useSettings.setState({}, true);
    useSettings.persist.clearStorage();
    forgetClaim();
    // The list of recent workspaces is read again when the id changes.
    useWorkspace.setState({ id: randomId() });
    notify({ tone: 'ok', title: 'This browser holds nothing of yours any more' });
  });
}
