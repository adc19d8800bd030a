import type { Node, Via } from '../../tree/node.ts';
import type { ConfigEntry, ConfigNode } from '../model.ts';
import { entryOf, placeScalar } from '../nodes.ts';

interface Extent {
  size: number;
  depth: number;
}

const extents = new WeakMap<Node, Extent>();

/** How many nodes a value has, and how deep they nest. */
export function measure(node: Node): Extent {
  if (node.kind !== 'array') return { size: 1, depth: 0 };
  if (!extents.has(node)) {
    const extent = { size: 1, depth: 1 };
    for (const { size, depth } of node.entries.map(({ value }) => measure(value))) {
      extent.size += size;
      extent.depth = Math.max(extent.depth, depth + 1);
    }
    extents.set(node, extent);
  }
  return extents.get(node)!;
}

/**
 * `value` as it stands in the place of the reference `from`: every part of it has its origin there, and links to where
 * it was written. An array is filled when it is first read, so references that multiply are refused before they cost.
 */
export function copyInPlaceOf(from: ConfigNode, value: Node, chain: Via[], link: Via | undefined): ConfigNode {
  const { source, start, end, layer, keyStart, keyEnd } = from;
  const via = distinct(chain);
  if (value.kind === 'scalar') return Object.assign(placeScalar(value, from), { via });
  const place = { source, start, end, layer, keyStart, keyEnd, via };
  if (value.kind !== 'array') return { ...value, ...place, history: undefined };
  let entries: ConfigEntry[] | undefined;
  const copy: ConfigNode = {
    ...place,
    kind: 'array',
    get entries() {
      return (entries ??= value.entries.map(({ key, value: child }) => {
        if (!link?.path) return entryOf(key, copyInPlaceOf(from, child, via, undefined));
        const childLink: Via = {
          kind: 'reference',
          name: `${link.name}.${key}`,
          span: child,
          path: [...link.path, key],
        };
        return entryOf(key, copyInPlaceOf(from, child, [childLink, ...(child.via ?? [])], childLink));
      }));
    },
  };
  extents.set(copy, measure(value));
  return copy;
}

/** A longer chain tells nobody anything, and chains that double at each step would fill the memory. */
const MAX_CHAIN = 1000;

export function distinct(via: Via[]): Via[] {
  return via.length < 2 ? via : [...new Set(via)].slice(0, MAX_CHAIN);
}
