import type { FileTree } from '../core/files/file-tree.ts';
import type { Git } from '../core/git/git.ts';
import { labelOfInput } from '../core/inputs/recognise.ts';
import type { LiveMark } from '../core/live/state.ts';
import type { Tab, ViewState } from '../core/share/view-state.ts';
import { runQuery } from './features.ts';
import { type FileToLoad, type LoadedFile, loadFile, mayHoldSecrets, uselessAlone } from './load-file.ts';
import { continueWorkspace, createWorkspace, EMPTY_WORKSPACE, type Workspace } from './workspace.ts';

export interface Arrangement {
  /** Loaded files, each under the name that it has in the workspace. */
  files: readonly { key: string; name: string; live?: LiveMark }[];
  /** `root` is the real path where that is known, else a stand-in. */
  folder: { root: string; hidesLinks?: boolean; gitUrl?: string } | null;
  /** Where the user says the folder lay when PHP ran. */
  chosenRoot: string | null;
  /** Shows the snapshot that was last loaded, in place of all the rest, which stays loaded. */
  shared: boolean;
  /** Keeps all that was read of the folder, such as its classes, where its files are known to be as they were. */
  isFolderUnchanged?: boolean;
}

/** What a link or an exported file says of itself. */
export interface SharedFacts {
  title: string;
  madeAt?: string;
  /** Such as `5 of 12 errors`. */
  extents?: string[];
  tabs: Tab[];
}

/** Owns the loaded data. Loading a file changes nothing until `arrange` names it, so a bad file loses nothing. */
export class Engine {
  #loaded = new Map<string, LoadedFile>();
  #arranged: readonly string[] = [];
  #sharedViews: Workspace['shared'] = null;
  #workspace = Promise.resolve(EMPTY_WORKSPACE);

  async load(file: FileToLoad, onProgress: (share: number) => void) {
    const loaded = await loadFile(file, onProgress);
    if ('problem' in loaded) return loaded;
    this.#loaded.set(file.key, loaded);
    const { kind, name } = loaded;
    return { kind, name, mayHoldSecrets: await mayHoldSecrets(loaded), uselessAlone: uselessAlone(loaded) };
  }

  async loadShared(packed: string): Promise<(SharedFacts & { view: ViewState }) | { problem: string }> {
    const { readShared } = await import('./read-shared.ts');
    const read = await readShared(packed);
    if ('problem' in read) return read;
    const { title, madeAt, extents, view, views } = read.snapshot;
    this.#sharedViews = views;
    return { title, madeAt, extents, view, tabs: Object.keys(views) as Tab[] };
  }

  /** Resolves to the project's root as it now stands. */
  async arrange(
    { files: named, folder, chosenRoot, shared, isFolderUnchanged }: Arrangement,
    folderTree: FileTree | null,
    git?: Git,
  ): Promise<string | null> {
    const keys = named.map(({ key }) => key);
    for (const key of this.#arranged) if (!keys.includes(key)) this.#loaded.delete(key);
    this.#arranged = keys;
    const loaded = (shared ? [] : named).flatMap(({ key, name, live }) => {
      const file = this.#loaded.get(key);
      // In place, since results are cached by a file's identity.
      return file
        ? Object.assign(file, { id: name, name: file.kind === 'report' ? labelOfInput(name) : name, live })
        : [];
    });
    const before = isFolderUnchanged ? this.#workspace : null;
    const parts = {
      reports: loaded.filter((file) => file.kind === 'report'),
      files: loaded.filter((file) => file.kind !== 'report'),
      folder: folderTree && { tree: folderTree, root: folder?.root ?? '/app', hidesLinks: folder?.hidesLinks, git },
      chosenRoot,
    };
    const created = before ? before.then((earlier) => continueWorkspace(earlier, parts)) : createWorkspace(parts);
    this.#workspace = created.then((workspace) => ({ ...workspace, shared: shared ? this.#sharedViews : null }));
    return (await this.#workspace).project?.root ?? null;
  }

  get workspace(): Promise<Workspace> {
    return this.#workspace;
  }

  async ask(name: string, params: unknown): Promise<unknown> {
    return runQuery(await this.#workspace, name, params);
  }
}
