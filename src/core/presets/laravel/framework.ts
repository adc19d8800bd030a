import { merge } from '../../config/merge.ts';
import type { ConfigNode } from '../../config/model.ts';
import { builtInLayer, childrenOf, inLayer, nestUnder } from '../../config/nodes.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { basename, join } from '../../files/paths.ts';
import { evaluatePhp } from '../../php/evaluate.ts';
import type { PhpHost } from '../../php/host.ts';
import { readComposer } from '../../php/project/composer.ts';
import { filesIn } from '../common/folders.ts';
import type { Loader } from '../common/loader.ts';
import { defaultConfigSource, DEFAULTS_LAYER, FIRST_MAJOR, isInTable, NEWEST_KNOWN } from './defaults.ts';
import { readLaravelVersion, versionNumber } from './version.ts';

/** Where Composer installs Laravel. */
export async function frameworkFolderOf(tree: FileTree): Promise<string> {
  return join((await readComposer(tree)).vendorDir, 'laravel/framework');
}

/** The groups whose members are merged; every other top-level key is replaced whole. */
const NAMED_GROUPS = new Set([
  'auth.guards',
  'auth.providers',
  'auth.passwords',
  'broadcasting.connections',
  'cache.stores',
  'database.connections',
  'filesystems.disks',
  'logging.channels',
  'mail.mailers',
  'queue.connections',
]);

/** The framework's own config files by name. Laravel 11 and later have them. */
export async function loadFrameworkFiles(loader: Loader, host: PhpHost): Promise<Map<string, ConfigNode>> {
  const { tree } = loader;
  const defaults = new Map<string, ConfigNode>();
  const bootstrap = await readCachedSource(tree, 'bootstrap/app.php');
  if (/^[^/#*\n]*->dontMergeFrameworkConfiguration\(/m.test(bootstrap?.source.text ?? '')) return defaults;
  const folder = await frameworkFolderOf(tree);
  if ((await tree.kind(folder)) === null) return loadTabledDefaults(loader, host);
  for (const file of await filesIn(tree, `${folder}/config`)) {
    const loaded = file.endsWith('.php') ? await loader.loadArray(file, { host }) : null;
    if (!loaded) continue;
    const name = basename(file).slice(0, -'.php'.length);
    const fields = { label: `framework ${name}.php`, note: "The framework's defaults." };
    Object.assign(loaded.layer, fields, { root: nestUnder([name], loaded.root) });
    defaults.set(name, loaded.root);
  }
  return defaults;
}

/** Without vendor/, the defaults come from our table, for the version that Composer's files name. */
async function loadTabledDefaults(loader: Loader, host: PhpHost): Promise<Map<string, ConfigNode>> {
  const version = await readLaravelVersion(loader.tree);
  const hasNone = version !== null && version.major < FIRST_MAJOR.config;
  const isTabled = version !== null && !hasNone && isInTable(version);
  const missing =
    hasNone || isTabled ? 'the defaults of packages' : 'the defaults of packages, and of Laravel 11 and later,';
  const sentences = [
    `${await frameworkFolderOf(loader.tree)} is not here, so ${missing} are not shown. Run composer install to see them.`,
  ];
  if (isTabled && (version.name.endsWith('x') || version.number > versionNumber(NEWEST_KNOWN)))
    sentences.push(`For Laravel ${version.name}, the defaults are those of its last release that Strata knows.`);
  loader.uncertain.push({ layer: null, message: sentences.join(' ') });
  if (!isTabled) return new Map();

  const source = defaultConfigSource(version.number);
  const { root } = await evaluatePhp(source, { ...loader.hostFor(source), ...host });
  const layer = builtInLayer(DEFAULTS_LAYER, `Laravel ${version.name} defaults`, root && inLayer(root, DEFAULTS_LAYER));
  loader.layers.push(layer);
  return new Map(childrenOf(layer.root).map(({ key, value }) => [String(key), value]));
}

export function overFramework(name: string, defaults: ConfigNode, own: ConfigNode): ConfigNode {
  return merge(defaults, own, {
    lists: 'append-all',
    replaceAtDepth: 2,
    decide: (_lower, _upper, path) =>
      path.length === 1 && !NAMED_GROUPS.has(`${name}.${path[0]}`) ? 'replace' : undefined,
  });
}
