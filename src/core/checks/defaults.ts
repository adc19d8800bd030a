import { parseKeyPath } from '../config/key-path.ts';
import { builtInNode } from '../config/nodes.ts';
import { isSecretPath } from '../config/secrets/names.ts';
import { secretRanges } from '../config/secrets/patterns.ts';
import type { Expectation } from '../config/typed/model.ts';
import type { Node } from '../tree/node.ts';
import type { Json } from '../tree/to-json.ts';

/** JSON cannot tell `2.0` from `2`, so the expected type does. */
export function defaultNode({ check, type = '', default: fallback = null }: Expectation): Node {
  const node = builtInNode('default', fallback);
  const isFloat = /float/i.test(check + type) && !/\bint\b/.test(type) && typeof fallback === 'number';
  return isFloat ? { ...node, kind: 'scalar', type: 'float', value: fallback } : node;
}

export function hasSecretDefault({ key = '', variable, default: fallback = null }: Expectation): boolean {
  const parsed = parseKeyPath(variable ?? key);
  return holdsSecret('path' in parsed ? parsed.path.map(String) : [key], fallback);
}

function holdsSecret(path: string[], value: Json): boolean {
  if (value === null || value === '' || typeof value === 'boolean') return false;
  if (typeof value === 'object') return Object.entries(value).some(([key, item]) => holdsSecret([...path, key], item));
  return isSecretPath(path) || secretRanges(String(value)).length > 0;
}
