import { fileProblem } from '../../base/problem.ts';
import type { Resolution } from '../../config/model.ts';
import type { EntryKind, FileTree } from '../../files/file-tree.ts';
import { inferRoot } from '../../files/infer-root.ts';
import { memoryTree } from '../../files/memory-tree.ts';
import { basename, dirname, extension, isAbsolute, join, relative, resolve, within } from '../../files/paths.ts';
import type { Project } from '../../files/project.ts';
import { hasWildcard } from '../../php/fnmatch.ts';
import { discoverEntry, listConfigs } from '../../phpstan/entries.ts';
import { ignoreSettings } from '../../phpstan/ignores.ts';
import { readInstallation } from '../../phpstan/installation.ts';
import { compilePathPattern } from '../../phpstan/path-pattern.ts';
import { resolveConfig } from '../../presets/resolve.ts';
import { childAt, entriesOf, type Node, stringOf, toKey } from '../../tree/node.ts';
import { dialectOf } from '../dialect.ts';
import { isRelative, projectPath } from '../entry-paths.ts';
import { pathsOf } from '../entry.ts';
import { HIGHEST_LEVEL } from '../evidence/level.ts';
import { setupWithoutConfig, type BaselineSet, familyOf, type PhpstanSetup } from '../set.ts';
import { loadSet } from './load.ts';
import { formatPhpVersion, type PhpVersion, readPhpVersion } from './php-version.ts';

const stringsOf = (node: Node | undefined): string[] => entriesOf(node).flatMap(({ value }) => stringOf(value) ?? []);

/** What the resolved config says about applying `ignoreErrors`. */
export function setupOf(project: Project, resolution: Resolution): PhpstanSetup {
  const parameters = resolution.root;
  const absolute = (path: string): string => resolve(project.root, path);
  const analysedPaths = stringsOf(childAt(parameters, 'paths')).map(absolute);
  const excluded = ['analyse', 'analyseAndScan']
    .flatMap((half) => stringsOf(childAt(parameters, 'excludePaths', half)))
    .map(compilePathPattern);
  const extensions = stringsOf(childAt(parameters, 'fileExtensions'));
  return {
    ...setupWithoutConfig(project),
    reportUnmatched: ignoreSettings(resolution).reportUnmatched,
    level: levelOf(childAt(parameters, 'level')),
    parameter(name) {
      const node = childAt(parameters, ...name.split('.').map(toKey));
      return node?.kind === 'scalar' ? String(node.value) : setupWithoutConfig(project).parameter(name);
    },
    analysedPaths,
    isAnalysed(file) {
      const isWalked =
        (analysedPaths.length === 0 ||
          analysedPaths.some((path) => file.startsWith(path.endsWith('/') ? path : `${path}/`))) &&
        (extensions.length === 0 || extensions.includes(extension(file)));
      return (isWalked || analysedPaths.includes(file)) && !excluded.some((fits) => fits(file));
    },
    kindOf: kindFinder(project),
  };
}

function levelOf(node: Node | undefined): number | null {
  const written = node?.kind === 'scalar' ? String(node.value) : '';
  return written === 'max' ? HIGHEST_LEVEL : /^\d+$/.test(written) ? Number(written) : null;
}

/** A browser cannot see past the folder, so a miss out there proves nothing. */
function kindFinder({ tree, root }: Project): PhpstanSetup['kindOf'] {
  const asked = new Map<string, ReturnType<PhpstanSetup['kindOf']>>();
  // A baseline names thousands of files, and through the local server each question is a request.
  const listings = new Map<string, Promise<Map<string, EntryKind>>>();
  function listingOf(folder: string): Promise<Map<string, EntryKind>> {
    const listing =
      listings.get(folder) ??
      tree.list(folder).then(
        (entries) => new Map(entries?.map(({ name, kind }) => [name, kind])),
        () => new Map<string, EntryKind>(),
      );
    listings.set(folder, listing);
    return listing;
  }
  const ask = async (path: string): ReturnType<PhpstanSetup['kindOf']> => {
    if (!isAbsolute(path)) return null;
    const inside = within(root, path);
    const listed = inside ? (await listingOf(dirname(inside))).get(basename(inside)) : undefined;
    const kind = listed ?? (await tree.kind(relative(root, path)).catch(() => undefined));
    return kind ?? (inside === null ? undefined : null);
  };
  return (path) => asked.get(path) ?? asked.set(path, ask(path)).get(path)!;
}

/** Which of the project's PHPStan configs is meant, and under which PHP. The project's own unless set. */
export interface ConfigChoice {
  /** As PHPStan's `-c`, relative to the project. */
  entry?: string;
  /** The `PHP_VERSION_ID` of the PHP that runs PHPStan. */
  phpVersion?: number;
}

export async function choosePhpVersion({ tree }: Project, { phpVersion }: ConfigChoice): Promise<PhpVersion | null> {
  return phpVersion === undefined ? readPhpVersion(tree) : { id: phpVersion, isGuess: false };
}

/** Where there is no telling which config is meant, a baseline that lies in the folder itself is the likelier wish. */
async function firstOfSeveralConfigs(tree: FileTree): Promise<string | null> {
  return (await strayBaselines(tree)).length > 0 ? null : ((await listConfigs(tree))[0]?.file ?? null);
}

/**
 * A folder's config with all that it includes. Failing a baseline among those, the one that lies in the folder.
 * If `baseline` names a file, that is read in place of such a search, whether the config includes it or not.
 */
export async function loadProject(
  project: Project,
  choice: ConfigChoice & { baseline?: string } = {},
): Promise<BaselineSet> {
  const { tree } = project;
  const entry = choice.entry ?? (await discoverEntry(tree)) ?? (await firstOfSeveralConfigs(tree));
  const php = await choosePhpVersion(project, choice);
  const place = { ...project, phpVersion: php?.id };
  const named = choice.baseline !== undefined && (await tree.kind(choice.baseline)) === 'file' ? [choice.baseline] : [];
  const findStrays = async (): Promise<string[]> => (choice.baseline === undefined ? strayBaselines(tree) : named);
  const { version, series } = await readInstallation(project, entry);
  const dialect = dialectOf(version, series === '1.12');
  const finish = (set: BaselineSet): Promise<BaselineSet> =>
    withFolder(withPhpVersion({ ...set, setup: { ...set.setup, dialect, phpVersion: php?.id } }, php, choice), project);
  if (entry === null) return finish(await loadSet(tree, await findStrays(), place));

  const resolution = await resolveConfig(project, {
    preset: 'phpstan',
    entry,
    phpVersion: php?.id,
    skimmedBaselines: 'all',
  });
  const layers = resolution.layers.filter(
    ({ file, state }) => file !== null && state !== 'missing' && state !== 'skipped',
  );
  const outermost = layers.filter(({ includedBy }) => !layers.some(({ id }) => id === includedBy?.layer));
  const paths = [...outermost, ...layers].flatMap(({ file }) => file ?? []).concat(entry);
  let set = await loadSet(tree, paths, place);
  const hasBaseline = set.files.some((file) => file.role === 'baseline' && file.path !== entry);
  const [stray] = hasBaseline && named.length === 0 ? [] : (await findStrays()).filter((path) => !set.saved.has(path));
  if (stray !== undefined) {
    set = await loadSet(tree, [stray, ...paths], place);
    set.problems.push(fileProblem(stray, `${entry} does not include this baseline.`, 'note'));
  }

  // `ignoreErrors!:` discards the entries of all files before it.
  const firstInForce = set.files.findLastIndex(({ root }) => childAt(root, 'parameters', 'ignoreErrors!'));
  const files = set.files.map((file, index) => ({
    ...file,
    items: index < firstInForce ? [] : file.items,
    role: index < firstInForce ? ('package' as const) : file.path === entry ? ('config' as const) : file.role,
  }));
  return finish({ ...set, files, setup: setupOf(project, resolution) });
}

/** Says which PHP was assumed where a loader chooses its baselines by that, and marks what rests on a guess. */
function withPhpVersion(set: BaselineSet, php: PhpVersion | null, choice: ConfigChoice): BaselineSet {
  if (php === null || choice.phpVersion !== undefined) return set;
  const choosers = set.files.filter(
    ({ syntax, items, source }) => syntax === 'php' && items.length === 0 && /\bPHP_(?:\w+_)?VERSION/.test(source.text),
  );
  const chosen = new Set(choosers.flatMap((chooser) => familyOf(set, chooser)).map(({ path }) => path));
  const note = `This is read as under PHP ${formatPhpVersion(php.id)}, which the project names. Choose another with --php, or in Config.`;
  return {
    ...set,
    problems: [...set.problems, ...choosers.map(({ path }) => fileProblem(path, note, 'note'))],
    setup: { ...set.setup, isIncludedOnGuess: (path) => php.isGuess && chosen.has(path) },
  };
}

const LOADER = /^_?loader\.(?:neon|php)$/i;
const BASELINE = /baseline.*\.(?:neon|php)$/i;

/** In a folder that is a split baseline, its loader; else files named as baselines, or loaders in folders so named. */
async function strayBaselines(tree: FileTree): Promise<string[]> {
  const namesIn = async (folder: string, kind: string, pattern: RegExp): Promise<string[]> =>
    ((await tree.list(folder)) ?? [])
      .flatMap((each) => (each.kind === kind && pattern.test(each.name) ? join(folder, each.name) : []))
      .sort();
  const here = [...(await namesIn('', 'file', LOADER)), ...(await namesIn('', 'file', BASELINE))];
  const isPhpstans = (path: string): boolean => /phpstan|loader|\.neon$/i.test(path);
  if (here.some(isPhpstans)) return here.filter(isPhpstans).slice(0, 1);
  const below = await Promise.all(
    (await namesIn('', 'folder', /baseline/i)).map((folder) => namesIn(folder, 'file', LOADER)),
  );
  return below.flat().slice(0, 1);
}

function namedPaths({ files }: BaselineSet): string[] {
  const paths = files.flatMap((file) => {
    const written = new Set(file.items.flatMap(({ entry }) => (entry.unanchored ? [] : pathsOf(entry))));
    return [...written].flatMap((path) => (isRelative(path) && !hasWildcard(path) ? projectPath(path, file) : []));
  });
  return [...new Set(paths)];
}

const SAMPLES = 40;

/** A folder that has none of the files that its entries name holds no sources, so it cannot tell which are gone. */
async function withFolder(set: BaselineSet, project: Project): Promise<BaselineSet> {
  const paths = namedPaths(set);
  const step = Math.ceil(paths.length / SAMPLES);
  const kindOf = kindFinder(project);
  const probes = [
    ...paths.filter((_, index) => index % step === 0).map((path) => join(project.root, path)),
    ...set.setup.analysedPaths,
  ];
  const hasSources = paths.length === 0 || (await Promise.all(probes.map(kindOf))).some(Boolean);
  return { ...set, setup: { ...set.setup, ...project, kindOf: hasSources ? kindOf : async () => undefined } };
}

/** For a baseline without its project: finds where it lay from a report's paths. */
export async function placedByReport(set: BaselineSet, reportPaths: readonly string[]): Promise<BaselineSet> {
  const paths = namedPaths(set);
  const depth = paths.reduce((most, path) => Math.max(most, /^(?:\.\.\/)*/.exec(path)![0].length / 3), 0);
  // The names of the folders between the project and the baseline are not known, and do not matter.
  const between = '_/'.repeat(depth);
  const tree = memoryTree(Object.fromEntries(paths.map((path) => [join(between, path), ''])));
  const root = await inferRoot(tree, reportPaths);
  const { tree: folder, reportUnmatched, level, dialect } = set.setup;
  if (root === null || join(root, between) === set.setup.root) return set;
  return {
    ...set,
    setup: { ...setupWithoutConfig({ root: join(root, between), tree: folder }), reportUnmatched, level, dialect },
  };
}
