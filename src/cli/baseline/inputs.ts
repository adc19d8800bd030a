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
import type { ReportFlags } from '../phpstan/flags.ts';
import { openWorkspace } from '../workspace.ts';

export type ProjectOptions = ReportFlags;

export function configOf({ entry, php }: ProjectOptions): ConfigChoice {
  return { entry, phpVersion: php };
}

/** Opens the folder with the report of `--report` or `--run`, or without one if neither is given. */
export function openWithReport(folder: string, options: ProjectOptions): Promise<Workspace> {
  const { report, root, run } = options;
  return openWorkspace({ folder, root, reports: report === undefined ? [] : [report], run: run && options });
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
