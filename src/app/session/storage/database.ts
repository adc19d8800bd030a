import type { DBSchema, IDBPDatabase } from 'idb';
import type { Browser } from './browser.ts';
import { hasUnsavedEdits, readRecord, type WorkspaceRecord } from './record.ts';
import type { ReloadBackup } from './reload-backup.ts';

/** Older workspaces are dropped, except those with unsaved edits. */
const MAX_WORKSPACES = 8;
/** Copying a larger file would slow its first rows. */
const MAX_COPIED_BYTES = 8_000_000;

interface Schema extends DBSchema {
  workspaces: { key: string; value: unknown };
  blobs: { key: string; value: Blob | ArrayBuffer };
  handles: { key: string; value: FileSystemDirectoryHandle };
}

const OBJECT_STORES = ['workspaces', 'blobs', 'handles'] as const;

function readNewestFirst(stored: unknown[]): WorkspaceRecord[] {
  return stored.flatMap((each) => readRecord(each) ?? []).toSorted((a, b) => b.savedAt - a.savedAt);
}

/** Strata's IndexedDB database, which is opened at its first use. */
export class Database {
  readonly #browser: Browser;
  readonly #backup: ReloadBackup;
  #opened: Promise<IDBPDatabase<Schema>> | undefined;

  constructor(browser: Browser, backup: ReloadBackup) {
    this.#browser = browser;
    this.#backup = backup;
  }

  /** Lists the workspaces, newest first. There are none where storage is denied. */
  listRecords(): Promise<WorkspaceRecord[]> {
    return this.#open()
      .then((database) => database.getAll('workspaces'))
      .then(readNewestFirst, () => []);
  }

  readBlob(key: string): Promise<Blob | undefined> {
    return this.#open()
      .then((database) => database.get('blobs', key))
      .then((stored) => (stored instanceof ArrayBuffer ? new Blob([stored]) : stored))
      .catch(() => undefined);
  }

  async readHandle(id: string): Promise<FileSystemDirectoryHandle | undefined> {
    return (await this.#open()).get('handles', id);
  }

  /** Writes a record apart from its files, so that edits are stored even when a large report does not fit. */
  async writeRecord(record: WorkspaceRecord, handle: FileSystemDirectoryHandle | undefined): Promise<void> {
    const transaction = (await this.#open()).transaction(['workspaces', 'handles'], 'readwrite');
    const handles = transaction.objectStore('handles');
    await Promise.all([
      transaction.done,
      transaction.objectStore('workspaces').put(record, record.id),
      handle ? handles.put(handle, record.id) : handles.delete(record.id),
    ]);
  }

  /** Writes a file's bytes, unless they are there already. */
  async writeBlob(key: string, blob: Blob): Promise<void> {
    const database = await this.#open();
    if ((await database.getKey('blobs', key)) !== undefined) return;
    // A private window stores a chosen file by reference, which breaks as soon as the file changes on disk.
    const isCopied = blob instanceof File && blob.size <= MAX_COPIED_BYTES;
    try {
      await database.put('blobs', isCopied ? new Blob([await blob.arrayBuffer()]) : blob, key);
    } catch (error) {
      // WebKit's private windows store no blob at all, but do store its bytes.
      if (!(error instanceof DOMException && error.name === 'UnknownError')) throw error;
      await database.put('blobs', await blob.arrayBuffer(), key);
    }
  }

  /** Deletes the workspaces named and the old ones, and then the files that no workspace uses. */
  async prune(deletedIds: readonly string[] = []): Promise<void> {
    const transaction = (await this.#open()).transaction(OBJECT_STORES, 'readwrite');
    const stored = await transaction.objectStore('workspaces').getAll();
    const records = readNewestFirst(stored);
    const kept = records.filter(
      (record, nth) => !deletedIds.includes(record.id) && (nth < MAX_WORKSPACES || hasUnsavedEdits(record)),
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

  async clear(): Promise<void> {
    const database = await this.#open();
    await Promise.all(OBJECT_STORES.map((name) => database.clear(name)));
  }

  #open(): Promise<IDBPDatabase<Schema>> {
    return (this.#opened ??= this.#connect());
  }

  async #connect(): Promise<IDBPDatabase<Schema>> {
    const database = await this.#browser.openDatabase<Schema>('strata', 1, {
      upgrade: (created) => OBJECT_STORES.forEach((name) => created.createObjectStore(name)),
      // Lets a newer Strata in another tab upgrade the database.
      blocking: () => void this.#opened?.then((opened) => opened.close()),
    });
    await this.#writeBackup(database);
    return database;
  }

  /** Finishes the write that a reload cut short, unless a later one has replaced it. */
  async #writeBackup(database: IDBPDatabase<Schema>): Promise<void> {
    const record = this.#backup.take();
    if (!record) return;
    const stored = readRecord(await database.get('workspaces', record.id));
    if (stored && stored.savedAt > record.savedAt) return;
    // If there is no room, the next write says so.
    await database.put('workspaces', record, record.id).catch(() => {});
  }
}
