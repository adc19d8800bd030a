import { merge } from '../../config/merge.ts';
import type { ConfigArray, ConfigNode } from '../../config/model.ts';
import { nestUnder, nodeAt, placeOf, withChild } from '../../config/nodes.ts';
import { dottedPath } from '../../config/references/rules.ts';
import type { Key } from '../../tree/node.ts';
import type { Loader } from '../common/loader.ts';
import { laravelHost, type Repository, setInRepository } from './helpers.ts';
import { findPackageConfigs } from './providers.ts';

/** Lays each provider's config file under what the project has at its key. */
export async function loadPackageDefaults(loader: Loader, repository: Repository): Promise<void> {
  const host = await laravelHost(loader, repository, { hasBooted: true });
  const configs = await findPackageConfigs(loader, host, nodeAt(repository.root, 'app', 'providers'));
  for (const { file, key, isRecursive, call } of configs) {
    if (loader.layers.some((layer) => layer.file === file) || (await loader.tree.kind(file)) !== 'file') continue;
    const { layer, root } = await loader.loadQuietly(file, { host });
    // Defaults rank below every other file, although they are read last.
    loader.layers.pop();
    loader.layers.splice(0, 0, layer);
    const path = dottedPath(key);
    const own = nodeAt(repository.root, ...path);
    if (root?.kind !== 'array' || (own && own.kind !== 'array')) {
      loader.cannotTell(layer, 'It does not give an array that can be merged.');
      continue;
    }
    const at = placeOf(call);
    layer.note = `Defaults, which ${at.file}:${at.line} lays under ${key}.`;
    layer.root = nestUnder(path, root);
    // The merged value has the project's own in its history already.
    if (own) repository.root = without(repository.root, path);
    setInRepository(repository, path, own ? overDefaults(root, own, isRecursive) : root);
  }
}

function without(array: ConfigArray, [key = '', ...rest]: Key[]): ConfigArray {
  const child = nodeAt(array, key);
  return withChild(array, key, rest.length > 0 && child?.kind === 'array' ? without(child, rest) : undefined);
}

function overDefaults(defaults: ConfigNode, own: ConfigNode, isRecursive: boolean): ConfigNode {
  return merge(defaults, own, isRecursive ? { lists: 'by-index' } : { lists: 'append-all', replaceAtDepth: 1 });
}
