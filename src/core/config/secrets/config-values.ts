import { type Span, textOf } from '../../files/source.ts';
import { type ArrayNode, type Key, type Node, stringOf, type Via } from '../../tree/node.ts';
import type { KeyPath } from '../key-path.ts';
import type { Provenance, Resolution } from '../model.ts';
import type { Variable, VariableTable } from '../variables.ts';
import { isSecretName } from './names.ts';
import { mayHoldSecret } from './patterns.ts';

/** A string or number that might be a secret: a key's value, now or in its history, or a variable's. */
export interface ConfigValue {
  path: KeyPath;
  text: string;
  span: Span | null;
  via?: readonly Via[] | undefined;
  /** It is the `value` of a pair such as `{name: DB_PASSWORD, value: …}`. */
  isLabelledSecret?: boolean;
}

/** A string's or number's text. Null for what cannot be a secret. */
export function scalarText(node: Node): string | null {
  return node.kind !== 'scalar' || node.type === 'bool' || node.type === 'null' ? null : String(node.value);
}

function hasSecretLabel({ entries }: ArrayNode): boolean {
  return entries.some(({ key, value }) => (key === 'name' || key === 'key') && isSecretName(stringOf(value) ?? ''));
}

const harmlessArrays = new WeakMap<Node, boolean>();

/**
 * True if nothing in the node is, or leads to, a secret. The entries of a baseline are the same nodes in every
 * resolution, so they are looked through once.
 */
export function isHarmless(node: Node & Partial<Provenance>): boolean {
  if (node.via || node.history) return false;
  if (node.kind === 'scalar') return node.type !== 'string' || !mayHoldSecret(node.value);
  if (node.kind !== 'array') return node.kind === 'opaque';
  let harmless = harmlessArrays.get(node);
  if (harmless === undefined) {
    harmless =
      !hasSecretLabel(node) &&
      node.entries.every(
        ({ key, value }) =>
          (typeof key === 'number' || !(isSecretName(key) || mayHoldSecret(key))) && isHarmless(value),
      );
    harmlessArrays.set(node, harmless);
  }
  return harmless;
}

/** Visits every value, overridden ones and variables too. `visit` must copy `candidate.path` to keep it. */
export function forEachValue(
  { root, layers, variables }: Resolution,
  canSkip: (node: Node, path: KeyPath) => boolean,
  visit: (candidate: ConfigValue) => void,
): void {
  // A layer, a history and the result share most of their arrays.
  const seen = new Set<Node>();
  const path: Key[] = [];
  function walk(node: Node & Partial<Provenance>, isLabelledSecret = false): void {
    if (node.kind === 'array') {
      if (canSkip(node, path) || seen.has(node)) return;
      seen.add(node);
      for (const { key, value } of node.entries) {
        path.push(key);
        walk(value, key === 'value' && hasSecretLabel(node));
        path.pop();
      }
    } else if (node.kind === 'entity') walk(node.arguments);
    else {
      const text = scalarText(node);
      if (text) visit({ path, text, span: node, via: node.via, isLabelledSecret });
    }
    if (node.history) for (const { value } of node.history) if (value !== node) walk(value);
  }
  walk(root);
  for (const layer of layers) if (layer.root) walk(layer.root);
  const byName = variablesByName(variables);
  for (const { name, definitions } of byName.values()) {
    for (const { value, span } of definitions) if (value) visit(valueOfVariable(byName, name, value, span));
  }
}

export function variablesByName(table: VariableTable | undefined): Map<string, Variable> {
  return new Map(table?.variables.map((variable) => [variable.name, variable]));
}

/** A variable's definition has no `via` of its own, so that is read from the `${NAMES}` in what is written. */
export function valueOfVariable(
  variables: Map<string, Variable>,
  name: string,
  text: string,
  span: Span | null,
): ConfigValue {
  const references = new Map<string, Via>();
  const pending = span ? [span] : [];
  for (const written of pending) {
    for (const [, inner] of textOf(written).matchAll(/\$\{?(\w+)/g)) {
      const definitions = variables.get(inner!)?.definitions ?? [];
      const definition =
        definitions.find((each) => each.span?.source === written.source) ?? definitions.find(({ wins }) => wins);
      if (!definition || references.has(inner!)) continue;
      references.set(inner!, { kind: 'variable', name: inner!, span: definition.span });
      if (definition.span) pending.push(definition.span);
    }
  }
  return { path: [name], text, span, via: [...references.values()] };
}
