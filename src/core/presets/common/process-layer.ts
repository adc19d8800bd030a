import type { ConfigNode, Layer } from '../../config/model.ts';
import { builtInLayer, emptyRoot, inLayer } from '../../config/nodes.ts';
import { readingAt } from '../../php/environment.ts';
import type { Loader } from './loader.ts';

const ID = 'variables';

/** The layer of the variables whose names start with `prefix`. The preset fills its root. */
export function prefixedLayer(prefix: string): Layer {
  return { ...builtInLayer(ID, `${prefix}* variables`, null), kind: 'variables' };
}

/** A variable as a value of that layer. It stands in its .env file, if it comes from one. */
export function variableNode({ environment }: Loader, name: string): ConfigNode | undefined {
  const at = environment.winner(name)?.value ?? emptyRoot(ID);
  const node = readingAt(at, environment.peek(name));
  return node && inLayer(node, ID);
}
