import { LIMITS } from '../../base/limits.ts';
import { merge, type MergeRules } from '../../config/merge.ts';
import type { ConfigEntry, ConfigNode, Layer } from '../../config/model.ts';
import { entryOf, nestUnder, nodeAt, withChild } from '../../config/nodes.ts';
import { dirname, isAbsolute, join, within } from '../../files/paths.ts';
import { TOO_DEEP } from '../../tree/build.ts';
import { type Key, stringOf } from '../../tree/node.ts';
import { globFiles, isGlob } from '../common/glob.ts';
import type { Loader } from '../common/loader.ts';

export const RULES: MergeRules = { lists: 'replace' };

/** Follows `{"@import": …}` and `"@include(…)"`. */
export class Importer {
  readonly #loader: Loader;
  readonly #trail: string[] = [];

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  /** The file's tree with its imports in place. `path` is where it is mounted. */
  async load(file: string, path: Key[] = [], includedBy?: Layer['includedBy']): Promise<ConfigNode | null> {
    const { layers } = this.#loader;
    const { layer, root } = await this.#loader.load(file, { includedBy });
    if (!root) return null;
    layer.root = nestUnder(path, root.kind === 'array' ? withChild(root, '@import', undefined) : root);
    this.#trail.push(file);
    const tree = await this.#expand(root, path, layer);
    this.#trail.pop();
    layers.push(...layers.splice(layers.indexOf(layer), 1));
    return tree;
  }

  async #expand(node: ConfigNode, path: Key[], layer: Layer): Promise<ConfigNode> {
    const included = /^@include\((.+)\)$/.exec(stringOf(node) ?? '')?.[1];
    if (included !== undefined) return (await this.#follow(included.trim(), node, path, layer)) ?? node;
    if (node.kind !== 'array') return node;
    const imports = nodeAt(node, '@import');
    let imported: ConfigNode | undefined;
    for (const source of imports?.kind === 'array'
      ? imports.entries.map(({ value }) => value)
      : imports
        ? [imports]
        : []) {
      const tree = await this.#follow(stringOf(source), source, path, layer);
      if (tree) imported = merge(imported, tree, RULES);
    }
    const entries: ConfigEntry[] = [];
    for (const { key, value } of node.entries) {
      if (key !== '@import') entries.push(entryOf(key, await this.#expand(value, [...path, key], layer)));
    }
    return imported && entries.length === 0 ? imported : merge(imported, { ...node, entries }, RULES);
  }

  async #follow(
    written: string | undefined,
    at: ConfigNode,
    path: Key[],
    from: Layer,
  ): Promise<ConfigNode | undefined> {
    const loader = this.#loader;
    const files = written === undefined ? [] : await this.#locate(written, from.file!);
    if (files.length === 0 && !isGlob(written ?? '')) loader.report(at, `There is no file ${written ?? 'named here'}.`);
    let merged: ConfigNode | undefined;
    for (const file of files) {
      const refusal = loader.refusalToImport(file, this.#trail) ?? (path.length > LIMITS.nesting ? TOO_DEEP : null);
      if (refusal) loader.report(at, refusal);
      const tree = refusal ? null : await this.load(file, path, { layer: from.id, span: at });
      if (tree) merged = merge(merged, tree, RULES);
    }
    return merged;
  }

  /** The page shows paths both from the importing file and from the project's root. */
  async #locate(written: string, from: string): Promise<string[]> {
    const { tree, project } = this.#loader;
    const paths = isAbsolute(written) ? [within(project.root, written)] : [join(dirname(from), written), join(written)];
    for (const path of paths.filter((each) => each !== null)) {
      const files = isGlob(path) ? (await globFiles(tree, path)).filter((file) => file !== from) : [path];
      if (files.length > 0 && (await tree.kind(files[0]!)) === 'file') return files;
    }
    return [];
  }
}
