import { fingerprint } from '../baseline/identity.ts';
import { basename, extension, relative, resolve, within } from '../files/paths.ts';
import { readComposer } from '../php/project/composer.ts';
import { ENTRY_NAMES } from '../phpstan/entries.ts';
import { compilePathPattern } from '../phpstan/path-pattern.ts';
import { childAt, entriesOf, stringOf } from '../tree/node.ts';
import { resolvePlan, type RunPlan } from './plan.ts';

/** What a run's result depends on. It is plain data, and all paths are from the project's folder. */
export interface WatchTargets {
  /** The files and folders that PHPStan analyses or reads code from. */
  sources: string[];
  /** The config and all that it includes, and the files that would take its place if they were made. */
  configs: string[];
  /** Those of `configs` that hold nothing but entries. */
  baselines: string[];
  extensions: string[];
  /** Folders that may lie among the sources, and hold none. PHPStan itself writes PHP files into one. */
  skipped: string[];
  /** `excludePaths` that are not even scanned, as absolute patterns below `root`. */
  excluded: string[];
  root: string;
}

/** It changes when packages do, which spares watching `vendor/`. */
export const LOCK_FILE = 'composer.lock';

const SOURCE_PARAMETERS = ['paths', 'scanDirectories', 'scanFiles', 'stubFiles', 'bootstrapFiles'];

/** For a folder that has no config yet. `named` is the one that `--entry` names. */
export function targetsWithoutConfig(named: string | undefined): WatchTargets {
  const configs = named === undefined ? ENTRY_NAMES : [named];
  return { sources: [], configs, baselines: [], extensions: [], skipped: [], excluded: [], root: '/' };
}

export async function findWatchTargets(plan: RunPlan): Promise<WatchTargets> {
  const { root, tree } = plan.project;
  const [resolution, { vendorDir }] = await Promise.all([resolvePlan(plan), readComposer(tree)]);
  const listAt = (...key: string[]): string[] =>
    entriesOf(childAt(resolution.root, ...key)).flatMap(({ value }) => stringOf(value) ?? []);
  const fromProject = (path: string): string => relative(root, resolve(root, path));
  const isOwn = (path: string): boolean =>
    !path.includes('phar:') && within(vendorDir, path) === null && !path.split('/').includes('vendor');

  const written = ['tmpDir', 'resultCachePath'].flatMap((key) => stringOf(childAt(resolution.root, key)) ?? []);
  const layers = resolution.layers.flatMap(({ file }) => file ?? []);
  const extensions = listAt('fileExtensions');
  return {
    sources: [...new Set(SOURCE_PARAMETERS.flatMap((key) => listAt(key)).map(fromProject))].filter(isOwn),
    configs: [...new Set([plan.config, ...layers.filter(isOwn), ...ENTRY_NAMES, LOCK_FILE])],
    baselines: plan.set.files.filter(({ role }) => role === 'baseline').map(({ path }) => path),
    extensions: extensions.length > 0 ? extensions.map((each) => each.toLowerCase()) : ['php'],
    skipped: [vendorDir, ...written.map(fromProject)],
    excluded: listAt('excludePaths', 'analyseAndScan'),
    root,
  };
}

/** A short name for all of the config that can change which errors PHPStan finds, which is all but the baselines. */
export function fingerprintConfig({ config, set }: RunPlan): string {
  const files = set.files.filter(({ role }) => role !== 'baseline');
  const faults = set.problems.filter(({ severity }) => severity === 'error').map(({ file }) => file);
  return fingerprint(JSON.stringify([config, faults, files.map(({ path, source }) => [path, source.text])]));
}

/** Tells, for what is found below a folder of `sources`, whether it matters to PHPStan. */
export function sourceFilter({ extensions, skipped, excluded, root }: WatchTargets) {
  const patterns = excluded.map(compilePathPattern);
  const isExcluded = (path: string): boolean => patterns.some((fits) => fits(resolve(root, path)));
  // PHPStan's finder passes over names that start with a dot.
  const isSkipped = (path: string): boolean => basename(path).startsWith('.') || skipped.includes(path);
  return {
    entersFolder: (path: string): boolean => !isSkipped(path) && basename(path) !== 'node_modules',
    isSource: (path: string): boolean => extensions.includes(extension(path)) && !isSkipped(path) && !isExcluded(path),
  };
}
