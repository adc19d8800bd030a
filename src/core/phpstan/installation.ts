import * as v from 'valibot';
import type { FileTree } from '../files/file-tree.ts';
import { dirname, join, resolve } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { decodeText } from '../files/text.ts';
import {
  type Composer,
  type ComposerPackage,
  readComposer,
  readIfPossible,
  readInstalledPackages,
  readLockedPackages,
} from '../php/project/composer.ts';
import { asksForPhpstan, newestAllowed, pinnedVersion } from './constraints.ts';
import { type Series, TABLE_VERSION } from './table/table.ts';

export const FIRST_WITH_RAW_MESSAGE = '2.1.24';
export const INSTALLER = 'phpstan/extension-installer';

/** What a package's `extra` hands to the extension installer, and what the project's tells it to leave out. */
const Includes = v.object({ phpstan: v.object({ includes: v.array(v.string()) }) });
const Ignored = v.object({ [INSTALLER]: v.object({ ignore: v.array(v.string()) }) });

/** The PHPStan that would read the config, as far as the project's files tell. */
export interface Installation {
  /** The absolute path of Composer's vendor folder. */
  vendor: string;
  rootDir: string;
  /** Null if no file names one. */
  version: string | null;
  /** The file that names the version, or the range that `series` is taken from. */
  toldBy: string | null;
  /** True if the project has a composer.json, and yet nothing tells which PHPStan it uses. */
  isFromElsewhere: boolean;
  series: Series;
  /** False for a release whose parameters may differ from those of our tables. */
  isKnownRelease: boolean;
  /** Each package with the config files that it hands to the extension installer; null where only its name is known. */
  packages: Map<string, string[] | null>;
}

export async function readInstallation({ tree, root }: Project, entry: string | null): Promise<Installation> {
  const composer = await findComposer(tree, dirname(entry ?? ''));
  const required = { ...composer.require, ...composer.requireDev };
  const named = await findVersion(tree, composer);
  const isAsked = asksForPhpstan(required);
  const { major, minor } = newestAllowed(required);
  const series = named
    ? seriesOf(named.version)
    : isAsked
      ? seriesOf(`${Math.min(major, 2)}.${Math.min(minor, 99)}.999`)
      : '2.1';
  const isKnownRelease = named ? isInTables(named.version) : major > 0 && series !== 'late 2.1';
  const vendor = resolve(root, composer.vendorDir);
  return {
    vendor,
    rootDir: join(vendor, 'phpstan/phpstan'),
    version: named?.version ?? null,
    toldBy: named?.file ?? (isAsked ? join(composer.folder, 'composer.json') : null),
    isFromElsewhere: !named && !isAsked && Object.keys(required).length > 0,
    series,
    isKnownRelease,
    packages: await listPackages(tree, composer),
  };
}

async function listPackages(tree: FileTree, composer: Composer): Promise<Installation['packages']> {
  const locked = await readLockedPackages(tree, composer);
  // A plugin may be allowed because another package brings it.
  const names = [...Object.keys({ ...composer.require, ...composer.requireDev }), ...composer.allowedPlugins];
  const packages: Installation['packages'] = new Map(
    locked.length > 0
      ? locked.map(({ name, extra }) => [name, v.is(Includes, extra) ? extra.phpstan.includes : []])
      : names.map((name) => [name, null]),
  );
  for (const name of v.is(Ignored, composer.extra) ? composer.extra[INSTALLER].ignore : []) packages.delete(name);
  return packages;
}

export function compareVersions(a: string, b: string): number {
  return a.localeCompare(b, 'en', { numeric: true });
}

/** A branch such as `2.1.x-dev` sorts after every release of its line, and `dev-main` after all. */
function seriesOf(version: string): Series {
  if (/^[01]\./.test(version)) return '1.12';
  if (compareVersions(version, TABLE_VERSION) <= 0) return '2.1';
  return version.startsWith('2.1.') ? 'late 2.1' : version.startsWith('2.2.') ? '2.2' : '2.3';
}

function isInTables(version: string): boolean {
  return /^(?:1\.12|2\.[0-3])\./.test(version) && seriesOf(version) !== 'late 2.1';
}

interface NamedVersion {
  version: string;
  file: string;
}

/** What is installed beats the lock file, since that is what runs. */
async function findVersion(tree: FileTree, composer: Composer): Promise<NamedVersion | null> {
  const pinned = pinnedVersion({ ...composer.require, ...composer.requireDev });
  return (
    (await findComposerVersion(tree, composer)) ??
    (await findPhiveVersion(tree)) ??
    (pinned === null ? null : { version: pinned, file: join(composer.folder, 'composer.json') })
  );
}

async function findComposerVersion(tree: FileTree, composer: Composer): Promise<NamedVersion | null> {
  const among = (packages: ComposerPackage[], file: string) => {
    const version = packages.find(({ name }) => name === 'phpstan/phpstan')?.version;
    return version ? { version, file } : null;
  };
  return (
    among(await readInstalledPackages(tree, composer), join(composer.vendorDir, 'composer/installed.json')) ??
    among(await readLockedPackages(tree, composer), join(composer.folder, 'composer.lock'))
  );
}

async function findPhiveVersion(tree: FileTree): Promise<NamedVersion | null> {
  for (const file of ['.phive/phars.xml', 'phive.xml']) {
    const bytes = await readIfPossible(tree, file);
    const text = bytes ? decodeText(bytes).text.replace(/<!--[^]*?-->/g, '') : '';
    const phar = text.match(/<phar\b[^<]*/g)?.find((each) => /\bname=["'](?:phpstan\/)?phpstan["']/.test(each));
    const version = /\binstalled=["']v?(\d[\w.-]*)/.exec(phar ?? '')?.[1];
    if (version) return { version, file };
  }
  return null;
}

/** Where projects install their tools apart from their own dependencies, each in a folder of any name. */
const TOOL_FOLDERS = ['vendor-bin', 'tools', '.tools', 'dev-tools', 'build', '.build', '.ci', 'utils'];

async function listToolFolders(tree: FileTree): Promise<string[]> {
  const lists = await Promise.all(
    TOOL_FOLDERS.map(async (folder) => {
      const entries = await tree.list(folder);
      const names = entries?.filter(({ kind }) => kind === 'folder').map(({ name }) => name) ?? [];
      const ranked = names.toSorted().toSorted((a, b) => Number(/stan/i.test(b)) - Number(/stan/i.test(a)));
      return entries ? [...ranked.map((name) => join(folder, name)), folder] : [];
    }),
  );
  return lists.flat();
}

/**
 * The nearest Composer project, from the entry's folder upwards, that has PHPStan; else that of a tool folder.
 * One that asks for PHPStan beats one that has it only because another tool, such as Rector, needs it.
 */
async function findComposer(tree: FileTree, start: string): Promise<Composer> {
  const asks = (composer: Composer) => asksForPhpstan({ ...composer.require, ...composer.requireDev });
  for (let folder = start; folder !== '' && folder !== dirname(folder); folder = dirname(folder)) {
    const composer = await readComposer(tree, folder);
    if (await findComposerVersion(tree, composer)) return composer;
    if (asks(composer) && !(await findComposerVersion(tree, await readComposer(tree)))) return composer;
  }
  const top = await readComposer(tree);
  if (asks(top)) return top;
  const tools = await Promise.all((await listToolFolders(tree)).map((folder) => readComposer(tree, folder)));
  const asking = tools.find(asks);
  if (asking) return asking;
  for (const composer of [top, ...tools]) if (await findComposerVersion(tree, composer)) return composer;
  return top;
}
