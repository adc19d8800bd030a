import type { ConfigNode } from '../../config/model.ts';
import { type Place, placeOf } from '../../config/nodes.ts';
import { plainText } from '../../config/shown-value.ts';

/** A line of config that bears on a probe's verdict. */
export interface Reason {
  /** The list that the line belongs to, such as `excludePaths.analyse`. */
  key: string;
  text: string;
  place: Place;
}

export function reasonOf(key: string, node: ConfigNode, text = plainText(node)): Reason {
  return { key, text, place: placeOf(node) };
}

export const INCOMPLETE = 'A part of the config could not be read, and may change this.';
