import { builtInNode } from '../config/nodes.ts';
import { isAbsent } from '../config/typed/check-result.ts';
import type { Expectation } from '../config/typed/model.ts';
import { Table } from '../php/table.ts';
import { childAt, type Key, type Node } from '../tree/node.ts';
import type { Json } from '../tree/to-json.ts';
import { defaultNode, hasSecretDefault } from './defaults.ts';
import { type Environment, findKey, pathOf } from './find.ts';
import { membersOf } from './libraries/parameter.ts';

/** The switches of khartir/typed-config's `DummyValueBuilder`. */
export interface SkeletonOptions {
  useDefaults: boolean;
  useNull: boolean;
}

/** Tried in order, on a parameter's type or the name of a check. */
const DUMMIES: [RegExp, Json][] = [
  [/list$|map$|hash$|^array$|^iterable$|^construct$/i, []],
  [/^Port$/, 8080],
  [/^ServiceUrl$/, 'https://example.com'],
  [/^DatabaseDsn$/, 'sqlite::memory:'],
  [/^true$/, true],
  [/bool(?:Or)?$|^false$|^FeatureFlag$/i, false],
  [/(?:^|\.)(?:int|float)$|get\w*(?:Int|Float)/, 0],
  [/^/, ''],
];

function dummyFor(expectation: Expectation, { useDefaults, useNull }: SkeletonOptions): Node {
  const { check, type } = expectation;
  const members = type === undefined ? [check] : membersOf(type);
  const hasDefault = expectation.default !== undefined && !hasSecretDefault(expectation);
  if (useDefaults && hasDefault) return defaultNode(expectation);
  if (useNull && members.some((member) => /^null$|nullable/i.test(member))) return builtInNode('skeleton', null);
  const first = members.find((member) => member !== 'null') ?? '';
  return defaultNode({ check: first, default: DUMMIES.find(([form]) => form.test(first))![1] });
}

function withValue(node: Node | undefined, [key, ...rest]: Key[], value: Node): Node {
  if (key === undefined) return node ?? value;
  if (node && node.kind !== 'array') return node;
  const table = new Table(node?.entries);
  table.put(key, withValue(childAt(node, key), rest, value));
  return table.toNode(value);
}

/** A tree of dummy values for the expected keys that an environment lacks. */
export function buildSkeleton(
  environment: Environment,
  expectations: readonly Expectation[],
  options: SkeletonOptions,
): Node {
  let skeleton: Node = builtInNode('skeleton', []);
  for (const expectation of expectations) {
    const { key, when } = expectation;
    if (key === undefined || findKey(environment, key).real) continue;
    const parent =
      when === undefined ? undefined : (findKey(environment, when).real ?? childAt(skeleton, ...pathOf(when)));
    if (when === undefined || !isAbsent(parent))
      skeleton = withValue(skeleton, pathOf(key), dummyFor(expectation, options));
  }
  return skeleton;
}
