import { perOwner } from '../../base/memo.ts';
import type { Source } from '../../files/source.ts';
import type { Decoded } from '../../tree/node.ts';
import { parseNeon } from './parse.ts';

const parsed = perOwner((source: Source) => parseNeon(source));

/** A baseline is read both as config and as a baseline. The tree is shared, so never change it. */
export function parseNeonOnce(source: Source): Decoded {
  const { root, problems } = parsed(source);
  return { root, problems: [...problems] };
}
