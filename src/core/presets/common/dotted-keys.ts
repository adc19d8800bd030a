import { merge, type MergeRules } from '../../config/merge.ts';
import type { ConfigArray, ConfigEntry, ConfigNode } from '../../config/model.ts';
import { arrayAt, entryOf, nestUnder } from '../../config/nodes.ts';
import { dottedPath } from '../../config/references/rules.ts';
import type { Key } from '../../tree/node.ts';

/** Turns the dotted keys of one array into maps. `decide` settles what an entry does where it meets an earlier one. */
export function nestDottedKeys(
  array: ConfigArray,
  entries: ConfigEntry[],
  decide: (
    entry: ConfigEntry,
    lower: ConfigNode,
    at: readonly Key[],
    isWholeKey: boolean,
  ) => 'replace' | 'keep' | undefined,
): ConfigArray {
  const byFirstKey = new Map<Key, ConfigNode>();
  for (const entry of entries) {
    const [first, ...rest] = dottedPath(String(entry.key)) as [Key, ...Key[]];
    const rules: MergeRules = {
      lists: 'by-index',
      decide: (lower, _upper, at) => decide(entry, lower, at, at.length > rest.length),
    };
    byFirstKey.set(first, merge(byFirstKey.get(first), nestUnder(rest, entry.value), rules, [first]));
  }
  return arrayAt(
    array,
    Array.from(byFirstKey, ([key, value]) => entryOf(key, value)),
  );
}
