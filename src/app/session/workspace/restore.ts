import { EMPTY_VIEW } from '../../../core/share/view-state.ts';
import { dismissTopic, notify } from '../../../ui/notices.ts';
import { OPENING_TOPIC } from '../state/change-queue.ts';
import type { PendingStore } from '../state/pending.ts';
import { changeQueue, storage, worker } from '../state/services.ts';
import { useSettings } from '../state/settings.ts';
import { useViewState } from '../state/view.ts';
import {
  emptyInputs,
  type FileReference,
  type FolderReference,
  type OpenFile,
  type OpenFolder,
  randomId,
  useWorkspace,
} from '../state/workspace.ts';
import type { WorkspaceRecord } from '../storage/record.ts';
import { folderOfHandle } from './browser-folders.ts';
import { withAdded } from './naming.ts';
import { open, readFiles, tabFor } from './open.ts';
import { readFile, reportRefusal } from './read-file.ts';
import { markOf } from './same-folder.ts';
import { fetchServed, type Served } from './served.ts';
import { returnFromShared } from './shared.ts';
import { mayLeaveWorkspace } from './store-changes.ts';

/** A file that cannot be read now stays in the record, since the next try may do better. */
async function storedFiles(references: readonly FileReference[]) {
  const found: OpenFile[] = [];
  const absent: FileReference[] = [];
  for (const reference of references) {
    const { name, key, served } = reference;
    const blob = key === null ? undefined : await storage.database.readBlob(key);
    const read = blob && (await readFile({ name, blob, served: served ?? undefined }, key!));
    if (read && 'problem' in read) reportRefusal(name, read.problem);
    if (read && 'file' in read) found.push(read.file);
    else absent.push(reference);
  }
  return { found, absent };
}

async function storedFolder(
  record: WorkspaceRecord | undefined,
): Promise<{ folder: OpenFolder | null; toReopen: FolderReference | null }> {
  if (!record?.folder) return { folder: null, toReopen: null };
  const { id, folder } = record;
  if (folder.sample) return { folder: (await import('./sample.ts')).SAMPLE.folder, toReopen: null };
  const handle = await storage.database.readHandle(id);
  if (handle && (await handle.queryPermission?.({ mode: 'read' })) === 'granted')
    return { folder: { ...folderOfHandle(handle), mark: folder.mark }, toReopen: null };
  return { folder: null, toReopen: { ...folder, handle } };
}

function pendingOf(record: WorkspaceRecord | undefined): PendingStore {
  return Object.fromEntries(
    Object.entries(record?.pending ?? {}).map(([name, slice]) => [name, { ...slice, secret: false }]),
  );
}

/** Whether the record is of the folder that the local server has, or without a folder, of one of its files. */
export function isServedWorkspace(served: Served, { folder, files }: WorkspaceRecord): boolean {
  if (served.folder) return folder?.path === served.folder.path;
  return !folder && served.files.some((given) => files.some((file) => file.served === given.served));
}

interface Restoring {
  served?: Served | null;
  /** Picks the stored files to bring back. All, unless set. */
  keeps?: (file: FileReference) => boolean;
}

/** Opens a stored workspace, or what the local server has, or the one over the other. The URL's view wins. */
export async function restore(id: string | undefined, { served, keeps = () => true }: Restoring = {}): Promise<void> {
  const isOwn = id !== undefined && (await storage.ownership.acquire(id));
  // Read only now, since another tab may have written to it until this one became its owner.
  const record = (await storage.database.listRecords()).find((each) => each.id === id);
  const stored = await storedFiles(record?.files.filter((file) => keeps(file) && !(served && file.served)) ?? []);
  const given = await readFiles(served?.files ?? []);
  const files = await withAdded(stored.found, given);
  const { folder, toReopen } = served?.folder
    ? { folder: { ...served.folder, mark: await markOf(served.folder.tree).catch(() => null) }, toReopen: null }
    : await storedFolder(record);
  await worker.arrange(
    {
      id: isOwn ? id : randomId(),
      copyOf: record && !isOwn ? record.id : null,
      files,
      folder,
      chosenRoot: served?.root ?? record?.chosenRoot ?? null,
      toReopen: { folder: toReopen, files: stored.absent },
    },
    pendingOf(record),
  );
  if (useViewState.getState().tab !== null || (!record && !folder && files.length === 0)) return;
  useViewState.setState(record?.view.tab && !served ? record.view : { tab: tabFor(files), fields: {} });
}

export function openRecent(record: WorkspaceRecord): Promise<void> {
  return changeQueue
    .add(async () => {
      await returnFromShared();
      if (!(await mayLeaveWorkspace())) return;
      dismissTopic(OPENING_TOPIC);
      const served = await fetchServed().catch(() => null);
      await restore(record.id, { served: served && isServedWorkspace(served, record) ? served : null });
      useViewState.setState(record.view);
    })
    .then(reopenFolder);
}

/** Asks the browser for the folder of a restored workspace, which it allows only straight after a click. */
export async function reopenFolder(): Promise<void> {
  const handle = useWorkspace.getState().toReopen.folder?.handle;
  const permission = await handle?.requestPermission?.({ mode: 'read' }).catch(() => 'denied');
  if (handle && permission === 'granted') await open({ folder: folderOfHandle(handle) });
}

async function clearPage(): Promise<void> {
  const inputs = emptyInputs();
  await worker.arrange(inputs, {});
  storage.ownership.setShown({ id: inputs.id, isOwn: true });
  dismissTopic(OPENING_TOPIC);
  useWorkspace.setState({ needs: [] });
  useViewState.setState(EMPTY_VIEW);
}

export function startNewWorkspace(): Promise<void> {
  return changeQueue.add(async () => {
    await returnFromShared();
    if (await mayLeaveWorkspace()) await clearPage();
  });
}

export function forgetEverything(): Promise<void> {
  return changeQueue.add(async () => {
    await returnFromShared();
    await clearPage();
    await storage.clear();
    useSettings.setState({}, true);
    useSettings.persist.clearStorage();
    // The list of recent workspaces is read again when the id changes.
    useWorkspace.setState({ id: randomId() });
    notify({ tone: 'ok', title: 'This browser holds nothing of yours any more' });
  });
}
