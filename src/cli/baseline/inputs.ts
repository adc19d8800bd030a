import path from 'node:path';
import { fileProblem, hasErrors, type Problem } from '../../core/base/problem.ts';
import { loadSet } from '../../core/baseline/read/load.ts';
import type { BaselineSet } from '../../core/baseline/set.ts';
import { inferRoot } from '../../core/files/infer-root.ts';
import { memoryTree, overlayTree } from '../../core/files/memory-tree.ts';
import { normalize } from '../../core/files/paths.ts';
import type { Project } from '../../core/files/project.ts';
import type { Report } from '../../core/reports/report.ts';
import { diskTree } from '../disk-tree.ts';
import { openProject, readInput, reportProblems } from '../io.ts';
import { readReportFile } from '../report-file.ts';

export interface ProjectOptions {
  report: string;
  root?: string;
  entry?: string;
}

export async function openWithReport(
  folder: string,
  options: ProjectOptions,
): Promise<{ project: Project; report: Report }> {
  const project = await openProject(folder, options.root);
  const report = await readReportFile(options.report);
  const inferred = options.root === undefined ? await inferRoot(project.tree, report.paths) : null;
  return { project: { ...project, root: inferred ?? project.root }, report };
}

/** Prints a set's problems, and tells whether it can be gone by. `folder` is where its paths start. */
export function isSound({ problems, conflicts }: BaselineSet, folder: string): boolean {
  const advice = "This file has git's conflict markers. Run strata baseline merge on it first.";
  const all: Problem[] = [...[...conflicts.keys()].map((file) => fileProblem(file, advice)), ...problems];
  reportProblems(all.map((problem) => ({ ...problem, file: problem.file && path.join(folder, problem.file) })));
  return !hasErrors(all);
}

/** A baseline named on the command line, with all that it includes; null, its problems printed, if it cannot be read. */
export async function openBaseline(file: string): Promise<BaselineSet | null> {
  const folder = file === '-' ? '.' : path.dirname(file);
  const name = path.basename(file);
  const tree = overlayTree(diskTree(folder), memoryTree({ [name]: await readInput(file) }));
  const set = await loadSet(tree, [name], { root: normalize(path.resolve(folder)) });
  return isSound(set, folder) ? set : null;
}
