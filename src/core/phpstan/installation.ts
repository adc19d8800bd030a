import * as v from 'valibot';
import { memoize, readCachedSource } from '../config/source-cache.ts';
import type { FileTree } from '../files/file-tree.ts';
import { dirname, join, resolve } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { type Series, TABLE_VERSION } from './table/table.ts';

const optional = <T extends v.GenericSchema>(schema: T) => v.fallback(v.optional(schema), undefined);
const Names = optional(v.array(v.string()));
const Constraints = optional(v.record(v.string(), v.string()));

const Packages = optional(
  v.array(
    v.object({
      name: v.string(),
      version: optional(v.string()),
      extra: optional(v.object({ phpstan: optional(v.object({ includes: Names })) })),
    }),
  ),
);

/** The fields of composer.json and composer.lock that tell about PHPStan. */
const ComposerFile = v.object({
  packages: Packages,
  'packages-dev': Packages,
  require: Constraints,
  'require-dev': Constraints,
  config: optional(v.object({ 'vendor-dir': optional(v.string()) })),
  extra: optional(v.object({ 'phpstan/extension-installer': optional(v.object({ ignore: Names })) })),
});
type ComposerFile = v.InferOutput<typeof ComposerFile>;

/** The PHPStan that would read the config, as far as Composer's files tell. */
export interface Installation {
  /** The absolute path of Composer's vendor folder. */
  vendor: string;
  rootDir: string;
  /** As composer.lock names it; null if it does not. */
  version: string | null;
  series: Series;
  /** False for a release whose parameters may differ from those of our tables. */
  isKnownRelease: boolean;
  /** Each package with the config files that it hands to the extension installer; null where only its name is known. */
  packages: Map<string, string[] | null>;
}

export async function readInstallation({ tree, root }: Project, entry: string | null): Promise<Installation> {
  const home = await findHome(tree, dirname(entry ?? ''));
  const [manifest, lock] = await Promise.all([
    readComposer(tree, join(home, 'composer.json')),
    readComposer(tree, join(home, 'composer.lock')),
  ]);
  const locked = packagesOf(lock);
  const required = { ...manifest.require, ...manifest['require-dev'] };
  const packages: Installation['packages'] = new Map(
    locked.length > 0
      ? locked.map(({ name, extra }) => [name, extra?.phpstan?.includes ?? []])
      : Object.keys(required).map((name) => [name, null]),
  );
  for (const name of manifest.extra?.['phpstan/extension-installer']?.ignore ?? []) packages.delete(name);
  const vendor = resolve(join(root, home), manifest.config?.['vendor-dir'] ?? 'vendor');
  const version = locked.find(({ name }) => name === 'phpstan/phpstan')?.version?.replace(/^v/, '') ?? null;
  const major = newestAllowedMajor(required);
  const series = version === null ? (major < 2 ? '1.12' : '2.1') : seriesOf(version);
  const isKnownRelease = series === '2.1' || (series === '1.12' && (version?.startsWith('1.12.') ?? major === 1));
  return { vendor, rootDir: join(vendor, 'phpstan/phpstan'), version, series, isKnownRelease, packages };
}

export function compareVersions(a: string, b: string): number {
  return a.localeCompare(b, 'en', { numeric: true });
}

/** A branch such as `2.1.x-dev` sorts after every release of its line, and `dev-main` after all. */
function seriesOf(version: string): Series {
  if (/^[01]\./.test(version)) return '1.12';
  return compareVersions(version, TABLE_VERSION) > 0 ? 'newer' : '2.1';
}

/** Packages whose major version tells PHPStan's, each with how far it is ahead. */
const COMPANIONS: [RegExp, number][] = [
  [/^phpstan\/phpstan(?:-(?:deprecation-rules|doctrine|phpunit|strict-rules|symfony))?$/, 0],
  [/^(?:larastan|nunomaduro)\/larastan$/, 1],
];

/** What `composer install` would choose with no lock file. A constraint with no upper end allows any. */
function newestAllowedMajor(required: Record<string, string>): number {
  const limits = Object.entries(required).flatMap(([name, constraint]) => {
    const ahead = COMPANIONS.find(([pattern]) => pattern.test(name))?.[1];
    const majors = constraint.split(/\s*\|+\s*/).map((range) => /^[\^~]?v?(\d+)(?:\.[\d.*x]+)?$/.exec(range)?.[1]);
    return ahead === undefined ? [] : Math.max(...majors.map((major) => Number(major ?? Infinity))) - ahead;
  });
  return Math.min(...limits);
}

/** Where projects install their tools apart from their own dependencies. */
const TOOL_FOLDERS = ['tools', '.tools', 'dev-tools', 'vendor-bin'].flatMap((folder) => [
  `${folder}/phpstan`,
  `${folder}/.phpstan`,
  folder,
]);

/** The nearest folder, from the entry's upwards, that has installed PHPStan; else the one that asks for it. */
async function findHome(tree: FileTree, start: string): Promise<string> {
  for (let folder = start; folder !== '' && folder !== dirname(folder); folder = dirname(folder)) {
    if (await locksPhpstan(tree, folder)) return folder;
  }
  for (const folder of ['', ...TOOL_FOLDERS]) {
    const manifest = await readComposer(tree, join(folder, 'composer.json'));
    const names = Object.keys({ ...manifest.require, ...manifest['require-dev'] });
    const asks = names.some((name) => COMPANIONS.some(([pattern]) => pattern.test(name)));
    if (asks || (await locksPhpstan(tree, folder))) return folder;
  }
  return '';
}

async function locksPhpstan(tree: FileTree, folder: string): Promise<boolean> {
  const lock = await readComposer(tree, join(folder, 'composer.lock'));
  return packagesOf(lock).some(({ name }) => name === 'phpstan/phpstan');
}

function packagesOf(lock: ComposerFile): NonNullable<ComposerFile['packages']> {
  return [...(lock.packages ?? []), ...(lock['packages-dev'] ?? [])];
}

const parsed = memoize<ComposerFile>();

/** A file that is absent or broken tells nothing, and PHPStan runs without it. */
async function readComposer(tree: FileTree, path: string): Promise<ComposerFile> {
  const file = await readCachedSource(tree, path);
  if (!file) return {};
  return parsed(file, '', () => {
    try {
      return v.parse(ComposerFile, JSON.parse(file.source.text));
    } catch {
      return {};
    }
  });
}
