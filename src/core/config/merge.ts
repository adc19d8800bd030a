import { isList, type Key } from '../tree/node.ts';
import type { Action, ConfigArray, ConfigEntry, ConfigNode, Layer, Touch } from './model.ts';
import { arrayAt, emptyRoot, entryOf, historyOf, nodeAt, sameValue, withChild } from './nodes.ts';

export interface MergeRules {
  /**
   * What becomes of integer keys when two arrays meet. Other keys always merge recursively.
   * - `append`: the keys 0, 1, 2… are appended and other integers merge (Nette).
   * - `append-all`: every integer key is appended (`array_merge`, `array_merge_recursive`).
   * - `append-taken`: an integer key is appended if the lower array has it too (Laminas, Yii).
   * - `by-index`: they merge like any key (`array_replace_recursive`).
   * - `replace`: a list replaces, and is replaced, whole.
   */
  lists: 'append' | 'append-all' | 'append-taken' | 'by-index' | 'replace';
  /** Under `append-taken`, the pairs that meet like those of any other key instead. */
  mergesItems?: (lower: ConfigNode, upper: ConfigNode) => boolean;
  /** Reads a value that is an order to the merge: to remove its key, or to put the given node there whole. */
  orderOf?: (upper: ConfigNode) => 'remove' | ConfigNode | undefined;
  /** Values whose path has this many keys are replaced whole: 1 for flat names. */
  replaceAtDepth?: number;
  /** Nothing overrides: a value that is no array becomes a list of itself and is appended (`array_merge_recursive`). */
  collectScalars?: boolean;
  nullKeepsArray?: boolean;
  /** An array that holds this key discards the lower layers. The key is removed where the merge meets it. */
  replaceMarker?: string;
  /** Gives the pair in the form in which it is merged, as where one of them is written in a short form. */
  prepare?: (lower: ConfigNode, upper: ConfigNode, path: readonly Key[]) => [ConfigNode, ConfigNode];
  /** Overrules the rules above for one pair. It is also the place to notice a surprise. `path` is valid during the call only. */
  decide?: (lower: ConfigNode, upper: ConfigNode, path: readonly Key[]) => 'replace' | 'keep' | undefined;
}

/** The applied layers, merged lowest first. */
export function mergeLayers(layers: readonly Layer[], rules: MergeRules): ConfigArray {
  let merged: ConfigNode | undefined;
  for (const { state, root } of layers) {
    if (state === 'applied' && root?.kind === 'array') merged = merge(merged, root, rules);
  }
  return merged?.kind === 'array' ? merged : emptyRoot();
}

/** `upper` over `lower`. Neither is changed, and what only one of them has is shared, not copied. */
export function merge(
  lower: ConfigNode | undefined,
  upper: ConfigNode,
  rules: MergeRules,
  path: Key[] = [],
): ConfigNode {
  if (upper.kind === 'array' && rules.replaceMarker !== undefined && nodeAt(upper, rules.replaceMarker)) {
    return override(lower, withChild(upper, rules.replaceMarker, undefined), 'replaced');
  }
  if (!lower) return upper;
  return rules.prepare
    ? mergePair(...rules.prepare(lower, upper, path), rules, path)
    : mergePair(lower, upper, rules, path);
}

function mergePair(lower: ConfigNode, upper: ConfigNode, rules: MergeRules, path: Key[]): ConfigNode {
  const decision = rules.decide?.(lower, upper, path);
  if (decision === 'keep') return keep(lower, upper);
  if (decision === 'replace' || path.length === rules.replaceAtDepth) return override(lower, upper);
  if (rules.collectScalars) return mergeArrays(asArray(lower), asArray(upper), rules, path);
  if (lower.kind !== 'array') return override(lower, upper);
  if (upper.kind !== 'array') {
    return rules.nullKeepsArray && upper.kind === 'scalar' && upper.value === null
      ? keep(lower, upper)
      : override(lower, upper);
  }
  const replacesList = rules.lists === 'replace' && path.length > 0 && (isFilledList(upper) || isList(lower));
  return replacesList ? override(lower, upper) : mergeArrays(lower, upper, rules, path);
}

function isFilledList(node: ConfigArray): boolean {
  return node.entries.length > 0 && isList(node);
}

function asArray(node: ConfigNode): ConfigArray {
  return node.kind === 'array' ? node : { ...arrayAt(node, [entryOf(0, node)]), history: historyOf(node) };
}

function mergeArrays(lower: ConfigArray, upper: ConfigArray, rules: MergeRules, path: Key[]): ConfigArray {
  if (upper.entries.length === 0) return { ...lower, history: [...historyOf(lower), ...touchesOf(upper, 'unchanged')] };
  const lists = rules.collectScalars ? 'append-all' : rules.lists;
  const entries = [...lower.entries];
  let positions: Map<Key, number> | undefined;
  let nextFree = entries.reduce((next, { key }) => (typeof key === 'number' && key >= next ? key + 1 : next), 0);
  let appended = 0;
  const add = (entry: ConfigEntry): void => {
    positions?.set(entry.key, entries.length);
    entries.push(entry);
    if (typeof entry.key === 'number' && entry.key >= nextFree) nextFree = entry.key + 1;
  };
  for (const entry of upper.entries) {
    const { key, value } = entry;
    if (lists === 'append' ? key === appended : lists === 'append-all' && typeof key === 'number') {
      add(key === nextFree ? entry : { key: nextFree, start: entry.start, keyEnd: entry.keyEnd, value });
      appended++;
      continue;
    }
    positions ??= new Map(entries.map((each, index) => [each.key, index]));
    const position = positions.get(key);
    const old = position === undefined ? undefined : entries[position]!.value;
    const order = rules.orderOf?.(value);
    if (order === 'remove') {
      if (position !== undefined) entries.splice(position, 1);
      positions = undefined;
      continue;
    }
    if (lists === 'append-taken' && typeof key === 'number' && old && !order && !rules.mergesItems?.(old, value)) {
      add({ ...entry, key: nextFree });
      appended++;
      continue;
    }
    path.push(key);
    const merged = entryOf(key, order ? override(old, order, 'replaced') : merge(old, value, rules, path));
    path.pop();
    if (position === undefined) add(merged);
    else entries[position] = merged;
  }
  const action = appended === upper.entries.length ? 'appended' : 'merged';
  return { ...upper, entries, history: [...historyOf(lower), ...touchesOf(upper, action)] };
}

/** `upper` may be the result of a merge itself, in which case only its first touch meets the lower value. */
function touchesOf(upper: ConfigNode, action: Action): Touch[] {
  return historyOf(upper).map((touch, index) => (index === 0 && touch.action === 'set' ? { ...touch, action } : touch));
}

function keep(lower: ConfigNode, upper: ConfigNode): ConfigNode {
  return { ...lower, history: [...historyOf(lower), { action: 'ignored', value: upper, lost: true }] };
}

/** `upper` takes the place of `lower` whole. Keys that both have remember what they were. */
export function override(lower: ConfigNode | undefined, upper: ConfigNode, action: Action = 'set'): ConfigNode {
  if (!lower) return { ...upper, history: touchesOf(upper, action) };
  const isSame = action === 'set' && sameValue(lower, upper);
  const history = [
    ...historyOf(lower).map((touch) => (isSame || touch.lost ? touch : { ...touch, lost: true })),
    ...touchesOf(upper, isSame ? 'unchanged' : action),
  ];
  if (lower.kind !== 'array' || upper.kind !== 'array') return { ...upper, history };
  const before = new Map(lower.entries.map((entry) => [entry.key, entry.value]));
  const entries = upper.entries.map((entry) => {
    const old = typeof entry.key === 'string' ? before.get(entry.key) : undefined;
    return old ? entryOf(entry.key, override(old, entry.value)) : entry;
  });
  return { ...upper, entries, history };
}
