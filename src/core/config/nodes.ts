import type { Problem, Severity } from '../base/problem.ts';
import { Source, type Span } from '../files/source.ts';
import { type Key, type Node, type Scalar, toKey } from '../tree/node.ts';
import type { Json } from '../tree/to-json.ts';
import type { ConfigArray, ConfigEntry, ConfigNode, Layer, Provenance, Touch } from './model.ts';

/** Stands for values that are written in no file of the project. Its path is a name such as `phpstan:defaults`. */
export class BuiltInSource extends Source {
  constructor(name: string, text = '') {
    super(name, text);
  }
}

export interface Place {
  file: string;
  /** Null in a built-in layer. */
  line: number | null;
}

export function placeOf({ source, start }: Span): Place {
  return { file: source.path, line: source instanceof BuiltInSource ? null : source.positionAt(start).line };
}

export function configProblem(span: Span, message: string, severity: Severity = 'error'): Problem {
  if (span.source instanceof BuiltInSource) return { severity, message, ...placeOf(span), column: null };
  return span.source.problemAt(span.start, message, severity);
}

export function keySpanOf(node: ConfigNode): Span {
  return { source: node.source, start: node.keyStart, end: node.keyEnd };
}

export function historyOf(node: ConfigNode): Touch[] {
  return node.history ?? [{ action: 'set', value: node, lost: false }];
}

/**
 * Marks a decoded tree as the work of one layer, which makes it fit for merging. Ordinary nodes are spelled out
 * because objects made by spreading are several times slower to read, and a baseline has 150,000 of them.
 */
export function inLayer(node: Node, layer: string, keyStart = node.start, keyEnd = keyStart): ConfigNode {
  const { source, start, end, via } = node;
  if (node.kind === 'scalar' && !via) return placeScalar(node, { source, start, end, layer, keyStart, keyEnd });
  if (node.kind !== 'array') return { ...node, layer, keyStart, keyEnd };
  const entries = node.entries.map((entry): ConfigEntry => {
    const value =
      entry.value.source === source
        ? inLayer(entry.value, layer, entry.start, entry.keyEnd)
        : inLayer(entry.value, layer);
    return entry.doubt ? { ...entry, value } : { key: entry.key, start: entry.start, keyEnd: entry.keyEnd, value };
  });
  const array: ConfigArray = { kind: 'array', source, start, end, layer, keyStart, keyEnd, entries };
  return via ? { ...array, via } : array;
}

/** Where a node stands and what happened to it, without its value. */
export function provenanceOf(node: ConfigNode): Span & Provenance & Pick<Node, 'via'> {
  const { source, start, end, layer, keyStart, keyEnd, via, history } = node;
  return { source, start, end, layer, keyStart, keyEnd, ...(via && { via }), ...(history && { history }) };
}

export function entryOf(key: Key, value: ConfigNode): ConfigEntry {
  return { key, start: value.keyStart, keyEnd: value.keyEnd, value };
}

/** An array that stands where `at` does. */
export function arrayAt(at: ConfigNode, entries: ConfigEntry[]): ConfigArray {
  const { source, start, end, layer, keyStart, keyEnd } = at;
  return withPast({ kind: 'array', source, start, end, layer, keyStart, keyEnd, entries }, at);
}

/** A scalar that stands where `at` does. */
export function scalarAt(at: ConfigNode, value: string | number | boolean | null): ConfigNode {
  return withPast(placeScalar(scalarOf(value), at), at);
}

/** A scalar with the place and layer of `at`, but none of its past. */
export function placeScalar({ type, value }: Scalar, at: Span & Provenance): ConfigNode {
  const { source, start, end, layer, keyStart, keyEnd } = at;
  return { kind: 'scalar', source, start, end, layer, keyStart, keyEnd, type, value } as ConfigNode;
}

function withPast<T extends ConfigNode>(node: T, { via, history }: ConfigNode): T {
  if (via) node.via = via;
  if (history) node.history = history;
  return node;
}

function scalarOf(value: string | number | boolean | null): Scalar {
  if (value === null) return { type: 'null', value };
  if (typeof value === 'string') return { type: 'string', value };
  if (typeof value === 'boolean') return { type: 'bool', value };
  return Number.isInteger(value) ? { type: 'int', value } : { type: 'float', value };
}

/** `node` under the keys of `path`, as when a file's name is the first key. */
export function nestUnder(path: readonly Key[], node: ConfigNode): ConfigNode {
  return path.reduceRight((inner, key) => arrayAt(inner, [entryOf(key, inner)]), node);
}

export function nodeAt(node: ConfigNode | null | undefined, ...path: Key[]): ConfigNode | undefined {
  let current = node ?? undefined;
  for (const key of path) current = childrenOf(current).find((entry) => entry.key === key)?.value;
  return current;
}

export function childrenOf(node: ConfigNode | null | undefined): ConfigEntry[] {
  return node?.kind === 'array' ? node.entries : [];
}

/** A copy of `array` with `key` set, or removed if `value` is undefined. */
export function withChild(array: ConfigArray, key: Key, value: ConfigNode | undefined): ConfigArray {
  const index = array.entries.findIndex((entry) => entry.key === key);
  const replacement = value ? [entryOf(key, value)] : [];
  return { ...array, entries: array.entries.toSpliced(index === -1 ? array.entries.length : index, 1, ...replacement) };
}

/** Plain data as the tree of the built-in layer `name`. */
export function builtInNode(name: string, value: Json, source: Source = new BuiltInSource(name)): ConfigNode {
  const place = { source, start: 0, end: 0, layer: name, keyStart: 0, keyEnd: 0 };
  if (value === null || typeof value !== 'object') return { ...place, kind: 'scalar', ...scalarOf(value) };
  const entries = Object.entries(value).map(([key, child]) => entryOf(toKey(key), builtInNode(name, child, source)));
  return { ...place, kind: 'array', entries };
}

export function emptyRoot(name = 'empty'): ConfigArray {
  return arrayAt(builtInNode(name, null), []);
}

export function builtInLayer(id: string, label: string, root: ConfigNode | null): Layer {
  return { id, label, kind: 'built-in', file: null, source: null, state: 'applied', root };
}

/** PHP's `===`, except that the order of keys is free. What is unknown equals nothing. */
export function sameValue(a: Node, b: Node): boolean {
  if (a.kind === 'scalar') return b.kind === 'scalar' && a.type === b.type && a.value === b.value;
  if (a.kind === 'entity')
    return b.kind === 'entity' && sameValue(a.name, b.name) && sameValue(a.arguments, b.arguments);
  if (a.kind !== 'array' || b.kind !== 'array' || a.entries.length !== b.entries.length) return false;
  const others = new Map(b.entries.map((entry) => [entry.key, entry.value]));
  return a.entries.every(({ key, value }) => others.has(key) && sameValue(value, others.get(key)!));
}
