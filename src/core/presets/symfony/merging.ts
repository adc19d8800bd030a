import { formatKeyPath } from '../../config/key-path.ts';
import { merge, type MergeRules, override } from '../../config/merge.ts';
import type { ConfigArray, ConfigNode, Touch } from '../../config/model.ts';
import {
  arrayAt,
  childrenOf,
  emptyRoot,
  entryOf,
  historyOf,
  keySpanOf,
  nodeAt,
  placeScalar,
} from '../../config/nodes.ts';
import { isNull } from '../../php/values.ts';
import { bool } from '../../tree/build.ts';
import { isList, type Key, stringOf } from '../../tree/node.ts';
import type { Loader } from '../common/loader.ts';
import { BUNDLE_RULES, type BundleRule, KNOWN_BUNDLES } from './bundle-rules.ts';

type Pair = [lower: ConfigNode, upper: ConfigNode];
type Group = Extract<BundleRule, { kind: 'group' }>;

/** The layers as one tree. A parameter or a service is replaced whole, and each bundle merges by its own rules. */
export function mergeSections(loader: Loader): ConfigArray {
  const sections = new Map<Key, ConfigNode[]>();
  for (const { state, root } of loader.layers) {
    for (const { key, value } of state === 'applied' ? childrenOf(root) : []) {
      if (!sections.has(key)) sections.set(key, []);
      sections.get(key)?.push(value);
    }
  }
  const rules = bundleMergeRules(loader);
  const entries = [...sections].map(([key, parts]) => {
    const isFlat = key === 'parameters' || key === 'services';
    return entryOf(
      key,
      isFlat ? mergeByName(parts) : parts.reduce((lower, upper) => merge(lower, upper, rules, [key])),
    );
  });
  return arrayAt(emptyRoot(), entries);
}

/** In one pass, since merging two at a time would copy all parameters again for each file. */
function mergeByName(parts: ConfigNode[]): ConfigNode {
  const [first = emptyRoot(), ...later] = parts;
  if (later.length === 0) return first;
  const values = new Map<Key, ConfigNode>();
  for (const { key, value } of parts.flatMap(childrenOf)) {
    const earlier = values.get(key);
    values.set(key, earlier ? override(earlier, value) : value);
  }
  const touches = later.map((value): Touch => ({ action: 'merged', value, lost: false }));
  const entries = Array.from(values, ([key, value]) => entryOf(key, value));
  return { ...arrayAt(later.at(-1) ?? first, entries), history: [...historyOf(first), ...touches] };
}

function bundleMergeRules(loader: Loader): MergeRules {
  return {
    lists: 'append',
    nullKeepsArray: true,
    prepare: (lower, upper, path) => inLongForm([lower, upper], BUNDLE_RULES.get(path)),
    decide(lower, upper, path) {
      const kind = BUNDLE_RULES.get(path)?.kind;
      if (kind === 'replaced') return 'replace';
      // Over a map or its short form, true says no more than null does.
      const saysNothing = isNull(upper) || (upper.kind === 'scalar' && upper.value === true);
      const isMap = lower.kind === 'array' || (kind === 'short' && stringOf(lower) !== undefined);
      if (saysNothing && isMap && KNOWN_BUNDLES.has(path[0] ?? '')) return 'keep';
      const key = formatKeyPath(path);
      if (kind === 'once')
        loader.report(upper, `${key} is set in several places, which its bundle refuses.`, 'warning');
      for (const added of kind === 'closed' ? childrenOf(upper).filter((each) => !nodeAt(lower, each.key)) : []) {
        const message = `${added.key} is new here, but its bundle needs all of ${key} in the first place that sets it.`;
        loader.report(keySpanOf(added.value), message, 'warning');
      }
      const isUnsure = kind === 'varies' || !KNOWN_BUNDLES.has(path[0] ?? '');
      if (isUnsure && isFilledList(lower) && isFilledList(upper)) {
        const message = `${key} is a list in several places. It is shown appended, but its bundle may replace it.`;
        loader.report(upper, message, 'note');
      }
      return undefined;
    },
  };
}

function isFilledList(node: ConfigNode): boolean {
  return node.kind === 'array' && node.entries.length > 0 && isList(node);
}

/** Short forms are spelled out only where they meet another form, so that a key stays where the user wrote it. */
function inLongForm(pair: Pair, rule: BundleRule | undefined): Pair {
  const [lower, upper] = pair;
  const each = (spell: (node: ConfigNode) => ConfigNode): Pair => [spell(lower), spell(upper)];
  if (rule?.kind === 'list' || rule?.kind === 'varies') {
    const hasMap = pair.some((node) => childrenOf(node).length > 0 && !isFilledList(node));
    const key = hasMap && rule.kind === 'list' ? rule.key : undefined;
    return each((node) => {
      const list = stringOf(node) === undefined ? node : wrap(0, node);
      return key !== undefined && isFilledList(list) ? wrap(key, list) : list;
    });
  }
  if (lower.kind !== 'array' && upper.kind !== 'array' && rule?.kind !== 'group') return pair;
  switch (rule?.kind) {
    case 'short':
      // `false` removes a Monolog handler's part, and null stands for an empty map.
      return each((node) =>
        stringOf(node) !== undefined || isSwitchValue(node, rule.key) ? wrap(rule.key, node) : node,
      );
    case 'switch':
      return switchesInLongForm(pair, rule.isImplied);
    case 'group':
      return groupsInLongForm(pair, rule);
    default:
      return pair;
  }
}

function isSwitchValue(node: ConfigNode, key: string): boolean {
  return key === 'enabled' && node.kind === 'scalar' && node.type === 'bool';
}

/** A map of one key. The value keeps its past, and so does the map. */
function wrap(key: Key, node: ConfigNode): ConfigArray {
  return { ...arrayAt({ ...node, via: undefined }, [entryOf(key, node)]), history: historyOf(node) };
}

function switchesInLongForm(pair: Pair, isImplied: boolean): Pair {
  const [lower = pair[0], upper = pair[1]] = pair.map((node) => {
    if (isNull(node)) return wrap('enabled', placeScalar(bool(true), node));
    return isSwitchValue(node, 'enabled') ? wrap('enabled', node) : node;
  });
  if (!isImplied || upper.kind !== 'array' || !nodeAt(lower, 'enabled') || nodeAt(upper, 'enabled'))
    return [lower, upper];
  return [lower, { ...upper, entries: [...upper.entries, entryOf('enabled', placeScalar(bool(true), upper))] }];
}

function groupsInLongForm(pair: Pair, group: Group): Pair {
  const { into, namedBy } = group;
  const [lower, upper] = pair;
  const isMap = (node: ConfigNode) => node.kind === 'array' && !isFilledList(node);
  const areAlike = (stringOf(lower) === undefined) === (stringOf(upper) === undefined);
  if (lower.kind !== 'array' && upper.kind !== 'array' && areAlike) return pair;
  // A lock's resources are replaced one by one, which only their long form shows.
  const differ =
    into === 'resources' ||
    pair.some((node) => nodeAt(node, into) ?? !isMap(node)) ||
    entryNameIn(lower, group) !== entryNameIn(upper, group);
  if (!differ) return pair;
  const [first, second] = namedBy === undefined ? switchesInLongForm(pair, false) : pair;
  const spelled: Pair = [groupInLongForm(first, group), groupInLongForm(second, group)];
  return namedBy === undefined ? switchesInLongForm(spelled, true) : spelled;
}

function entryNameIn(node: ConfigNode, { namedBy }: Group): string {
  return (namedBy && stringOf(nodeAt(node, namedBy))) ?? 'default';
}

function groupInLongForm(node: ConfigNode, group: Group): ConfigNode {
  const { into, own, namedBy } = group;
  if (into === 'resources' && (stringOf(node) !== undefined || isFilledList(node)))
    return wrap(into, wrap('default', node));
  const staysOutside = ({ key }: { key: Key }) => key === namedBy || own.includes(String(key));
  const moved = childrenOf(node).filter((entry) => !staysOutside(entry));
  if (node.kind !== 'array' || moved.length === 0 || nodeAt(node, into)) return node;
  const inner = arrayAt({ ...node, history: undefined }, moved);
  const entries = entryOf(into, namedBy === undefined ? inner : wrap(entryNameIn(node, group), inner));
  return { ...node, entries: [...node.entries.filter(staysOutside), entries] };
}
