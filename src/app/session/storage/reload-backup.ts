import type { Browser } from './browser.ts';
import { readRecord, type WorkspaceRecord } from './record.ts';

const KEY = 'strata.unwritten';

/**
 * Hands a record to the next page when this one goes before the record is written.
 * A reload aborts a write to IndexedDB, while session storage is written at once.
 */
export class ReloadBackup {
  readonly #browser: Browser;
  #unwritten: WorkspaceRecord | null = null;

  constructor(browser: Browser) {
    this.#browser = browser;
    browser.onPageHide(() => this.#leaveForNextPage());
  }

  /** Backs the record up until `write` has ended. */
  async during(write: Promise<void>, record: WorkspaceRecord): Promise<void> {
    this.#unwritten = record;
    try {
      await write;
    } finally {
      if (this.#unwritten === record) this.#unwritten = null;
    }
  }

  /** Removes and returns the record that the page before left. Null if it left none. */
  take(): WorkspaceRecord | null {
    try {
      const storage = this.#browser.sessionStorage();
      const text = storage.getItem(KEY);
      storage.removeItem(KEY);
      return readRecord(JSON.parse(text ?? 'null'));
    } catch {
      return null;
    }
  }

  #leaveForNextPage(): void {
    if (!this.#unwritten) return;
    try {
      this.#browser.sessionStorage().setItem(KEY, JSON.stringify(this.#unwritten));
    } catch {
      // It does not fit. The user was asked before leaving.
    }
  }
}
