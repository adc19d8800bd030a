import { scalarToString } from '../../php/scalars.ts';
import type { Node } from '../../tree/node.ts';

/** PHP's string cast; null for what has none. */
export function castToText(node: Node): string | null {
  return node.kind === 'scalar' ? scalarToString(node) : null;
}
