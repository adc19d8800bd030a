import type { Span } from '../../files/source.ts';
import type { Key, Node, Via } from '../../formats/node.ts';
import type { KeyPath } from '../key-path.ts';
import type { Provenance, Resolution } from '../model.ts';

/** A string or number that might be a secret: a key's value, now or in its history, or a variable's. */
export interface Leaf {
  path: KeyPath;
  text: string;
  span: Span | null;
  via?: readonly Via[] | undefined;
}

/** Null for what cannot be a secret. */
export function leafText(node: Node): string | null {
  return node.kind !== 'scalar' || node.type === 'bool' || node.type === 'null' ? null : String(node.value);
}

/** `visit` must copy `leaf.path` to keep it. */
export function forEachLeaf({ root, layers, variables }: Resolution, visit: (leaf: Leaf) => void): void {
  // A layer, a history and the result share most of their arrays.
  const seen = new Set<Node>();
  const path: Key[] = [];
  function walk(node: Node & Partial<Provenance>): void {
    if (node.kind === 'array') {
      if (seen.has(node)) return;
      seen.add(node);
      for (const { key, value } of node.entries) {
        path.push(key);
        walk(value);
        path.pop();
      }
    } else if (node.kind === 'entity') walk(node.arguments);
    else {
      const text = leafText(node);
      if (text) visit({ path, text, span: node, via: node.via });
    }
    if (node.history) for (const { value } of node.history) if (value !== node) walk(value);
  }
  walk(root);
  for (const layer of layers) if (layer.root) walk(layer.root);
  for (const { name, definitions } of variables?.variables ?? []) {
    for (const { value, span } of definitions) if (value) visit({ path: [name], text: value, span });
  }
}
