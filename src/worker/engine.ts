import type { FileTree } from '../core/files/file-tree.ts';
import { inferRoot } from '../core/files/infer-root.ts';
import { memoryTree } from '../core/files/memory-tree.ts';
import { normalize } from '../core/files/paths.ts';
import type { InputKind } from '../core/inputs/recognise.ts';
import type { Problem } from '../core/problem.ts';
import type { Tab, ViewState } from '../core/share/view-state.ts';
import { answer } from './features.ts';
import { type FileToLoad, type LoadedFile, loadFile, mayHoldSecrets } from './load-file.ts';
import { EMPTY_WORKSPACE, type Workspace } from './workspace.ts';

export interface Arrangement {
  fileIds: readonly string[];
  /** `root` is the real path where that is known, else a stand-in. */
  folder: { root: string } | null;
  /** Where the user says the folder lay when PHP ran. */
  chosenRoot: string | null;
  /** Shows the snapshot that was last loaded, in place of all the rest. */
  shared: boolean;
}

/** Owns the loaded data. Loading a file changes nothing until `arrange` names it, so a bad file loses nothing. */
export class Engine {
  #loaded = new Map<string, LoadedFile>();
  #sharedViews: Workspace['shared'] = null;
  #workspace = Promise.resolve(EMPTY_WORKSPACE);

  async load(
    file: FileToLoad,
    onProgress: (share: number) => void,
  ): Promise<{ kind: InputKind; name: string; mayHoldSecrets: boolean } | { problem: Problem }> {
    const loaded = await loadFile(file, onProgress);
    if ('problem' in loaded) return loaded;
    this.#loaded.set(file.id, loaded);
    return { kind: loaded.kind, name: loaded.name, mayHoldSecrets: await mayHoldSecrets(loaded) };
  }

  async loadShared(packed: string): Promise<{ title: string; view: ViewState; tabs: Tab[] } | { problem: string }> {
    const { readShared } = await import('./read-shared.ts');
    const read = await readShared(packed);
    if ('problem' in read) return read;
    const { title, view, views } = read.snapshot;
    this.#sharedViews = views;
    return { title, view, tabs: Object.keys(views) as Tab[] };
  }

  /** Resolves to the project's root as it now stands. */
  async arrange(
    { fileIds, folder, chosenRoot, shared }: Arrangement,
    folderTree: FileTree | null,
  ): Promise<string | null> {
    for (const id of this.#loaded.keys()) if (!fileIds.includes(id)) this.#loaded.delete(id);
    const loaded = fileIds.flatMap((id) => this.#loaded.get(id) ?? []);
    const reports = loaded.filter((file) => file.kind === 'report');
    const files = loaded.filter((file) => file.kind !== 'report');
    const looseTree =
      files.length > 0 ? memoryTree(Object.fromEntries(files.map((file) => [file.name, file.bytes]))) : null;
    const tree = folderTree ?? looseTree;

    this.#workspace = (async () => {
      const inferred = tree && (await inferRoot(tree, reports.at(-1)?.report.paths ?? []).catch(() => null));
      const root = normalize(chosenRoot ?? inferred ?? folder?.root ?? '/app');
      return {
        reports,
        files,
        project: tree && { tree, root, isPartial: folderTree === null },
        hasFolder: folderTree !== null,
        shared: shared ? this.#sharedViews : null,
      };
    })();
    return (await this.#workspace).project?.root ?? null;
  }

  get workspace(): Promise<Workspace> {
    return this.#workspace;
  }

  async ask(name: string, params: unknown): Promise<unknown> {
    return answer(await this.#workspace, name, params);
  }
}
