import type { Span } from '../files/source.ts';
import type { ArrayNode, Entry, Node, UnknownNode } from '../tree/node.ts';
import { Thrown } from './faults.ts';
import { withVia } from './origins.ts';
import { typeName } from './scalars.ts';
import { Table } from './table.ts';
import { firstUnknown, unknownAt } from './values.ts';

/** An array's entries, each knowing the places that the array as a whole came through. */
export function takeEntries({ entries, via }: ArrayNode): Entry[] {
  const outside = via?.filter(({ kind }) => kind !== 'literal');
  return outside?.length ? entries.map((entry) => ({ ...entry, value: withVia(entry.value, outside) })) : entries;
}

/** Adds entries that are not known, which may also replace those already there that `mayReplace` picks. */
export function addUnknownEntries(table: Table, cause: UnknownNode, mayReplace: (entry: Entry) => boolean): void {
  for (const entry of table.entries) {
    if (entry.value.kind === 'unknown' || !mayReplace(entry)) continue;
    table.set({ ...entry, value: unknownAt(entry.value, `A later value may replace it. ${cause.reason}`, cause.via) });
  }
  table.append(cause, 'keys');
}

export const hasStringKey = ({ key }: Entry) => typeof key === 'string';

/** `...$value` and `array_merge()`: string keys replace, integer keys are counted on. */
export function spreadInto(table: Table, value: Node): void {
  if (value.kind === 'unknown') return addUnknownEntries(table, value, hasStringKey);
  for (const entry of takeEntries(needArray(value))) {
    if (entry.doubt === 'keys') addUnknownEntries(table, firstUnknown(entry.value)!, hasStringKey);
    else if (typeof entry.key === 'number') table.set({ ...entry, key: table.nextIndex });
    else setOver(table, entry);
  }
}

/** Sets an entry over an earlier one, which stays if the new one turns out to be absent. */
export function setOver(table: Table, entry: Entry): void {
  const earlier = table.get(entry.key);
  if (!entry.doubt || !earlier) return table.set(entry);
  const cause = firstUnknown(entry.value);
  const value = unknownAt(entry.value, cause?.reason ?? 'It depends on a condition that is not known.', cause?.via);
  table.set({ ...entry, value, doubt: earlier.doubt });
}

/** `$left + $right` */
export function union(span: Span, left: ArrayNode, right: Node): Node {
  const table = new Table(takeEntries(left));
  if (right.kind === 'unknown') table.append(right, 'keys');
  else {
    for (const entry of takeEntries(needArray(right))) {
      const doubtful = Table.of(left).doubtAbout(entry.key);
      if (entry.doubt === 'keys') table.append(entry.value, 'keys');
      else if (doubtful)
        table.set({
          ...entry,
          value: firstUnknown(doubtful.value) ?? unknownAt(entry.value, 'It may be set already.'),
        });
      else if (!table.get(entry.key)) table.set(entry);
    }
  }
  return table.toNode(span);
}

export function needArray(node: Node): ArrayNode {
  if (node.kind === 'array') return node;
  throw new Thrown(`An array is needed here, but the value is of type ${typeName(node)}.`, 'TypeError');
}
