import { fileProblem, type Problem } from '../base/problem.ts';
import type { EntryKind } from '../files/file-tree.ts';
import { basename, dirname, isAbsolute, join, relative } from '../files/paths.ts';
import type { Source } from '../files/source.ts';
import type { TextForm } from '../files/text.ts';
import { childAt, entriesOf } from '../tree/node.ts';
import type { Baseline } from './baseline.ts';
import type { Clash } from './compare/merge.ts';
import { type Dialect, NEWEST_DIALECT } from './dialect.ts';
import type { Place } from './read/read.ts';

/** A file as it is on disk. */
export interface SavedFile {
  source: Source;
  form: TextForm;
  bytes: Uint8Array;
}

/**
 * - `baseline`: nothing but `ignoreErrors`, or includes of such files.
 * - `config`: written by hand. Its entries can be edited one by one, but shrinking leaves them alone.
 * - `package`: belongs to a dependency, and is never written.
 */
export type Role = 'baseline' | 'config' | 'package';

export interface SetFile extends Baseline {
  role: Role;
}

/** What PHPStan knows when it applies the entries. All paths are absolute. */
export interface PhpstanSetup extends Place {
  reportUnmatched: boolean;
  /** The config's level; null if it sets none. */
  level: number | null;
  /** What the installed PHPStan writes and reads. */
  dialect: Dialect;
  /** Whether a file, by its path in the set, is included only because of a PHP version that was guessed. */
  isIncludedOnGuess: (path: string) => boolean;
  /** A parameter's text, for `%name%`. */
  parameter: (name: string) => string | undefined;
  /** The configured `paths`. */
  analysedPaths: readonly string[];
  /** Whether a file is among those analysed, as far as the config tells. */
  isAnalysed: (file: string) => boolean;
  /** Undefined where that cannot be looked up. */
  kindOf: (path: string) => Promise<EntryKind | null | undefined>;
}

/** Files that take effect together: a project's, or one baseline and what it includes. */
export interface BaselineSet {
  /** In the order that PHPStan applies them: includes before their includer. */
  files: readonly SetFile[];
  saved: ReadonlyMap<string, SavedFile>;
  /** For each file that had git's conflict markers, what both sides changed. `files` holds it merged. */
  conflicts: ReadonlyMap<string, Clash[]>;
  setup: PhpstanSetup;
  problems: Problem[];
}

/** The setting of a baseline whose config is not at hand. */
export function setupWithoutConfig(place: Place): PhpstanSetup {
  return {
    ...place,
    reportUnmatched: true,
    level: null,
    dialect: NEWEST_DIALECT,
    isIncludedOnGuess: () => false,
    parameter: (name) => (name === 'currentWorkingDirectory' ? place.root : undefined),
    analysedPaths: [],
    isAnalysed: () => true,
    kindOf: async () => undefined,
  };
}

/** A set's problems for a command, to which conflict markers are one more: only the page merges them as it reads. */
export function problemsOf({ problems, conflicts }: BaselineSet): Problem[] {
  const advice = "This file has git's conflict markers. Run strata baseline merge on it first.";
  return [...[...conflicts.keys()].map((file) => fileProblem(file, advice)), ...problems];
}

export function holdsOnlyIgnores({ root }: Baseline): boolean {
  const keys = [...entriesOf(root), ...entriesOf(childAt(root, 'parameters'))].map(({ key }) => key);
  return keys.every((key) => key === 'parameters' || key === 'includes' || key === 'ignoreErrors');
}

/** The file that an include names, relative to the set's root. */
export function includedPath(includer: Pick<Baseline, 'path'>, written: string, root: string): string {
  const expanded = written.replace('%currentWorkingDirectory%', () => root);
  return isAbsolute(expanded) ? relative(root, expanded) : join(dirname(includer.path), expanded);
}

type Files = Pick<BaselineSet, 'files' | 'setup'>;

export function includedBy({ files, setup }: Files, includer: SetFile): SetFile[] {
  const paths = new Set(includer.includes.map(({ path }) => includedPath(includer, path, setup.root)));
  return files.filter((file) => paths.has(file.path));
}

export function includerOf({ files, setup }: Files, { path }: Pick<SetFile, 'path'>): SetFile | undefined {
  return files.find((file) => file.includes.some((include) => includedPath(file, include.path, setup.root) === path));
}

/** A file and all that it includes, in the set's order. */
export function familyOf(set: Files, top: SetFile): SetFile[] {
  const family = new Set([top]);
  for (const file of family) for (const part of includedBy(set, file)) family.add(part);
  return set.files.filter((file) => family.has(file));
}

/** The baselines as a user counts them: a loader stands for its parts. */
export function topBaselines(set: Files): SetFile[] {
  const parts = new Set(set.files.flatMap((file) => (file.role === 'baseline' ? includedBy(set, file) : [])));
  return set.files.filter((file) => file.role === 'baseline' && !parts.has(file));
}

export const NO_IDENTIFIER_PART = 'missing-identifier';

export function stemOf(path: string): string {
  return basename(path).replace(/\.(?:neon|php)(?:\.dist)?$/i, '');
}

/** The files of a layout that is split by identifier, each under the name of its identifier; else null. */
export function partsOf(set: Files, loader: SetFile): Map<string, SetFile> | null {
  if (loader.role !== 'baseline' || loader.items.length > 0 || !childAt(loader.root, 'includes')) return null;
  const parts = includedBy(set, loader);
  const isPart = ({ path, includes, items }: SetFile): boolean =>
    includes.length === 0 &&
    (stemOf(path) === NO_IDENTIFIER_PART ||
      /^[a-z\d]+(?:\.[a-z\d]+)+$/i.test(stemOf(path)) ||
      (items.length > 0 && items.every(({ entry }) => entry.identifier === stemOf(path))));
  return parts.every(isPart) ? new Map(parts.map((part) => [stemOf(part.path), part])) : null;
}
