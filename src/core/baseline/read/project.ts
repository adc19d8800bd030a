import { fileProblem } from '../../base/problem.ts';
import type { Resolution } from '../../config/model.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { inferRoot } from '../../files/infer-root.ts';
import { memoryTree } from '../../files/memory-tree.ts';
import { extension, isAbsolute, join, relative, resolve, within } from '../../files/paths.ts';
import type { Project } from '../../files/project.ts';
import { hasWildcard } from '../../php/fnmatch.ts';
import { discoverEntry } from '../../phpstan/entries.ts';
import { ignoreSettings } from '../../phpstan/ignores.ts';
import { compilePathPattern } from '../../phpstan/path-pattern.ts';
import { resolveConfig } from '../../presets/resolve.ts';
import { childAt, entriesOf, type Node, stringOf, toKey } from '../../tree/node.ts';
import { isRelative, projectPath } from '../entry-paths.ts';
import { pathsOf } from '../entry.ts';
import { setupWithoutConfig, type BaselineSet, type PhpstanSetup } from '../set.ts';
import { loadSet } from './load.ts';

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
    ...project,
    reportUnmatched: ignoreSettings(resolution).reportUnmatched,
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

/** A browser cannot see past the folder, so a miss out there proves nothing. */
function kindFinder({ tree, root }: Project): PhpstanSetup['kindOf'] {
  const asked = new Map<string, ReturnType<PhpstanSetup['kindOf']>>();
  const ask = async (path: string): ReturnType<PhpstanSetup['kindOf']> => {
    if (!isAbsolute(path)) return null;
    return (
      (await tree.kind(relative(root, path)).catch(() => undefined)) ?? (within(root, path) === null ? undefined : null)
    );
  };
  return (path) => asked.get(path) ?? asked.set(path, ask(path)).get(path)!;
}

/** A folder's config with all that it includes. Failing a baseline among those, the one that lies in the folder. */
export async function loadProject(project: Project, chosenEntry?: string): Promise<BaselineSet> {
  const entry = chosenEntry ?? (await discoverEntry(project.tree));
  if (entry === null)
    return withFolder(await loadSet(project.tree, await strayBaselines(project.tree), project), project);

  const resolution = await resolveConfig(project, { preset: 'phpstan', entry });
  const layers = resolution.layers.filter(
    ({ file, state }) => file !== null && state !== 'missing' && state !== 'skipped',
  );
  const outermost = layers.filter(({ includedBy }) => !layers.some(({ id }) => id === includedBy?.layer));
  const paths = [...outermost, ...layers].map(({ file }) => file!).concat(entry);
  let set = await loadSet(project.tree, paths, project);
  const isBaseline = (file: BaselineSet['files'][number]): boolean => file.role === 'baseline' && file.path !== entry;
  const strays = set.files.some(isBaseline)
    ? []
    : (await strayBaselines(project.tree)).filter((path) => !set.saved.has(path));
  if (strays.length > 0) {
    set = await loadSet(project.tree, [...strays, ...paths], project);
    set.problems.push(fileProblem(strays[0]!, `${entry} does not include this baseline.`, 'note'));
  }

  // `ignoreErrors!:` discards the entries of all files before it.
  const firstInForce = set.files.findLastIndex(({ root }) => childAt(root, 'parameters', 'ignoreErrors!'));
  const files = set.files.map((file, index) => ({
    ...file,
    items: index < firstInForce ? [] : file.items,
    role: index < firstInForce ? ('package' as const) : file.path === entry ? ('config' as const) : file.role,
  }));
  return withFolder({ ...set, files, setup: setupOf(project, resolution) }, project);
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
  const { tree: folder, reportUnmatched } = set.setup;
  if (root === null || join(root, between) === set.setup.root) return set;
  return { ...set, setup: { ...setupWithoutConfig({ root: join(root, between), tree: folder }), reportUnmatched } };
}
