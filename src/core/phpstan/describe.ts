import type { KeyFacts, Layer } from '../config/model.ts';
import { keySpanOf, nodeAt } from '../config/nodes.ts';
import { commentAbove } from '../formats/comments.ts';
import type { Key } from '../tree/node.ts';
import { DEFAULTS_LAYER } from './load/built-in.ts';
import { formatSchema, type Schema, schemaAt } from './schema/schema.ts';
import { KNOWN_EXTENSIONS } from './table/extensions.ts';
import { GROUP_DESCRIPTIONS } from './table/general.ts';
import type { Row } from './table/row.ts';

/** Tells a parameter's description, type and default. One that a project declares is described by the comment above it. */
export function describer(
  rows: readonly Row[],
  schema: Schema,
  layers: readonly Layer[],
): (path: readonly Key[]) => KeyFacts | null {
  const descriptions = new Map([
    ...[...KNOWN_EXTENSIONS.flatMap((known) => known.rows), ...rows].map(
      ([name, , , description]) => [name, description] as const,
    ),
    ...Object.entries(GROUP_DESCRIPTIONS),
  ]);
  return (path) => {
    const name = path.map((key) => (typeof key === 'number' ? '*' : key)).join('.');
    const lowest = name.includes('*') ? undefined : layers.find((layer) => nodeAt(layer.root, ...path));
    const first = nodeAt(lowest?.root, ...path);
    const isBuiltIn = nodeAt(layers[0]!.root, path[0] ?? '') !== undefined;
    const isDefault =
      lowest?.id === DEFAULTS_LAYER ||
      (!isBuiltIn && (lowest?.kind === 'built-in' || /(?:^|\/)vendor\//.test(lowest?.file ?? '')));
    const type = schemaAt(schema, path);
    const description = descriptions.get(name) ?? (first ? commentAbove(keySpanOf(first)) : null);
    if (path.length === 0 || (!type && description === null)) return null;
    return { description, type: type ? formatSchema(type) : null, default: isDefault ? first! : null };
  };
}
