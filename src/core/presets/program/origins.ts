/** Values that PHP code gathers from many files. Each belongs to the layer of the file where it is written. */
import { override } from '../../config/merge.ts';
import type { ConfigArray, ConfigEntry, ConfigNode, Provenance } from '../../config/model.ts';
import { entryOf, provenanceOf } from '../../config/nodes.ts';
import type { Source } from '../../files/source.ts';
import type { ArrayNode, Entry, Node, UnknownNode } from '../../tree/node.ts';

type Merged = Node & Partial<Provenance>;

/** Makes an evaluated value fit for merging. What has been merged before keeps its history. */
export function inOwnLayers(node: ArrayNode, keyStart?: number, keyEnd?: number): ConfigArray;
export function inOwnLayers(node: Node, keyStart?: number, keyEnd?: number): ConfigNode;
export function inOwnLayers(node: Merged, keyStart = node.start, keyEnd = keyStart): ConfigNode {
  const place = { layer: node.source.path, keyStart, keyEnd };
  if (node.kind === 'array')
    return { ...node, ...place, entries: node.entries.map((entry) => placeEntry(node, entry)) };
  // A value that was copied to another key must not bring along what happened to the first.
  const hasStayed = node.history?.some(({ value }) => value.source === node.source && value.start === node.start);
  return { ...node, ...place, history: hasStayed ? node.history : undefined };
}

function placeEntry(parent: ArrayNode, entry: Entry): ConfigEntry {
  const value: Merged = entry.value;
  const wasMerged = value.layer === value.source.path && value.keyStart === entry.start;
  const hasKeyInOwnFile = value.source === parent.source || wasMerged;
  return { ...entry, value: hasKeyInOwnFile ? inOwnLayers(value, entry.start, entry.keyEnd) : inOwnLayers(value) };
}

/** `after`, where each value that code has changed remembers what it was `before`. */
export function withChanges(before: ConfigNode, after: ConfigNode): ConfigNode {
  if (before.kind !== 'array' || after.kind !== 'array') {
    const isSame = before.kind === after.kind && before.source === after.source && before.start === after.start;
    return isSame ? before : override(before, after);
  }
  const earlier = new Map(before.entries.map(({ key, value }) => [key, value]));
  const entries = after.entries.map((entry) => {
    const old = earlier.get(entry.key);
    return old ? { ...entry, ...entryOf(entry.key, withChanges(old, entry.value)) } : entry;
  });
  return { ...after, entries };
}

/** What a file gives that may or may not be loaded: its keys, with no value known. */
export function withUnknownValues(node: ConfigNode, { reason, via }: UnknownNode): ConfigNode {
  if (node.kind !== 'array') return { ...provenanceOf(node), kind: 'unknown', reason, ...(via && { via }) };
  const cause: UnknownNode = { source: node.source, start: node.start, end: node.end, kind: 'unknown', reason, via };
  return {
    ...node,
    entries: node.entries.map((entry) => ({ ...entry, value: withUnknownValues(entry.value, cause) })),
  };
}

/** The files in which the values below `node` are written, those that lost included. */
export function sourcesBelow(node: ConfigNode, found = new Set<Source>(), seen = new Set<ConfigNode>()): Set<Source> {
  if (seen.has(node) || node.kind !== 'array') return found;
  seen.add(node);
  for (const { value } of node.entries) {
    for (const each of [value, ...(value.history ?? []).map((touch) => touch.value)]) {
      found.add(each.source);
      sourcesBelow(each, found, seen);
    }
  }
  return found;
}
