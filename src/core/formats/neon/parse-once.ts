import type { Source } from '../../files/source.ts';
import type { Decoded } from '../../tree/node.ts';
import { parseNeon } from './parse.ts';

const parsed = new WeakMap<Source, Decoded>();

/** A baseline is read both as config and as a baseline. The tree is shared, so never change it. */
export function parseNeonOnce(source: Source): Decoded {
  const { root, problems } = parsed.get(source) ?? parsed.set(source, parseNeon(source)).get(source)!;
  return { root, problems: [...problems] };
}
