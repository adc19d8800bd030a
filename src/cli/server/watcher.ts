import { type FSWatcher, watch } from 'node:fs';
import path from 'node:path';
import { RUN_FILE_PREFIX } from '../../core/live/served.ts';

/** An editor's save is several events in a row. */
const SETTLE_MS = 120;

/** Watches only what the page asked about, so a large `vendor/` costs nothing. */
export class Watcher {
  readonly #asked = new Set<string>();
  readonly #listed = new Set<string>();
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #onChange: (files: ReadonlySet<string>) => void;
  #changed = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(onChange: (files: ReadonlySet<string>) => void) {
    this.#onChange = onChange;
  }

  /** Its folder is watched, since a save often replaces the file, and it may not exist yet. */
  followFile(file: string): void {
    this.#asked.add(file);
    const folder = path.dirname(file);
    if (!this.#watch(folder) && folder !== file) this.followFile(folder);
  }

  followListing(folder: string): void {
    this.#listed.add(folder);
    if (!this.#watch(folder)) this.followFile(folder);
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const watcher of this.#watchers.values()) watcher.close();
  }

  /** False if the folder is not there. Running out of watches only costs live reloading, so it is not a failure. */
  #watch(folder: string): boolean {
    if (this.#watchers.has(folder)) return true;
    try {
      const watcher = watch(folder, (type, name) => this.#notice(folder, type, name ?? ''));
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#forget(folder)),
      );
      return true;
    } catch (error) {
      return (error as NodeJS.ErrnoException).code !== 'ENOENT';
    }
  }

  #forget(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }

  #notice(folder: string, type: string, name: string): void {
    if (name.startsWith(RUN_FILE_PREFIX)) return;
    const file = path.join(folder, name);
    // A folder that was removed and made again, as by a checkout, needs a new watch.
    if (type === 'rename') this.#forget(file);
    if (!this.#asked.has(file) && !(type === 'rename' && this.#listed.has(folder))) return;
    this.#changed.add(file);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#settle(), SETTLE_MS);
  }

  /** A watch dies with its folder, so each is set anew. A folder that came or went changes all that it holds. */
  #settle(): void {
    const changed = this.#changed;
    this.#changed = new Set();
    const touched = [...this.#asked].filter((file) => changed.has(file) || liesBelow(file, changed));
    for (const file of touched) this.#forget(path.dirname(file));
    for (const file of touched) this.followFile(file);
    this.#onChange(new Set(touched));
  }
}

function liesBelow(file: string, folders: ReadonlySet<string>): boolean {
  const parent = path.dirname(file);
  return parent !== file && (folders.has(parent) || liesBelow(parent, folders));
}
