import type { Browser } from './browser.ts';

const SESSION_KEY = 'strata.workspace';
const COPY_PREFIX = 'copy of ';
/** After a reload, the page before may need a moment to release its lock. */
const LOCK_TIMEOUT_MS = 400;

/** A stored workspace that a tab shows, as its owner or as an unchanged copy. */
export interface Shown {
  id: string;
  isOwn: boolean;
}

type Release = () => void;

/** Tracks which stored workspace this tab owns. Only the owner writes to one, so no tab overwrites another's edits. */
export class Ownership {
  readonly #browser: Browser;
  /** The locks that were asked for, by workspace. Null where another tab has it. */
  readonly #locks = new Map<string, Promise<Release | null>>();
  #shown: Shown | null = null;

  constructor(browser: Browser) {
    this.#browser = browser;
  }

  /** Tries to become the owner. Resolves to false if another tab is, or may be. */
  async acquire(id: string): Promise<boolean> {
    if (await this.#locks.get(id)) return true;
    // A duplicated tab inherits session storage, so without locks only a reload proves whose a workspace is.
    if (!this.#browser.locks && this.ownedBeforeReload() !== id) return false;
    const lock = this.#requestLock(id);
    this.#locks.set(id, lock);
    return (await lock) !== null;
  }

  /** Notes what this tab shows, for after a reload. If that is new, every other workspace is released. */
  setShown(shown: Shown | null): void {
    const ownId = shown?.isOwn ? shown.id : null;
    // A write to the same workspace must not release the one that the tab is about to open.
    const isSame = shown !== null && shown.id === this.#shown?.id && shown.isOwn === this.#shown.isOwn;
    if (!isSame) this.#releaseAllBut(ownId);
    this.#shown = shown;
    if (ownId !== null && !this.#locks.has(ownId)) this.#locks.set(ownId, this.#requestLock(ownId));
    try {
      const storage = this.#browser.sessionStorage();
      if (shown) storage.setItem(SESSION_KEY, shown.isOwn ? shown.id : COPY_PREFIX + shown.id);
      else storage.removeItem(SESSION_KEY);
    } catch {
      // A reload then opens the newest workspace, which is nearly always this one.
    }
  }

  /** What this tab showed last, on this page or the one before. */
  lastShown(): Shown | null {
    try {
      const noted = this.#browser.sessionStorage().getItem(SESSION_KEY);
      if (noted === null) return null;
      return { id: noted.replace(COPY_PREFIX, ''), isOwn: !noted.startsWith(COPY_PREFIX) };
    } catch {
      return null;
    }
  }

  /** The id of the workspace that this tab owned. Null unless the page came from a reload. */
  ownedBeforeReload(): string | null {
    const last = this.lastShown();
    return last?.isOwn && this.#browser.isReload() ? last.id : null;
  }

  #releaseAllBut(ownId: string | null): void {
    for (const [id, lock] of this.#locks) {
      if (id === ownId) continue;
      void lock.then((release) => release?.());
      this.#locks.delete(id);
    }
  }

  #requestLock(id: string): Promise<Release | null> {
    const { locks } = this.#browser;
    if (!locks) return Promise.resolve(() => {});
    return new Promise((resolve) => {
      const hold = () => new Promise<void>((release) => resolve(release));
      const signal = AbortSignal.timeout(LOCK_TIMEOUT_MS);
      locks.request(`${SESSION_KEY}.${id}`, { signal }, hold).catch(() => resolve(null));
    });
  }
}
