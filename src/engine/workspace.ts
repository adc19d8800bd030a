import type { FileTree } from '../core/files/file-tree.ts';
import { inferRoot } from '../core/files/infer-root.ts';
import { memoryTree } from '../core/files/memory-tree.ts';
import { normalize } from '../core/files/paths.ts';
import type { Project } from '../core/files/project.ts';
import type { Git } from '../core/git/git.ts';
import type { LiveMark } from '../core/live/state.ts';
import type { Report } from '../core/reports/report.ts';
import type { Tab } from '../core/share/view-state.ts';

export interface LoadedReport {
  id: string;
  name: string;
  report: Report;
  /** Set for the result of `strata --watch`. */
  live?: LiveMark;
}

/** A baseline or config file that was opened by itself. */
export interface LooseFile {
  id: string;
  name: string;
  kind: 'baseline' | 'config';
  bytes: Uint8Array;
}

/** Everything that is loaded. Any change makes a new one, so answers can be cached by its identity. */
export interface Workspace {
  /** Oldest first. */
  reports: readonly LoadedReport[];
  files: readonly LooseFile[];
  /** The open folder; failing that, the loose config and baseline files as if they lay in one. */
  project: Project | null;
  /** False if `project` is made of loose files, where a file that is not there may still exist. */
  hasFolder: boolean;
  /** Where the project lay when PHP ran, if the user or an open folder tells. Errors' paths are given from there. */
  knownRoot: string | null;
  /** The repository of the open folder. Only the command has git, and the page that it serves. */
  git?: Git;
  /** Each view's `ViewSnapshot.data` while a shared link or file is shown. Nothing else is loaded then. */
  shared: Partial<Record<Tab, unknown>> | null;
}

export const EMPTY_WORKSPACE: Workspace = {
  reports: [],
  files: [],
  project: null,
  hasFolder: false,
  knownRoot: null,
  shared: null,
};

export interface WorkspaceParts {
  reports: readonly LoadedReport[];
  files: readonly LooseFile[];
  /** `root` is the folder's real path where that is known, else a stand-in. */
  folder: { tree: FileTree; root: string; git?: Git; hidesLinks?: boolean } | null;
  /** Where the user says the folder lay when PHP ran. */
  chosenRoot: string | null;
}

/** Puts what was opened together. Unless the user chose a root, it is inferred from the newest report. */
export async function createWorkspace({ reports, files, folder, chosenRoot }: WorkspaceParts): Promise<Workspace> {
  const looseTree =
    files.length > 0 ? memoryTree(Object.fromEntries(files.map((file) => [file.name, file.bytes]))) : null;
  const tree = folder?.tree ?? looseTree;
  const git = folder?.git;
  const reportPaths = reports.at(-1)?.report.paths ?? [];
  const inferred = tree && chosenRoot === null ? await inferRoot(tree, reportPaths).catch(() => null) : null;
  const root = normalize(chosenRoot ?? inferred ?? folder?.root ?? '/app');
  return {
    reports,
    files,
    project: tree && {
      tree,
      root,
      isPartial: folder === null,
      hidesLinks: folder?.hidesLinks,
      stagesOf: git && ((path) => git.stages(path)),
    },
    hasFolder: folder !== null,
    knownRoot: folder !== null || chosenRoot !== null ? root : null,
    git,
    shared: null,
  };
}

/** Like `createWorkspace`, for a folder that has not changed. Its `Project` stays, and with it what was read of it. */
export async function continueWorkspace(earlier: Workspace, parts: WorkspaceParts): Promise<Workspace> {
  const { project, hasFolder, reports } = earlier;
  const isRootSettled = reports.at(-1)?.live !== undefined && Boolean(reports.at(-1)?.report.size);
  const chosenRoot = parts.chosenRoot ?? (isRootSettled ? earlier.knownRoot : null);
  const workspace = await createWorkspace({ ...parts, chosenRoot });
  return hasFolder && project?.root === workspace.project?.root ? { ...workspace, project } : workspace;
}
