import type { MergeRules } from '../config/merge.ts';
import { percentSyntax } from '../config/references/syntax.ts';
import { floatToString } from '../php/numbers.ts';
import type { Node } from '../tree/node.ts';

/** What Nette puts into the array of a `key!`. It is an ordinary key until a merge meets it. */
export const REPLACE_MARKER = '_prevent_merging';

export const MERGE_RULES: MergeRules = { lists: 'append', nullKeepsArray: true, replaceMarker: REPLACE_MARKER };

export const PARAMETER_SYNTAX = percentSyntax(String.raw`[\w.-]+`);

export function toText(node: Node): string | null {
  if (node.kind !== 'scalar' || node.type === 'null') return null;
  if (node.type === 'bool') return node.value ? '1' : '';
  return node.type === 'float' ? floatToString(node.value) : String(node.value);
}
