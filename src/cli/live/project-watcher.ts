import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import type { WatchTargets } from '../../core/live/watch-targets.ts';
import { Watcher } from '../server/watcher.ts';
import { SourceWatcher } from './source-watcher.ts';

/** A save is a few events in a row. A checkout is many, with pauses in which git reads its objects. */
const QUIET_AFTER_SAVE_MS = 150;
const QUIET_AFTER_BURST_MS = 800;
const FILES_IN_A_BURST = 5;
/** With more changed files than this, some surely differ, and none is read to find out. */
const MOST_COMPARED = 100;

/** What has changed on disk, by path from the project's folder. */
export interface ProjectChange {
  sources: string[];
  configs: string[];
}

interface ProjectWatcherOptions {
  folder: string;
  /** Something other than a baseline was written. `onSettled` follows. */
  onTouched: () => void;
  /** The disk has been quiet for a moment. The change is empty if the files hold what they held before. */
  onSettled: (change: ProjectChange) => Promise<void>;
  onProblem: (problem: string) => void;
}

/** Watches a project's sources and config, and gathers a burst of changes into one. */
export class ProjectWatcher {
  readonly #options: ProjectWatcherOptions;
  #targets: WatchTargets | null = null;
  #sources: SourceWatcher | null = null;
  /** For paths that the config names one by one, which need not exist. */
  #named: Watcher | null = null;
  /** What each path held when it was last looked at. */
  readonly #contents = new Map<string, string>();
  #touched = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #settling = Promise.resolve();
  #isClosed = false;

  constructor(options: ProjectWatcherOptions) {
    this.#options = options;
  }

  /** Whether files other than baselines were written since `onSettled` was last called. */
  get isUnsettled(): boolean {
    return [...this.#touched].some((file) => !this.#isBaseline(file));
  }

  /** Watches these targets from now on. The earlier watches stay until the new ones are set. */
  async follow(targets: WatchTargets): Promise<void> {
    const before = this.#targets;
    if (this.#isClosed || JSON.stringify(targets) === JSON.stringify(before)) return;
    this.#targets = targets;
    const { folder, onProblem } = this.#options;

    const paths = new Map([...targets.sources, ...targets.configs].map((file) => [path.resolve(folder, file), file]));
    const named = new Watcher((changed) => {
      for (const [onDisk, file] of paths) if (changed.has(onDisk)) void this.#noticeNamed(file);
    });
    for (const onDisk of paths.keys()) named.followFile(onDisk);
    const sources = new SourceWatcher({ folder, targets, onProblem, onChange: (file) => this.#touch(file) });
    const earlier = [this.#named, this.#sources];
    [this.#named, this.#sources] = [named, sources];
    for (const root of targets.sources) {
      if (!this.#contents.has(root)) this.#contents.set(root, await this.#describe(root));
      await sources.watchRoot(root);
    }
    for (const watcher of earlier) watcher?.close();
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#named?.close();
    this.#sources?.close();
  }

  #isBaseline(file: string): boolean {
    return this.#targets?.baselines.includes(file) ?? false;
  }

  /** A folder of `sources` that was made or replaced needs new watches. */
  async #noticeNamed(file: string): Promise<void> {
    if (this.#targets?.sources.includes(file)) {
      if ((await this.#describe(file)) === this.#contents.get(file)) return;
      this.#touch(file);
      await this.#sources?.watchRoot(file);
    }
    this.#touch(file);
  }

  #touch(file: string): void {
    if (this.#isClosed) return;
    this.#touched.add(file);
    if (!this.#isBaseline(file)) this.#options.onTouched();
    clearTimeout(this.#timer);
    const quiet = this.#touched.size < FILES_IN_A_BURST ? QUIET_AFTER_SAVE_MS : QUIET_AFTER_BURST_MS;
    this.#timer = setTimeout(() => void (this.#settling = this.#settling.then(() => this.#settle())), quiet);
  }

  async #settle(): Promise<void> {
    const touched = [...this.#touched];
    this.#touched = new Set();
    const configs = touched.filter((file) => this.#targets?.configs.includes(file));
    const others = touched.filter((file) => !configs.includes(file));
    const isAlsoSource = (file: string): boolean => this.#targets?.sources.includes(file) ?? false;
    const sources = await this.#thoseThatDiffer([...others, ...configs.filter(isAlsoSource)]);
    if (!this.#isClosed) await this.#options.onSettled({ sources, configs });
  }

  /** A project's bootstrap may write the same file anew on every run, which must not start the next. */
  async #thoseThatDiffer(files: string[]): Promise<string[]> {
    if (files.length > MOST_COMPARED) {
      for (const file of files) this.#contents.delete(file);
      return files;
    }
    const contents = await Promise.all(files.map((file) => this.#describe(file)));
    return files.filter((file, index) => {
      const now = contents[index] ?? '';
      const differs = now.startsWith('folder') || now !== this.#contents.get(file);
      this.#contents.set(file, now);
      return differs;
    });
  }

  /** Text that differs when a file's bytes do, or when a folder is another than it was. */
  async #describe(file: string): Promise<string> {
    const onDisk = path.resolve(this.#options.folder, file);
    try {
      const found = await stat(onDisk);
      if (!found.isFile()) return `folder ${found.ino} ${found.birthtimeMs}`;
      return createHash('sha1')
        .update(await readFile(onDisk))
        .digest('hex');
    } catch {
      return 'absent';
    }
  }
}
