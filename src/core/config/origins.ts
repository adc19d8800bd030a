import { textOf } from '../files/source.ts';
import { type Key, stringOf } from '../tree/node.ts';
import { type Json, toJson } from '../tree/to-json.ts';
import type { ConfigNode } from './model.ts';
import { type Place, placeOf } from './nodes.ts';

export interface Origin extends Place {
  path: Key[];
  via: Place[];
  overrides: (Place & { value: Json })[];
}

/** Where each leaf came from. An empty array counts as a leaf. */
export function listOrigins(node: ConfigNode, path: Key[] = [], origins: Origin[] = []): Origin[] {
  if (node.kind === 'array' && (node.entries.length > 0 || path.length === 0)) {
    for (const { key, value } of node.entries) listOrigins(value, [...path, key], origins);
    return origins;
  }
  origins.push({
    path,
    ...placeOf(node),
    via: [...placeOfText(node), ...(node.via ?? []).flatMap(({ span }) => (span ? [placeOf(span)] : []))],
    overrides: (node.history ?? [])
      .filter((touch) => touch.lost)
      .map(({ value }) => ({ ...placeOf(value), value: toJson(value) })),
  });
  return origins;
}

/** Where a string's text starts, if that is on a later line than the value does, as in a heredoc or a block of YAML. */
function placeOfText(node: ConfigNode): Place[] {
  const firstLine = stringOf(node)?.split('\n', 1)[0];
  const written = textOf(node);
  const offset = firstLine && written.includes('\n') ? written.indexOf(firstLine) : -1;
  return offset > written.indexOf('\n') ? [placeOf({ ...node, start: node.start + offset })] : [];
}
