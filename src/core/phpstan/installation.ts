import * as v from 'valibot';
import type { FileTree } from '../files/file-tree.ts';
import { dirname, join, resolve } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { type Composer, readComposer, readLockedPackages } from '../php/project/composer.ts';
import { type Series, TABLE_VERSION } from './table/table.ts';

/** What a package's `extra` hands to the extension installer, and what the project's tells it to leave out. */
const Includes = v.object({ phpstan: v.object({ includes: v.array(v.string()) }) });
const Ignored = v.object({ 'phpstan/extension-installer': v.object({ ignore: v.array(v.string()) }) });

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
  const composer = await findComposer(tree, dirname(entry ?? ''));
  const locked = await readLockedPackages(tree, composer);
  const required = { ...composer.require, ...composer.requireDev };
  const packages: Installation['packages'] = new Map(
    locked.length > 0
      ? locked.map(({ name, extra }) => [name, v.is(Includes, extra) ? extra.phpstan.includes : []])
      : Object.keys(required).map((name) => [name, null]),
  );
  const ignored = v.is(Ignored, composer.extra) ? composer.extra['phpstan/extension-installer'].ignore : [];
  for (const name of ignored) packages.delete(name);
  const vendor = resolve(root, composer.vendorDir);
  const version = locked.find(({ name }) => name === 'phpstan/phpstan')?.version ?? null;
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

/** The nearest Composer project, from the entry's folder upwards, that locks PHPStan; else the one that asks for it. */
async function findComposer(tree: FileTree, start: string): Promise<Composer> {
  for (let folder = start; folder !== '' && folder !== dirname(folder); folder = dirname(folder)) {
    const composer = await readComposer(tree, folder);
    if (await locksPhpstan(tree, composer)) return composer;
  }
  for (const folder of ['', ...TOOL_FOLDERS]) {
    const composer = await readComposer(tree, folder);
    const names = Object.keys({ ...composer.require, ...composer.requireDev });
    const asks = names.some((name) => COMPANIONS.some(([pattern]) => pattern.test(name)));
    if (asks || (await locksPhpstan(tree, composer))) return composer;
  }
  return readComposer(tree);
}

async function locksPhpstan(tree: FileTree, composer: Composer): Promise<boolean> {
  return (await readLockedPackages(tree, composer)).some(({ name }) => name === 'phpstan/phpstan');
}
