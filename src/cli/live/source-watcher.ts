/**
 * Notices changes to the files that PHPStan analyses. On Linux each folder has a watch of its own, and no file has one,
 * so 50,000 files cost a few thousand watches. macOS and Windows watch a whole tree at the price of one.
 */
import { type Dirent, existsSync, type FSWatcher, watch } from 'node:fs';
import { readdir, realpath } from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../../core/base/problem.ts';
import { dirname, join, withSlashes } from '../../core/files/paths.ts';
import { sourceFilter, type WatchTargets } from '../../core/live/watch-targets.ts';
import { kindOnDisk } from '../disk-tree.ts';

const HAS_TREE_WATCHES = process.platform === 'darwin' || process.platform === 'win32';

export interface SourceWatcherOptions {
  folder: string;
  targets: WatchTargets;
  /** Called with a source file, or with a folder that came or went. Paths are from the project's folder. */
  onChange: (path: string) => void;
  onProblem: (problem: string) => void;
  watchesTrees?: boolean;
}

export class SourceWatcher {
  readonly #options: SourceWatcherOptions;
  readonly #filter: ReturnType<typeof sourceFilter>;
  readonly #watchesTrees: boolean;
  /** Every folder that is covered. Where trees are watched, only the top ones have a watch. */
  readonly #folders = new Map<string, FSWatcher | null>();
  /** Where the links that were followed lead, by their own path. */
  readonly #links = new Map<string, string>();
  #isClosed = false;

  constructor(options: SourceWatcherOptions) {
    this.#options = options;
    this.#filter = sourceFilter(options.targets);
    this.#watchesTrees = options.watchesTrees ?? HAS_TREE_WATCHES;
  }

  /** Watches a folder of `sources` with all below it, in place of any earlier watches there. */
  async watchRoot(root: string): Promise<void> {
    this.#forget(root);
    if ((await this.#kindOf(root)) === 'folder') await this.#enter(root, true);
  }

  close(): void {
    this.#isClosed = true;
    for (const watcher of this.#folders.values()) watcher?.close();
  }

  #onDisk(file: string): string {
    return path.resolve(this.#options.folder, file);
  }

  #kindOf(file: string) {
    return kindOnDisk(this.#onDisk(file)).catch(() => null);
  }

  /** The watch is set before the folder is read, so nothing that is made meanwhile is missed. True if it holds a source. */
  async #enter(folder: string, isTop: boolean): Promise<boolean> {
    if (this.#isClosed || this.#folders.has(folder)) return false;
    this.#folders.set(folder, isTop || !this.#watchesTrees ? this.#watch(folder) : null);
    const entries = await readdir(this.#onDisk(folder), { withFileTypes: true }).catch((): Dirent[] => []);
    const below = entries.filter((entry) => !entry.isFile() && this.#mayEnter(join(folder, entry.name)));
    const found = await Promise.all(
      below.map((entry) => {
        const inner = join(folder, entry.name);
        return entry.isDirectory() ? this.#enter(inner, false) : this.#followLink(inner);
      }),
    );
    return found.includes(true) || entries.some(({ name }) => this.#filter.isSource(join(folder, name)));
  }

  /** A `vendor` beside a composer.json is Composer's. Any other is the project's own code. */
  #mayEnter(folder: string): boolean {
    const isComposers =
      path.basename(folder) === 'vendor' && existsSync(this.#onDisk(join(dirname(folder), 'composer.json')));
    return !isComposers && this.#filter.entersFolder(folder);
  }

  /** Each target is entered once, so links that form a circle come to an end. */
  async #followLink(link: string): Promise<boolean> {
    const target = await realpath(this.#onDisk(link)).catch(() => null);
    if (target === null || (await this.#kindOf(link)) !== 'folder') return false;
    if ([...this.#links.values()].includes(target)) return false;
    this.#links.set(link, target);
    return this.#enter(link, true);
  }

  #watch(folder: string): FSWatcher | null {
    try {
      return watch(this.#onDisk(folder), { recursive: this.#watchesTrees }, (type, name) => {
        // Without a name, the system has lost count of what changed.
        if (name === null) this.#options.onChange(folder);
        else this.#notice(join(folder, withSlashes(name)), type);
      }).on('error', () => this.#options.onChange(folder));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOSPC' || code === 'EMFILE')
        this.#options.onProblem('The system allows no more watches: raise fs.inotify.max_user_watches.');
      else if (code !== 'ENOENT') this.#options.onProblem(`${folder} cannot be watched: ${messageOf(error)}.`);
      return null;
    }
  }

  #notice(file: string, type: string): void {
    if (this.#isClosed || !this.#folders.has(dirname(file))) return;
    if (this.#filter.isSource(file)) this.#options.onChange(file);
    if (type === 'rename' && this.#mayEnter(file)) void this.#noticeFolder(file);
  }

  /** A name came or went, and it may be a folder's. One that was removed and made again needs new watches. */
  async #noticeFolder(folder: string): Promise<void> {
    if (this.#folders.has(folder)) {
      this.#forget(folder);
      this.#options.onChange(folder);
    }
    if ((await this.#kindOf(folder)) !== 'folder') return;
    if (await this.#enter(folder, false)) this.#options.onChange(folder);
  }

  #forget(top: string): void {
    if (!this.#folders.has(top)) return;
    for (const [folder, watcher] of this.#folders) {
      if (top !== '' && folder !== top && !folder.startsWith(`${top}/`)) continue;
      watcher?.close();
      this.#folders.delete(folder);
      this.#links.delete(folder);
    }
  }
}
