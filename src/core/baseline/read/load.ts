import { LIMITS } from '../../base/limits.ts';
import { fileProblem, type Problem, ProblemError, type Severity } from '../../base/problem.ts';
import { decodeOnce } from '../../config/source-cache.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { basename } from '../../files/paths.ts';
import { problemAt, Source } from '../../files/source.ts';
import { describeForm } from '../../files/text.ts';
import { isInPackage, readComposer } from '../../php/project/composer.ts';
import { ENTRY_NAMES } from '../../phpstan/entries.ts';
import { childAt } from '../../tree/node.ts';
import type { Baseline } from '../baseline.ts';
import { mergeConflicts } from '../compare/conflicts.ts';
import type { Clash } from '../compare/merge.ts';
import {
  setupWithoutConfig,
  type BaselineSet,
  holdsOnlyIgnores,
  includedPath,
  type SavedFile,
  type SetFile,
  type PhpstanSetup,
} from '../set.ts';
import { type Place, readBaseline } from './read.ts';

/** An include that is built into PHPStan, or that only the resolved config can name. */
const ELSEWHERE = /^phar:|%(?!currentWorkingDirectory%)[\w.]+%/;

export interface LoadedFile {
  saved: SavedFile;
  /** With conflict markers merged away. */
  baseline: Baseline;
  /** Null for a file without conflict markers. */
  clashes: Clash[] | null;
}

/** Throws a `ProblemError` for a file that is over the size limit. */
export async function loadFile(path: string, bytes: Uint8Array, place: Place): Promise<LoadedFile> {
  const saved = { ...decodeOnce(path, bytes), bytes };
  const merged = await mergeConflicts(saved.source, place);
  const baseline = await readBaseline(merged ? new Source(path, merged.text) : saved.source, place);
  const { encoding, bom } = saved.form;
  if (encoding !== 'utf-8' || (bom && baseline.syntax === 'php')) {
    const warning = `This file is saved as ${describeForm(saved.form)}, which PHPStan may not read. Save it as plain UTF-8.`;
    baseline.problems.push(fileProblem(path, warning, 'warning'));
  }
  return { saved, baseline, clashes: merged?.clashes ?? null };
}

function setOf(loaded: readonly LoadedFile[], files: SetFile[], setup: PhpstanSetup, problems: Problem[]): BaselineSet {
  return {
    files,
    saved: new Map(loaded.map(({ saved }) => [saved.source.path, saved])),
    conflicts: new Map(loaded.flatMap(({ baseline, clashes }) => (clashes ? [[baseline.path, clashes] as const] : []))),
    setup,
    problems: [...problems, ...files.flatMap((file) => file.problems)],
  };
}

/** The files at `paths`, and all that they include. */
export async function loadSet(tree: FileTree, paths: readonly string[], place: Place): Promise<BaselineSet> {
  const loaded: LoadedFile[] = [];
  const problems: Problem[] = [];
  const seen = new Set<string>();
  const composer = await readComposer(tree);
  const isPackaged = (path: string): boolean => isInPackage(path, composer, place.root);

  async function visit(
    path: string,
    depth: number,
    fault: (message: string, severity?: Severity) => Problem,
  ): Promise<void> {
    if (seen.has(path)) return void problems.push(fault(`${path} is included more than once.`));
    if (depth > LIMITS.includeDepth)
      return void problems.push(fault(`Includes nest over ${LIMITS.includeDepth} deep.`));
    seen.add(path);
    const bytes = await tree.read(path);
    const absence = depth === 0 ? 'No such file.' : `The included ${path} is not there.`;
    if (!bytes) return void problems.push(fault(absence, isPackaged(path) ? 'note' : 'error'));
    try {
      const file = await loadFile(path, bytes, { ...place, tree });
      for (const { path: written, member } of file.baseline.includes) {
        if (ELSEWHERE.test(written)) continue;
        const included = includedPath(file.baseline, written, place.root);
        await visit(included, depth + 1, (message, severity) => problemAt(member.value, message, severity));
      }
      loaded.push(file);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      problems.push(error.problem);
    }
  }

  for (const path of paths) if (!seen.has(path)) await visit(path, 0, (message) => fileProblem(path, message));
  const files: SetFile[] = [];
  for (const { baseline } of loaded)
    files.push({ ...baseline, role: roleOf(baseline, files, place.root, paths.length === 1, isPackaged) });
  return setOf(loaded, files, setupWithoutConfig(place), problems);
}

/** `earlier` has the files that it includes. */
function roleOf(
  baseline: Baseline,
  earlier: readonly SetFile[],
  root: string,
  isOpenedAlone: boolean,
  isPackaged: (path: string) => boolean,
): SetFile['role'] {
  const { path, includes } = baseline;
  if (isPackaged(path)) return 'package';
  const roleAt = (written: string) => earlier.find((file) => file.path === includedPath(baseline, written, root))?.role;
  // A part that is missing is a fault, but leaves its loader a loader.
  const isPart = (written: string): boolean =>
    (roleAt(written) ?? (ELSEWHERE.test(written) || isPackaged(written) ? 'package' : 'baseline')) === 'baseline';
  const saysSo =
    isOpenedAlone ||
    includes.length > 0 ||
    childAt(baseline.root, 'parameters', 'ignoreErrors') ||
    /baseline|loader/i.test(path);
  const isPlain = holdsOnlyIgnores(baseline) && includes.every((include) => isPart(include.path));
  return saysSo && isPlain && !ENTRY_NAMES.includes(basename(path)) ? 'baseline' : 'config';
}
