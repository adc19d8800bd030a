import path from 'node:path';
import { LIMITS } from '../../core/base/limits.ts';
import { hasErrors, type Problem } from '../../core/base/problem.ts';
import { loadSet } from '../../core/baseline/read/load.ts';
import { readPhpVersion } from '../../core/baseline/read/php-version.ts';
import type { ConfigChoice } from '../../core/baseline/read/project.ts';
import { type BaselineSet, problemsOf } from '../../core/baseline/set.ts';
import { memoryTree, overlayTree } from '../../core/files/memory-tree.ts';
import { normalize } from '../../core/files/paths.ts';
import type { Workspace } from '../../engine/workspace.ts';
import { diskTree } from '../disk-tree.ts';
import { readInput, reportProblems } from '../io.ts';
import { openWorkspace } from '../workspace.ts';

export interface ProjectOptions {
  report: string;
  root?: string;
  entry?: string;
  php?: number;
}

export function configOf({ entry, php }: ProjectOptions): ConfigChoice {
  return { entry, phpVersion: php };
}

export function openWithReport(folder: string, { report, root }: ProjectOptions): Promise<Workspace> {
  return openWorkspace({ folder, root, reports: [report] });
}

/** Prints problems whose paths start at `folder`. */
export function reportProblemsIn(folder: string, problems: readonly Problem[]): void {
  reportProblems(problems.map((problem) => ({ ...problem, file: problem.file && path.join(folder, problem.file) })));
}

/** A baseline named on the command line, with all that it includes; null, its problems printed, if it cannot be read. */
export async function openBaseline(file: string, php?: number): Promise<BaselineSet | null> {
  const folder = file === '-' ? '.' : path.dirname(file);
  const name = path.basename(file);
  const tree = overlayTree(diskTree(folder), memoryTree({ [name]: await readInput(file, LIMITS.configBytes) }));
  // A loader often lies in a folder of its own, below the one that the command is run in.
  const phpVersion = php ?? ((await readPhpVersion(tree)) ?? (await readPhpVersion(diskTree('.'))))?.id;
  const set = await loadSet(tree, [name], { root: normalize(path.resolve(folder)), phpVersion });
  const problems = problemsOf(set);
  reportProblemsIn(folder, problems);
  return hasErrors(problems) ? null : set;
}
