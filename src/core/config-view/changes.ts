import type { ConfigArray, ConfigNode } from '../config/model.ts';
import { plainText, valueOf } from '../config/shown-value.ts';
import { textOf } from '../files/source.ts';
import { isList, type Node } from '../tree/node.ts';
import { toSetting } from './build.ts';
import type { Setting } from './document.ts';
import type { Resolved } from './resolved.ts';

/** Equal for equal values, and for unknown values that are written alike. */
export function fingerprint(node: Node): string {
  if (node.kind === 'array')
    return `[${node.entries.map(({ key, value }) => `${key}\0${fingerprint(value)}`).join('\x01')}]`;
  return node.kind === 'unknown' ? `?${textOf(node)}` : `${valueOf(node).type}:${plainText(node)}`;
}

/** For each entry of `now`, the position of its counterpart in `before`. Items of a list are told by their values. */
export function pairUp(before: ConfigArray, now: ConfigArray): (number | undefined)[] {
  if (!isList(before) || !isList(now)) {
    const positions = new Map(before.entries.map(({ key }, position) => [key, position]));
    return now.entries.map(({ key }) => positions.get(key));
  }
  // Items from files that were not edited are the very same nodes, which spares a baseline the slow comparison.
  const free = new Map(before.entries.map(({ value }, position) => [position, value]));
  const pairs: (number | undefined)[] = now.entries.map(() => undefined);
  const ways: ((node: ConfigNode) => unknown)[] = [
    (node) => node,
    fingerprint,
    (node) => `${node.layer}\0${node.kind}`,
  ];
  for (const identify of ways) {
    const waiting = new Map<unknown, number[]>();
    for (const [position, node] of [...free].toReversed()) {
      const identity = identify(node);
      if (waiting.has(identity)) waiting.get(identity)!.push(position);
      else waiting.set(identity, [position]);
    }
    now.entries.forEach(({ value }, index) => {
      pairs[index] ??= waiting.get(identify(value))?.pop();
      free.delete(pairs[index] ?? -1);
    });
  }
  return pairs;
}

function markAll(setting: Setting, kind: 'added' | 'removed'): Setting {
  return { ...setting, change: { kind }, children: setting.children?.map((child) => markAll(child, kind)) };
}

/** `root`, the tree of `edited`, with its differences from `saved`. Real values are compared, and shown ones quoted. */
export function withChanges(root: Setting, edited: Resolved, saved: Resolved): Setting {
  function compare(setting: Setting, now: ConfigNode, before: ConfigNode, shownBefore: ConfigNode): Setting {
    if (now === before) return setting;
    if (now.kind !== 'array' || before.kind !== 'array' || shownBefore.kind !== 'array') {
      if (fingerprint(now) === fingerprint(before)) return setting;
      return { ...markAll(setting, 'added'), change: { kind: 'changed', before: valueOf(shownBefore) } };
    }
    const pairs = pairUp(before, now);
    const children = setting.children!.map((child, index) => {
      const old = pairs[index];
      if (old === undefined) return markAll(child, 'added');
      return compare(child, now.entries[index]!.value, before.entries[old]!.value, shownBefore.entries[old]!.value);
    });
    const kept = new Set(pairs);
    for (const [position, { key, value }] of shownBefore.entries.entries()) {
      if (kept.has(position)) continue;
      // Another item may have the index now.
      children.push(markAll(toSetting(typeof key === 'number' ? `was ${key}` : key, value, saved.shown), 'removed'));
    }
    return { ...setting, children };
  }
  return compare(root, edited.resolution.root, saved.resolution.root, saved.shown.root);
}
