// How a workspace outlives its page.
//
// Each change to the open workspace comes to `store`, which writes two things to IndexedDB (`Database`): a small
// record that names the files and holds the pending edits, and apart from it the bytes of each file. So edits are
// stored even when a report does not fit. What may hold a secret is left out before it gets here.
//
// Three things could still lose an edit:
// - A reload aborts a write. `ReloadBackup` hands the record to the next page, which finishes the write.
// - Two tabs show one workspace. `Ownership` lets only the first write to it. The second works on a copy, which gets
//   a record of its own once it differs.
// - The browser is full, or refuses. The user is warned once, and `areEditsStored` turns false, so that the page asks
//   before it leaves the edits.
//
// To "store" is always to write to the browser's storage, and to "save" is to write to the user's disk.
import { messageOf } from '../../../core/base/problem.ts';
import type { Notice } from '../../../ui/notices.ts';
import type { Browser } from './browser.ts';
import { Database } from './database.ts';
import { Ownership } from './ownership.ts';
import { hasUnsavedEdits, RECORD_VERSION, type WorkspaceRecord } from './record.ts';
import { ReloadBackup } from './reload-backup.ts';

/** Copying a large report into storage would compete with drawing its first rows. */
const LARGE_REPORT_DELAY_MS = 200;
/** How long the user is kept waiting for a write that does not end. */
const WRITE_TIMEOUT_MS = 2000;

export interface FileToStore {
  key: string;
  blob: Blob;
  /** Edits are never made on a report, so they can do without it. */
  isReport: boolean;
  isLarge: boolean;
}

export interface WorkspaceToStore {
  contents: Omit<WorkspaceRecord, 'version' | 'savedAt'>;
  files: readonly FileToStore[];
  handle: FileSystemDirectoryHandle | undefined;
  /** The id of the workspace that this is a copy of, because another tab owns that one. */
  copyOf: string | null;
}

/** One tab's access to the stored workspaces. */
export class WorkspaceStorage {
  readonly database: Database;
  readonly ownership: Ownership;
  readonly #browser: Browser;
  readonly #backup: ReloadBackup;
  readonly #notify: (notice: Notice) => void;

  /** The newest write. It alone tells whether the edits are stored, since an older one may end after it. */
  #lastWrite = { ended: Promise.resolve(), areEditsStored: true };
  readonly #writesUnderWay = new Set<Promise<unknown>>();
  /** The id that `store` last had something to show for. */
  #lastId: string | null = null;
  #copy: { id: string; original: string; hasChanged: boolean } | null = null;
  #hasWarned = false;

  constructor(browser: Browser, notify: (notice: Notice) => void) {
    this.#browser = browser;
    this.#notify = notify;
    this.#backup = new ReloadBackup(browser);
    this.database = new Database(browser, this.#backup);
    this.ownership = new Ownership(browser);
  }

  /** False while the newest edits are being written, and after that has failed. */
  get areEditsStored(): boolean {
    return this.#lastWrite.areEditsStored;
  }

  /** Stores the open workspace. A failure is shown, never thrown. */
  async store(workspace: WorkspaceToStore, { inputsChanged }: { inputsChanged: boolean }): Promise<void> {
    const { contents, copyOf } = workspace;
    const record: WorkspaceRecord = { version: RECORD_VERSION, savedAt: this.#browser.now(), ...contents };
    if (copyOf !== null && this.#isUnchangedCopy(record)) {
      this.#lastId = record.id;
      return this.ownership.setShown({ id: copyOf, isOwn: false });
    }
    const isEmpty = !record.folder && record.files.length === 0 && !hasUnsavedEdits(record);
    if (isEmpty) return this.#storeEmpty(record.id, inputsChanged);

    this.#lastId = record.id;
    this.ownership.setShown({ id: record.id, isOwn: true });
    const write = {
      areEditsStored: false,
      ended: this.#write(record, workspace).then((isStored) => {
        write.areEditsStored = isStored;
      }),
    };
    this.#lastWrite = write;
    await write.ended;
    if (inputsChanged) await this.database.prune().catch(() => {});
  }

  /** Waits until the newest edits are stored, or have failed to be, but not for ever. */
  async waitForEdits(): Promise<void> {
    await Promise.race([this.#lastWrite.ended, this.#browser.wait(WRITE_TIMEOUT_MS)]);
  }

  /** Deletes every workspace, after the writes that would otherwise bring something back. */
  async clear(): Promise<void> {
    await Promise.allSettled(this.#writesUnderWay);
    await this.database.clear();
    this.#backup.take();
    this.#lastId = null;
    this.ownership.setShown(null);
  }

  /** A workspace with nothing in it has no record. */
  async #storeEmpty(id: string, inputsChanged: boolean): Promise<void> {
    const hadRecord = this.#lastId === id;
    // A tab that has closed everything stays empty. One that has shown nothing yet may still restore its workspace.
    if (this.#lastId !== null) this.ownership.setShown({ id, isOwn: true });
    this.#lastId = null;
    if (inputsChanged || hadRecord) await this.database.prune([id]).catch(() => {});
  }

  /** Resolves to whether the record, and the files that its edits need, were stored. */
  async #write(record: WorkspaceRecord, { files, handle }: WorkspaceToStore): Promise<boolean> {
    const recordWrite = this.#backup.during(this.database.writeRecord(record, handle), record);
    const needed = [this.#track(recordWrite, 'This workspace will not survive a reload')];
    // The files are written every time, since another tab may have deleted them. Reports come last.
    for (const file of files.toSorted((a, b) => Number(a.isReport) - Number(b.isReport))) {
      const fileWrite = this.#track(this.#writeFile(file), 'The open files will not survive a reload');
      if (!file.isReport) needed.push(fileWrite);
    }
    return (await Promise.all(needed)).every(Boolean);
  }

  async #writeFile({ key, blob, isReport, isLarge }: FileToStore): Promise<void> {
    if (isReport && isLarge) await this.#browser.wait(LARGE_REPORT_DELAY_MS);
    await this.database.writeBlob(key, blob);
  }

  /** Resolves to whether the write succeeded, and warns if it did not. */
  async #track(write: Promise<void>, warning: string): Promise<boolean> {
    this.#writesUnderWay.add(write);
    try {
      await write;
      return true;
    } catch (error) {
      this.#warnOnce(warning, error);
      return false;
    } finally {
      this.#writesUnderWay.delete(write);
    }
  }

  #warnOnce(title: string, error: unknown): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const isFull = error instanceof Error && error.name === 'QuotaExceededError';
    const cause = isFull ? 'The browser’s storage is full.' : `The browser refused to store it: ${messageOf(error)}`;
    this.#notify({ tone: 'warn', title, detail: `${cause}\nEverything else works as usual.` });
  }

  /** Whether a copy has been as it began all along. Its view does not count. */
  #isUnchangedCopy({ id, files, folder, chosenRoot, pending }: WorkspaceRecord): boolean {
    if (this.#copy?.id === id && this.#copy.hasChanged) return false;
    const now = JSON.stringify([files.map(({ name }) => name), folder?.name, chosenRoot, pending]);
    if (this.#copy?.id !== id) this.#copy = { id, original: now, hasChanged: false };
    this.#copy.hasChanged = now !== this.#copy.original;
    return !this.#copy.hasChanged;
  }
}
