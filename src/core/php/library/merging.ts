import type { Span } from '../../files/source.ts';
import type { Entry, Node } from '../../tree/node.ts';
import { addUnknownEntries, hasStringKey, needArray, setOver, spreadInto, takeEntries } from '../arrays.ts';
import type { Library } from '../evaluator/call.ts';
import { Table } from '../table.ts';
import { firstUnknown, nodeAt } from '../values.ts';

type Combine = (table: Table, entry: Entry) => void;

/** Lays `layers` over one another. An unknown layer leaves unknown only the entries that it could change. */
function layered(span: Span, layers: Node[], combine: Combine, mayChange: (entry: Entry) => boolean): Node {
  const table = new Table();
  for (const layer of layers) {
    if (layer.kind === 'unknown') addUnknownEntries(table, layer, mayChange);
    else {
      for (const entry of takeEntries(needArray(layer))) {
        if (entry.doubt === 'keys') addUnknownEntries(table, firstUnknown(entry.value)!, mayChange);
        else combine(table, entry);
      }
    }
  }
  return table.toNode(span);
}

const always = () => true;

const replaceRecursively: Combine = (table, entry) => {
  const earlier = (table.get(entry.key) ?? table.doubtAbout(entry.key))?.value;
  if (!earlier || earlier.kind === 'scalar' || earlier.kind === 'opaque' || entry.value.kind !== 'array')
    return setOver(table, entry);
  table.set({ ...entry, value: layered(entry.value, [earlier, entry.value], replaceRecursively, always) });
};

const mergeRecursively: Combine = (table, entry) => {
  if (typeof entry.key === 'number') return table.set({ ...entry, key: table.nextIndex });
  const earlier = table.get(entry.key)?.value ?? table.doubtAbout(entry.key)?.value;
  if (!earlier) return table.set(entry);
  const asArray = (value: Node) =>
    value.kind === 'array' || value.kind === 'unknown' ? value : nodeAt(value, [value]);
  const value =
    earlier.kind === 'unknown'
      ? earlier
      : layered(entry.value, [earlier, entry.value].map(asArray), mergeRecursively, hasStringKey);
  table.put(entry.key, value);
};

export const MERGING: Library = {
  array_merge: (call) => {
    const table = new Table();
    for (const layer of call.rest()) spreadInto(table, layer);
    return table.toNode(call.span);
  },
  array_replace: (call) => layered(call.span, call.rest(), setOver, always),
  array_replace_recursive: (call) => layered(call.span, call.rest(), replaceRecursively, always),
  array_merge_recursive: (call) => layered(call.span, call.rest(), mergeRecursively, hasStringKey),
};
