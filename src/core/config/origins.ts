import { textOf } from '../files/source.ts';
import { type Key, stringOf } from '../tree/node.ts';
import { type Json, toJson } from '../tree/to-json.ts';
import type { ConfigNode } from './model.ts';
import { type Place, placeOf } from './nodes.ts';
import { isSetByProcess, type Rival, rivalsOf } from './rivals.ts';
import type { VariableTable } from './variables.ts';

export interface Origin extends Place {
  path: Key[];
  via: Place[];
  overrides: (Place & { value: Json })[];
  /** Its variables that the process sets, or that are set in more than one place. Absent if there are none. */
  variables?: { name: string; isFromProcess: boolean; rivals: (Place & Omit<Rival, 'span'>)[] }[];
}

/** Where each leaf came from. An empty array counts as a leaf. */
export function listOrigins(
  node: ConfigNode,
  path: Key[] = [],
  table?: VariableTable,
  origins: Origin[] = [],
): Origin[] {
  if (node.kind === 'array' && (node.entries.length > 0 || path.length === 0)) {
    for (const { key, value } of node.entries) listOrigins(value, [...path, key], table, origins);
    return origins;
  }
  const variables = contestedVariables(node, table);
  origins.push({
    path,
    ...placeOf(node),
    via: [...placeOfText(node), ...(node.via ?? []).flatMap(({ span }) => (span ? [placeOf(span)] : []))],
    overrides: (node.history ?? [])
      .filter((touch) => touch.lost)
      .map(({ value }) => ({ ...placeOf(value), value: toJson(value) })),
    ...(variables.length > 0 && { variables }),
  });
  return origins;
}

export function contestedVariables(node: ConfigNode, table: VariableTable | undefined) {
  const names = new Set(node.via?.flatMap(({ kind, name }) => (kind === 'variable' ? name : [])));
  return [...names]
    .map((name) => ({
      name,
      isFromProcess: isSetByProcess(table, name),
      rivals: rivalsOf(table, name).map(({ span, ...rival }) => ({ ...placeOf(span), ...rival })),
    }))
    .filter(({ isFromProcess, rivals }) => isFromProcess || rivals.length > 0);
}

/** Where a string's text starts, if that is on a later line than the value does, as in a heredoc or a block of YAML. */
function placeOfText(node: ConfigNode): Place[] {
  const firstLine = stringOf(node)?.split('\n', 1)[0];
  const written = textOf(node);
  const offset = firstLine && written.includes('\n') ? written.indexOf(firstLine) : -1;
  return offset > written.indexOf('\n') ? [placeOf({ ...node, start: node.start + offset })] : [];
}
