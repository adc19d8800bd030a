/**
 * Reads Composer's files: composer.json, composer.lock and installed.json.
 * A file that is absent or broken tells nothing, and a field of the wrong type costs only that field.
 */
import * as v from 'valibot';
import { cached } from '../../base/memo.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { join, resolve, within } from '../../files/paths.ts';
import { decodeText } from '../../files/text.ts';

/** Paths are relative to the file tree, unless composer.json gives an absolute one. */
export interface Composer {
  /** The folder that holds composer.json. */
  folder: string;
  /** `project`, `library` and so on; null if it is not given. */
  type: string | null;
  vendorDir: string;
  binDir: string;
  /** Version constraints by package name, which is in lower case. */
  require: Record<string, string>;
  requireDev: Record<string, string>;
  /** Each script with its commands. */
  scripts: Record<string, string[]>;
  /** Those of `autoload`, then those of `autoload-dev`. */
  autoload: Autoload;
  extra: Record<string, unknown>;
  /** The plugins that `config.allow-plugins` names and allows. */
  allowedPlugins: string[];
  /** `config.platform.php`, such as `8.2.0`. */
  platformPhp: string | null;
}

export interface Autoload {
  psr4: NamespaceFolder[];
  psr0: NamespaceFolder[];
  files: string[];
}

export interface NamespaceFolder {
  prefix: string;
  folder: string;
}

export interface ComposerPackage {
  name: string;
  /** Without a leading `v`. */
  version: string | null;
  extra: Record<string, unknown>;
  /** From a `path` repository, which Composer installs as a symbolic link if it can. */
  isFromPath: boolean;
  /** Where its classes are, once it is installed. */
  autoload: Autoload;
}

const Text = v.fallback(v.nullable(v.string()), null);
const Texts = v.fallback(
  v.union([
    v.array(v.string()),
    v.pipe(
      v.string(),
      v.transform((text) => [text]),
    ),
  ]),
  [],
);
const recordOf = <Value>(value: v.GenericSchema<unknown, Value>) => v.fallback(v.record(v.string(), value), {});
const Constraints = recordOf(v.fallback(v.string(), '*'));
const Fields = recordOf(v.unknown());

const AutoloadSection = v.object({ 'psr-4': recordOf(Texts), 'psr-0': recordOf(Texts), files: Texts });
const Config = v.object({ 'vendor-dir': Text, 'bin-dir': Text, platform: recordOf(Text), 'allow-plugins': Fields });
const Manifest = v.object({
  type: Text,
  require: Constraints,
  'require-dev': Constraints,
  scripts: recordOf(Texts),
  autoload: Fields,
  'autoload-dev': Fields,
  config: Fields,
  extra: Fields,
});

const Package = v.object({
  name: v.string(),
  version: Text,
  extra: Fields,
  dist: Fields,
  autoload: Fields,
  'install-path': Text,
});
const Packages = v.fallback(v.array(v.fallback(v.nullable(Package), null)), []);
const PackageLists = v.object({ packages: Packages, 'packages-dev': Packages });

/** What the composer.json in `folder` says, with Composer's defaults for the rest. */
export async function readComposer(tree: FileTree, folder = ''): Promise<Composer> {
  const manifest = v.parse(Manifest, v.parse(Fields, await readJson(tree, join(folder, 'composer.json'))));
  const config = v.parse(Config, manifest.config);
  const vendorDir = config['vendor-dir'] ?? 'vendor';
  const binDir = (config['bin-dir'] ?? '{$vendor-dir}/bin').replace('{$vendor-dir}', () => vendorDir);
  return {
    folder,
    type: manifest.type,
    vendorDir: resolve(folder, vendorDir),
    binDir: resolve(folder, binDir),
    require: withLowerCaseNames(manifest.require),
    requireDev: withLowerCaseNames(manifest['require-dev']),
    scripts: manifest.scripts,
    autoload: autoloadOf([manifest.autoload, manifest['autoload-dev']], folder),
    extra: manifest.extra,
    allowedPlugins: Object.keys(config['allow-plugins']).filter((name) => config['allow-plugins'][name] === true),
    platformPhp: config.platform['php'] ?? null,
  };
}

/** The packages of composer.lock, those for development included. */
export async function readLockedPackages(tree: FileTree, { folder, vendorDir }: Composer): Promise<ComposerPackage[]> {
  return packagesOf(await readJson(tree, join(folder, 'composer.lock')), vendorDir);
}

/** The packages that are in the vendor folder, which may lag behind the lock file. */
export async function readInstalledPackages(tree: FileTree, { vendorDir }: Composer): Promise<ComposerPackage[]> {
  const json = await readJson(tree, join(vendorDir, 'composer/installed.json'));
  // Composer 1 wrote the bare list.
  return packagesOf(Array.isArray(json) ? { packages: json } : json, vendorDir);
}

/** Whether a file belongs to an installed package: it lies in `vendor-dir`, or in any folder named `vendor`. */
export function isInPackage(path: string, { vendorDir }: Composer, root: string): boolean {
  if (/(?:^|\/)vendor\//.test(path)) return true;
  const vendor = resolve(root, vendorDir);
  // A vendor folder that holds the project itself says nothing about a file.
  return within(vendor, root) === null && within(vendor, resolve(root, path)) !== null;
}

function withLowerCaseNames(constraints: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(constraints).map(([name, constraint]) => [name.toLowerCase(), constraint]));
}

function autoloadOf(written: Record<string, unknown>[], base: string): Autoload {
  const sections = written.map((section) => v.parse(AutoloadSection, section));
  const foldersOf = (standard: 'psr-4' | 'psr-0'): NamespaceFolder[] =>
    sections
      .flatMap((section) => Object.entries(section[standard]))
      .flatMap(([prefix, folders]) => folders.map((folder) => ({ prefix, folder: join(base, folder) })));
  const files = sections.flatMap((section) => section.files).map((file) => join(base, file));
  return { psr4: foldersOf('psr-4'), psr0: foldersOf('psr-0'), files };
}

function packagesOf(json: unknown, vendorDir: string): ComposerPackage[] {
  const lists = v.parse(PackageLists, v.parse(Fields, json));
  return [...lists.packages, ...lists['packages-dev']]
    .filter((each) => each !== null)
    .map(({ name, version, extra, dist, autoload, 'install-path': path }) => ({
      name,
      version: version?.replace(/^v(?=\d)/, '') ?? null,
      extra,
      isFromPath: dist['type'] === 'path',
      autoload: autoloadOf([autoload], join(vendorDir, 'composer', path ?? `../${name}`)),
    }));
}

/** A lock file is large and is asked for on each keystroke in a config file, so the same bytes are parsed once. */
const parseJson = cached((bytes: Uint8Array): unknown => {
  try {
    return JSON.parse(decodeText(bytes).text);
  } catch {
    return null;
  }
});

async function readJson(tree: FileTree, path: string): Promise<unknown> {
  const bytes = await readIfPossible(tree, path);
  return bytes && parseJson(bytes, undefined);
}

/** Null also for a file that cannot be read: `vendor-dir` may lie outside the folder that was opened. */
export function readIfPossible(tree: FileTree, path: string): Promise<Uint8Array | null> {
  return tree.read(path).catch(() => null);
}
