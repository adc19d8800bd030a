import { formatKey, formatKeyPath, lookUp, parseKeyPath } from '../config/key-path.ts';
import type { Place } from '../config/nodes.ts';
import type { Value } from '../config/shown-value.ts';
import type { Key } from '../tree/node.ts';
import { type ConfigDocument, forEachSetting, placeOfWritten, type Setting, type Step } from './document.ts';
import { shownValue } from './rows.ts';

export interface KeyDetail extends Pick<Setting, 'layer' | 'reason' | 'change' | 'facts'> {
  key: string;
  path: Key[];
  value: Value;
  place: Place;
  /** Highest layer first. */
  history: Step[];
  chain: NonNullable<Setting['chain']>;
  /** The dotted paths of the keys that are built from this one. */
  dependents: string[];
}

const LONGEST_VALUE = 20_000;
const LONGEST_PREVIEW = 400;

export function findSetting(root: Setting, dotted: string): { path: Key[]; found: Setting } | null {
  const parsed = parseKeyPath(dotted.trim());
  if ('error' in parsed || parsed.path.length === 0) return null;
  const childOf = (parent: Setting, key: Key) => parent.children?.find((child) => child.key === key);
  // Symfony's parameters are known by their names alone.
  return lookUp(root, parsed.path, childOf) ?? lookUp(root, ['parameters', ...parsed.path], childOf);
}

export function describeKey({ root }: ConfigDocument, dotted: string): KeyDetail | null {
  const hit = findSetting(root, dotted);
  if (!hit) return null;
  const { path, found: setting } = hit;
  const { layer, file, line, reason, change, facts, chain = [] } = setting;
  const key = formatKeyPath(path);
  const value = shownValue(setting, setting.children ? LONGEST_PREVIEW : LONGEST_VALUE);
  const history = setting.history?.toReversed() ?? [{ action: 'set', lost: false, layer, file, line, value }];
  const place = placeOfWritten(setting);
  return { key, path, value, place, layer, reason, change, facts, history, chain, dependents: dependentsOf(root, key) };
}

function dependentsOf(root: Setting, key: string): string[] {
  const found: string[] = [];
  forEachSetting(root, ({ chain }, path) => {
    if (!chain?.some((link) => link.key === key || link.key?.startsWith(`${key}.`))) return;
    const dependent = formatKeyPath(path);
    // A copy of a whole array is named once.
    if (found.length === 0 || !dependent.startsWith(`${found.at(-1)}.`)) found.push(dependent);
  });
  return found;
}

/** The dotted paths that continue what is typed, once it has a dot. */
export function completeKey(root: Setting, typed: string): { key: string; type: Value['type'] }[] {
  const dot = typed.lastIndexOf('.');
  const parent = dot > 0 ? findSetting(root, typed.slice(0, dot)) : null;
  const begun = typed.slice(dot + 1).toLowerCase();
  return (parent?.found.children ?? [])
    .filter(({ key }) => typeof key === 'string' && key.toLowerCase().startsWith(begun))
    .slice(0, 10)
    .map(({ key, type }) => ({ key: `${typed.slice(0, dot)}.${formatKey(key)}`, type }));
}
