import type { Span } from '../files/source.ts';
import type { Scalar } from '../tree/node.ts';
import { builtInConstant } from './library/constants.ts';

/** The version whose INI parser is followed. `E_ALL` has changed since. */
const PHP_VERSION_ID = 80200;

/** One of PHP's own constants, as INI and YAML may name them; undefined for any other name. */
export function phpConstant(name: string, at: Span): Scalar | undefined {
  const node = builtInConstant(name.replace(/^\\/, ''), at, name === 'E_ALL' ? PHP_VERSION_ID : undefined);
  return node?.kind === 'scalar' ? node : undefined;
}
