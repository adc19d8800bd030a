import { draftOf, listEntries } from '../baseline/edit/draft.ts';
import { stampEntries } from '../baseline/evidence/later-entries.ts';
import { type ConfigChoice, loadProject } from '../baseline/read/project.ts';
import type { BaselineSet } from '../baseline/set.ts';
import type { Resolution } from '../config/model.ts';
import type { FileTree } from '../files/file-tree.ts';
import { basename, dirname, join, normalize, within } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { discoverEntry, ENTRY_NAMES, listEntryChoices } from '../phpstan/entries.ts';
import { locateRefusal } from '../phpstan/locate-refusal.ts';
import { resolveConfig } from '../presets/resolve.ts';
import { readRefusal } from '../reports/refusal.ts';
import type { RunStamp } from '../reports/stamp.ts';
import type { RunFailure } from './failure.ts';

/** What the project's config says about a run that is about to start. */
export interface RunPlan {
  project: Project;
  /** The project's config, from its folder. */
  config: string;
  /** As `PHP_VERSION_ID`, where it is known. */
  phpVersion: number | null;
  set: BaselineSet;
}

/**
 * Finds the config to run PHPStan with: the one that is named, the one that PHPStan would find, or the only one in a
 * sub-folder. Otherwise `config` is null, and `others` are the files that the user may mean.
 */
export async function findConfig(project: Project, entry?: string) {
  const { tree, root } = project;
  if (entry !== undefined) {
    const named = within(root, entry) ?? normalize(entry);
    return { config: (await tree.kind(named)) === 'file' ? named : null, others: [] };
  }
  const discovered = await discoverEntry(tree);
  if (discovered !== null) return { config: discovered, others: [] };
  const others = (await listEntryChoices(project)).map(({ file }) => file);
  const [first, ...rest] = others.filter((file) => ENTRY_NAMES.includes(basename(file)));
  const isTheOne = first !== undefined && rest.length === 0 && !(await isInPackage(tree, first));
  return { config: isTheOne ? first : null, others };
}

/** A package's config is meant to be run from the package's own folder. */
async function isInPackage(tree: FileTree, config: string): Promise<boolean> {
  return (await tree.kind(join(dirname(config), 'composer.json'))) !== null;
}

export async function planRun(project: Project, choice: ConfigChoice & { entry: string }): Promise<RunPlan> {
  const set = await loadProject(project, choice);
  return { project, config: choice.entry, phpVersion: choice.phpVersion ?? null, set };
}

export function resolvePlan({ project, config, phpVersion }: RunPlan): Promise<Resolution> {
  return resolveConfig(project, { preset: 'phpstan', entry: config, phpVersion: phpVersion ?? undefined });
}

/** Whether a config file chooses what it includes by the version of the PHP that reads it. */
export function dependsOnPhpVersion({ set }: RunPlan): boolean {
  return set.files.some(
    ({ syntax, items, source }) => syntax === 'php' && items.length === 0 && /\bPHP_(?:\w+_)?VERSION/.test(source.text),
  );
}

/** The stamp for a whole run of this plan. `level` is set where the run did not take the config's. */
export function stampOf(plan: RunPlan, run: { phpstan: string | null; began: Date; level?: number }): RunStamp {
  const { set, project } = plan;
  return {
    version: 1,
    phpstan: run.phpstan,
    php: plan.phpVersion,
    config: plan.config,
    level: run.level ?? set.setup.level,
    paths: set.setup.analysedPaths.map((path) => within(project.root, path) ?? path).map((path) => path || '.'),
    ignoresOff: true,
    entries: stampEntries(listEntries(draftOf(set))),
    madeAt: run.began.toISOString(),
  };
}

/** Finds the line of the config that PHPStan's refusal is about; null if it cannot be placed. */
export async function findRefusedLine(plan: RunPlan, stderr: string): Promise<RunFailure['place']> {
  const problems = locateRefusal(readRefusal(stderr), await resolvePlan(plan));
  return problems.flatMap(({ file, line }) => (file === null ? [] : { file, line }))[0] ?? null;
}
