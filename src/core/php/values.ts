import { LIMITS } from '../base/limits.ts';
import { formatBytes } from '../base/numbers.ts';
import type { Span } from '../files/source.ts';
import { scalarNode } from '../tree/build.ts';
import { type Key, type Node, toKey, type UnknownNode, type Via } from '../tree/node.ts';
import { OverLimit, Thrown, Unknowable } from './faults.ts';
import type { KnownNode, Plain } from './host.ts';
import { intScalar } from './numbers.ts';
import { compareScalars, order, scalarToBool, scalarToInt, scalarToString, typeName } from './scalars.ts';
import { Table } from './table.ts';

/** On an object that is an enum case: its name. Symbols survive a spread, and stay out of messages between threads. */
export const ENUM_CASE = Symbol('case');

export function enumCaseOf(node: Node): string | undefined {
  return (node as { [ENUM_CASE]?: string })[ENUM_CASE];
}

export function unknownAt({ source, start, end }: Span, reason: string, via?: Via[]): UnknownNode {
  return { kind: 'unknown', reason, source, start, end, ...(via?.length && { via }) };
}

export function checkStringSize(length: number): void {
  if (length > LIMITS.configBytes)
    throw new OverLimit(`This string is over the limit of ${formatBytes(LIMITS.configBytes)}.`);
}

/** A node for a plain value. Every node that is made for it stands at `span` and came through `via`. */
export function nodeAt(span: Span, plain: Plain, via?: Via[]): Node {
  let node: Node;
  if (typeof plain === 'string') checkStringSize(plain.length);
  if (Array.isArray(plain) || plain instanceof Map) {
    const table = new Table();
    for (const [key, item] of plain.entries())
      table.put(typeof key === 'string' ? toKey(key) : key, nodeAt(span, item, via));
    node = table.toNode(span);
  } else if (plain === null) node = scalarNode(span, { type: 'null', value: null });
  else if (typeof plain === 'object') return plain;
  else if (typeof plain === 'string') node = scalarNode(span, { type: 'string', value: plain });
  else if (typeof plain === 'boolean') node = scalarNode(span, { type: 'bool', value: plain });
  else if (typeof plain === 'bigint') node = scalarNode(span, intScalar(plain));
  else node = scalarNode(span, { type: Number.isInteger(plain) ? 'int' : 'float', value: plain || 0 });
  if (via?.length) node.via = via;
  return node;
}

/** Gives up on the expression at hand if this part of it is unknown. */
export function known(node: Node): KnownNode {
  if (node.kind === 'unknown') throw new Unknowable(node.reason, node.via);
  return node;
}

/** The unknown value that is `node`, or the first one inside it. */
export function firstUnknown(node: Node): UnknownNode | undefined {
  if (node.kind !== 'array') return node.kind === 'unknown' ? node : undefined;
  for (const { value } of node.entries) {
    const found = firstUnknown(value);
    if (found) return found;
  }
  return undefined;
}

/** Gives up on the expression at hand because `node` is unknown or holds something unknown. */
export function giveUpOn(node: Node): never {
  const cause = firstUnknown(node);
  throw new Unknowable(cause?.reason ?? 'It depends on a condition that is not known.', cause?.via);
}

/** An array's table, provided that all its keys are certain. */
export function certainTable(node: Extract<Node, { kind: 'array' }>): Table {
  const table = Table.of(node);
  return table.doubtful ? giveUpOn(table.doubtful.value) : table;
}

export function isNull(node: Node): boolean {
  return node.kind === 'scalar' && node.type === 'null';
}

export function toBool(node: Node): boolean {
  const value = known(node);
  if (value.kind === 'scalar') return scalarToBool(value);
  if (value.kind !== 'array') return true;
  return value.entries.some((entry) => !entry.doubt) || certainTable(value).entries.length > 0;
}

export function toText(node: Node): string {
  const value = known(node);
  if (value.kind === 'scalar') return scalarToString(value);
  if (value.kind === 'array') return 'Array';
  throw new Unknowable(`Turning a ${typeName(value)} object into text runs its code.`);
}

export function toArrayKey(node: Node): Key {
  const value = known(node);
  if (value.kind !== 'scalar')
    throw new Thrown(`A value of type ${typeName(value)} cannot be an array key.`, 'TypeError');
  return toKey(value.type === 'string' || value.type === 'null' ? scalarToString(value) : String(scalarToInt(value)));
}

/** `===` */
export function identical(left: Node, right: Node): boolean {
  const [a, b] = [known(left), known(right)];
  if (a.kind !== b.kind) return false;
  if (a.kind === 'scalar' && b.kind === 'scalar') return a.type === b.type && a.value === b.value;
  if (enumCaseOf(a) ?? enumCaseOf(b)) return typeName(a) === typeName(b) && enumCaseOf(a) === enumCaseOf(b);
  if (a.kind !== 'array' || b.kind !== 'array') throw new Unknowable('Objects are not compared.');
  const [these, those] = [certainTable(a).entries, certainTable(b).entries];
  if (these.length !== those.length) return false;
  return these.every(({ key, value }, i) => key === those[i]!.key && identical(value, those[i]!.value));
}

/** `<=>`; NaN for values that have no order. */
export function compare(left: Node, right: Node): number {
  const [a, b] = [known(left), known(right)];
  if (a.kind === 'scalar' && b.kind === 'scalar') return compareScalars(a, b);
  if ([a, b].some((each) => ['bool', 'null'].includes(typeName(each)))) return order(toBool(a), toBool(b));
  if (enumCaseOf(a) ?? enumCaseOf(b)) return identical(a, b) ? 0 : Number.NaN;
  if ([a, b].some(({ kind }) => kind !== 'scalar' && kind !== 'array'))
    throw new Unknowable('Objects are not compared.');
  if (a.kind !== 'array' || b.kind !== 'array') return a.kind === 'array' ? 1 : -1;
  const others = certainTable(b);
  let result = order(certainTable(a).entries.length, others.entries.length);
  for (const { key, value } of a.entries) {
    if (result !== 0) break;
    const other = others.get(key);
    result = other ? compare(value, other.value) : Number.NaN;
  }
  return result;
}
