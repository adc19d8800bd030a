import { merge, type MergeRules, override } from '../../config/merge.ts';
import type { ConfigArray, ConfigNode } from '../../config/model.ts';
import { arrayAt, childrenOf, emptyRoot, entryOf, nestUnder, nodeAt, withChild } from '../../config/nodes.ts';
import { dottedPath } from '../../config/references/rules.ts';
import type { Span } from '../../files/source.ts';
import { isNull } from '../../php/values.ts';
import type { Key, Node, UnknownNode } from '../../tree/node.ts';
import { inOwnLayers, withUnknownValues } from '../program/origins.ts';

/** `Hash::merge()`: an item is appended unless it meets null, or both are arrays and the lower one has content. */
const HASH_MERGE: MergeRules = {
  lists: 'append-taken',
  mergesItems: (lower, upper) => isNull(lower) || (childrenOf(lower).length > 0 && upper.kind === 'array'),
};

/** The values of CakePHP's `Configure` class while the bootstrap file runs. */
export class Configure {
  root: ConfigArray = emptyRoot();
  /** The keys that were handed to their components. The code no longer sees them, but they are still shown. */
  readonly consumed = new Set<string>();

  /** `doubt` is given where the call may not happen. */
  load(written: ConfigArray, merges: boolean, doubt?: UnknownNode): void {
    const values = doubt ? withUnknownValues(written, doubt) : written;
    for (const { key, value } of childrenOf(values)) {
      const isDotted = String(key).includes('.');
      if (isDotted || !merges) this.#insert(dottedPath(String(key)), value);
      else this.root = this.#merged(nestUnder([key], value));
    }
  }

  #merged(values: ConfigNode): ConfigArray {
    const merged = merge(this.root, values, HASH_MERGE);
    return merged.kind === 'array' ? merged : this.root;
  }

  write(key: string, node: Node, doubt?: UnknownNode): void {
    const value = inOwnLayers(node);
    const path = dottedPath(key);
    const old = nodeAt(this.root, ...path);
    if (!doubt) this.#insert(path, value);
    else this.#insert(path, old?.kind === 'array' ? inOwnLayers(doubt) : withUnknownValues(value, doubt));
  }

  #insert(path: Key[], value: ConfigNode): void {
    const insertInto = (parent: ConfigNode | undefined, [key, ...rest]: Key[]): ConfigNode => {
      if (key === undefined) return parent ? override(parent, value) : value;
      if (parent?.kind === 'array') return withChild(parent, key, insertInto(nodeAt(parent, key), rest));
      const nested = nestUnder([key, ...rest], value);
      return parent ? override(parent, nested) : nested;
    };
    const root = insertInto(this.root, path);
    if (root.kind === 'array') this.root = root;
    this.consumed.delete(path.join('.'));
  }

  delete(key: string): void {
    const without = (parent: ConfigArray, [first = '', ...rest]: Key[]): ConfigArray => {
      const child = nodeAt(parent, first);
      if (rest.length === 0) return withChild(parent, first, undefined);
      return child?.kind === 'array' ? withChild(parent, first, without(child, rest)) : parent;
    };
    this.root = without(this.root, dottedPath(key));
  }

  /** The value as the code sees it; undefined if there is none, or it is null. */
  read(key: string, at: Span): Node | undefined {
    if ([...this.consumed].some((gone) => `${key}.`.startsWith(`${gone}.`))) return undefined;
    const path = dottedPath(key);
    let found: ConfigNode | undefined = this.root;
    for (const each of path) if (found?.kind !== 'unknown') found = nodeAt(found, each);
    if (!found || isNull(found)) return undefined;
    const via = [{ kind: 'reference' as const, name: key, span: found, path }, ...(found.via ?? [])];
    return { ...withoutHistory(found), source: at.source, start: at.start, end: at.end, via };
  }
}

function withoutHistory(node: ConfigNode): ConfigNode {
  const bare = { ...node, history: undefined };
  if (node.kind !== 'array') return bare;
  return arrayAt(
    bare,
    node.entries.map(({ key, value }) => entryOf(key, withoutHistory(value))),
  );
}
