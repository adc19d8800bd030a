import { cached } from '../../core/base/memo.ts';
import { readSource } from '../../core/files/file-tree.ts';
import { inferRoot } from '../../core/files/infer-root.ts';
import type { Source } from '../../core/files/source.ts';
import { inferBase, locateSource } from '../../core/source/locate.ts';
import type { Workspace } from '../workspace.ts';

/** The user's corrections to how reported paths map to the folder. */
export interface Mapping {
  /** Whether the project's root is the user's word, and so not to be second-guessed. */
  isRootChosen?: boolean;
  /** The folder that relative paths start at. */
  base?: string | null;
}

/** Reports that are loaded side by side may come from different machines, so each has its own root and base. */
const inferredFor = cached(async ({ project, reports }: Workspace, index: number) => {
  const { paths } = reports[index]!.report;
  return { root: await inferRoot(project!.tree, paths), base: await inferBase(project!.tree, paths) };
}, 16);

/** The file that a report or baseline names, with its path inside the folder. Null if it is not there. */
export async function readReportedSource(
  workspace: Workspace,
  path: string,
  mapping?: Mapping,
): Promise<Source | null> {
  const { project } = workspace;
  const inside = await locateReportedFile(workspace, path, mapping);
  return inside === null || !project ? null : ((await readSource(project.tree, inside))?.source ?? null);
}

/** The path inside the folder of a file that a report or baseline names. Null if it is not there. */
export async function locateReportedFile(
  workspace: Workspace,
  path: string,
  { isRootChosen, base }: Mapping = {},
): Promise<string | null> {
  const { project, reports } = workspace;
  if (!project) return null;
  const index = reports.findLastIndex(({ report }) => report.paths.includes(path));
  const inferred = index === -1 ? null : await inferredFor(workspace, index);
  const guessedRoot = isRootChosen || index === reports.length - 1 ? null : inferred?.root;
  const start = index === -1 ? '' : (base ?? inferred?.base ?? '');
  return locateSource({ ...project, root: guessedRoot ?? project.root }, path, start);
}
