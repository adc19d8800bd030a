import type { Severity } from '../../base/problem.ts';
import { type Key, type Node, toKey, type Via } from '../../tree/node.ts';
import type { ConfigNode } from '../model.ts';
import type { ReferenceSyntax } from './syntax.ts';

export interface ReferenceRules {
  syntax: ReferenceSyntax;
  /** What a name stands for. By default it is a dotted path, and an error if nothing is there. */
  lookup?: (name: string, scope: Scope) => Lookup;
  /** A value as it reads inside a longer string; null where the tool refuses that. */
  toText: (value: Node) => string | null;
  inKeys?: boolean;
}

export type Lookup =
  /** `via` is the whole chain, nearest first. */
  | { value: Node; via: Via[] }
  /** The reference stays as written, with this problem if there is one. */
  | { problem: string | null; severity?: Severity }
  /** The value cannot be told, for this reason. */
  | { unknown: string; via?: Via[] };

export interface Scope {
  /** The string that holds the reference. */
  from: ConfigNode;
  /** The resolved value at `path`, with `name` as the first link of its chain. Null if nothing is there. */
  find(path: readonly Key[], name: string): Lookup | null;
  /** Resolves the references in a value from elsewhere, such as a variable. `name` tells loops. */
  expand(node: ConfigNode, name: string): ConfigNode;
}

export function dottedPath(name: string): Key[] {
  return name.split('.').map(toKey);
}
