/** The recursive merge that Laminas and Yii share, and PHP's flat one, both with a history for each value. */
import { merge, type MergeRules, override } from '../../config/merge.ts';
import type { ConfigArray, ConfigNode } from '../../config/model.ts';
import { emptyRoot, entryOf, placeOf } from '../../config/nodes.ts';
import type { Invocation, Library } from '../../php/evaluator/call.ts';
import { instanceOf } from '../../php/evaluator/objects.ts';
import { LIBRARY } from '../../php/library/index.ts';
import { nodeAt } from '../../php/values.ts';
import { childAt, type Node } from '../../tree/node.ts';
import { inOwnLayers } from './origins.ts';
import type { Program } from './program.ts';

/** The classes whose objects tell the merge to replace a value whole, or to remove its key. */
export interface Markers {
  replace: string;
  remove: string;
}

/** Keeps the first argument of `new`, for `keptBy`. */
export function keepArgument(call: Invocation): null {
  const value = call.node(0) ?? nodeAt(call.span, null);
  instanceOf(call.receiver)?.set('value', { value, name: call.span, types: ['mixed'], isPublic: true });
  return null;
}

export function keptBy(object: Node): Node | undefined {
  return instanceOf(object)?.get('value')?.value;
}

/** Lays arrays over one another. One that is not known is left out, and said to be. */
export function mergeArrays(program: Program, arrays: readonly Node[], markers: Markers): ConfigArray {
  const rules: MergeRules = { lists: 'append-taken', orderOf: (node) => orderOf(program, node, markers) };
  let merged: ConfigNode | undefined;
  for (const array of arrays) {
    if (array.kind === 'array') merged = merge(merged, inOwnLayers(array), rules);
    else if (array.kind === 'unknown') {
      const { file, line } = placeOf(array);
      program.doubt(`What is merged in at ${file}:${line} is not shown, and may change any value. ${array.reason}`);
    }
  }
  return merged?.kind === 'array' ? merged : emptyRoot();
}

function orderOf({ run }: Program, node: ConfigNode, markers: Markers): 'remove' | ConfigNode | undefined {
  if (node.kind !== 'opaque') return undefined;
  const className = run.objects?.hostClassOf(node.className, false);
  if (className === markers.remove) return 'remove';
  const value = className === markers.replace ? keptBy(node) : undefined;
  return value && (value.source === node.source ? inOwnLayers(value, node.keyStart, node.keyEnd) : inOwnLayers(value));
}

export const TRACED_ARRAY_MERGE: Library = {
  async array_merge(call) {
    const result = call.place((await LIBRARY.get('array_merge')?.(call)) ?? null);
    if (result.kind !== 'array') return result;
    const entries = result.entries.map((entry) => {
      const values =
        typeof entry.key === 'string' ? call.rest().flatMap((array) => childAt(array, entry.key) ?? []) : [];
      if (values.length < 2 || entry.doubt) return entry;
      const layered = [...values.slice(0, -1), entry.value].map((value) => inOwnLayers(value));
      return entryOf(
        entry.key,
        layered.reduce((lower, upper) => override(lower, upper)),
      );
    });
    return { ...result, entries };
  },
};
