import * as v from 'valibot';
import type { FileTree } from '../../../files/file-tree.ts';
import { dirname, join, resolve } from '../../../files/paths.ts';
import type { Project } from '../../../files/project.ts';
import { memoize, readCachedSource } from '../../source-cache.ts';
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
  const onlyVersion1 = /^[\^~]?1\.[\d.*x]*$/.test(required['phpstan/phpstan'] ?? '');
  const series = version === null ? (onlyVersion1 ? '1.12' : '2.1') : seriesOf(version);
  const isKnownRelease = series === '2.1' || (series === '1.12' && (version?.startsWith('1.12.') ?? true));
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

/** The nearest folder, from the entry's upwards, that has installed PHPStan; else the project itself. */
async function findHome(tree: FileTree, start: string): Promise<string> {
  for (let folder = start; folder !== '' && folder !== dirname(folder); folder = dirname(folder)) {
    const lock = await readComposer(tree, join(folder, 'composer.lock'));
    if (packagesOf(lock).some(({ name }) => name === 'phpstan/phpstan')) return folder;
  }
  return '';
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
