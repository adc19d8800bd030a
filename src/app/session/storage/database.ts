import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { takeHandedOver } from './last-write.ts';
import { hasUnsavedEdits, readRecord, type WorkspaceRecord } from './record.ts';

/** Older workspaces are dropped, except those with unsaved edits. */
const KEPT_WORKSPACES = 8;
/** Copying a larger file would slow its first rows. */
const COPIED_BYTES = 8_000_000;

interface Schema extends DBSchema {
  workspaces: { key: string; value: unknown };
  blobs: { key: string; value: Blob };
  handles: { key: string; value: FileSystemDirectoryHandle };
}

const STORES = ['workspaces', 'blobs', 'handles'] as const;

let opened: Promise<IDBPDatabase<Schema>> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  return (opened ??= openDB<Schema>('strata', 1, {
    upgrade: (created) => STORES.forEach((name) => created.createObjectStore(name)),
    // Lets a newer Strata in another tab upgrade the database.
    blocking: () => void opened?.then((open) => open.close()),
  }).then(finishLastWrite));
}

async function finishLastWrite(open: IDBPDatabase<Schema>): Promise<IDBPDatabase<Schema>> {
  const record = takeHandedOver();
  const stored = record && readRecord(await open.get('workspaces', record.id));
  // If there is no room, the next write says so.
  if (record && record.savedAt >= (stored?.savedAt ?? 0))
    await open.put('workspaces', record, record.id).catch(() => {});
  return open;
}

const newestFirst = (stored: unknown[]): WorkspaceRecord[] =>
  stored.flatMap((each) => readRecord(each) ?? []).toSorted((a, b) => b.savedAt - a.savedAt);

/** Newest first; none where storage is denied. */
export async function listRecords(): Promise<WorkspaceRecord[]> {
  return database()
    .then((open) => open.getAll('workspaces'))
    .then(newestFirst, () => []);
}

export async function readBlob(key: string): Promise<Blob | undefined> {
  return database()
    .then((open) => open.get('blobs', key))
    .catch(() => undefined);
}

export async function readHandle(id: string): Promise<FileSystemDirectoryHandle | undefined> {
  return (await database()).get('handles', id);
}

/** Apart from the files, so that pending edits are kept even when a large report does not fit. */
export async function writeRecord(
  record: WorkspaceRecord,
  handle: FileSystemDirectoryHandle | undefined,
): Promise<void> {
  const transaction = (await database()).transaction(['workspaces', 'handles'], 'readwrite');
  const handles = transaction.objectStore('handles');
  await Promise.all([
    transaction.done,
    transaction.objectStore('workspaces').put(record, record.id),
    handle ? handles.put(handle, record.id) : handles.delete(record.id),
  ]);
}

export async function writeBlob(key: string, blob: Blob): Promise<void> {
  const open = await database();
  if ((await open.getKey('blobs', key)) !== undefined) return;
  // A private window stores a chosen file by reference, which breaks as soon as the file changes on disk.
  const isCopied = blob instanceof File && blob.size <= COPIED_BYTES;
  await open.put('blobs', isCopied ? new Blob([await blob.arrayBuffer()]) : blob, key);
}

/** Drops old workspaces and those named, and then whatever no workspace uses. */
export async function prune(forgotten: readonly string[] = []): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const stored = await transaction.objectStore('workspaces').getAll();
  const records = newestFirst(stored);
  const kept = records.filter(
    (record, nth) => !forgotten.includes(record.id) && (nth < KEPT_WORKSPACES || hasUnsavedEdits(record)),
  );
  for (const { id } of records.filter((record) => !kept.includes(record))) {
    await transaction.objectStore('workspaces').delete(id);
    await transaction.objectStore('handles').delete(id);
  }
  // A record that this version cannot read may use any of the files.
  if (records.length === stored.length) {
    const used = new Set(kept.flatMap(({ files }) => files.map(({ key }) => key)));
    const blobs = transaction.objectStore('blobs');
    for (const key of await blobs.getAllKeys()) if (!used.has(key)) await blobs.delete(key);
  }
  await transaction.done;
}

export async function clearDatabase(): Promise<void> {
  const open = await database();
  await Promise.all(STORES.map((name) => open.clear(name)));
}
