import { listNode } from '../../tree/build.ts';
import { type Entry, isList, type Key, type Node, toKey } from '../../tree/node.ts';
import { needArray, takeEntries } from '../arrays.ts';
import { propertiesOf } from '../casts.ts';
import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import { typeName } from '../scalars.ts';
import { checkArraySize, Table } from '../table.ts';
import { certainTable, compare, giveUpOn, identical, known, toArrayKey, toText } from '../values.ts';
import { range } from './range.ts';
import { lower, sliceBounds, upper } from './strings.ts';

export const entriesAt = (call: Invocation, index = 0) => call.array(index).entries;
export const valuesAt = (call: Invocation, index = 0) => entriesAt(call, index).map(({ value }) => value);
export const keeping = (call: Invocation, entries: Entry[]) => new Table(entries).toNode(call.span);

/** Integer keys are counted from 0 again; string keys stay. */
export function renumbered(call: Invocation, entries: Entry[]): Node {
  let next = 0;
  return keeping(
    call,
    entries.map((entry) => (typeof entry.key === 'number' ? { ...entry, key: next++ } : entry)),
  );
}

/** Whether an entry holds argument `needle`, with the argument at 2 telling how strictly. */
function holding(call: Invocation, needle: number): (entry: Entry) => boolean {
  const [wanted, strict] = [call.known(needle), call.bool(2, false)];
  return ({ value }) => (strict ? identical(call.use(value), wanted) : compare(call.use(value), wanted) === 0);
}

/** `array_diff()`, `array_intersect()` and their forms that look at keys. */
function selecting(keepShared: boolean, by: 'key' | 'value' | 'both'): LibraryFunction {
  return (call) => {
    const mark = ({ key, value }: Entry) =>
      by === 'key' ? key : JSON.stringify([by === 'both' && key, toText(call.use(value))]);
    const others = call.rest(1).map((_, index) => new Set(entriesAt(call, index + 1).map(mark)));
    return keeping(
      call,
      entriesAt(call).filter((entry) => others.every((other) => other.has(mark(entry)) === keepShared)),
    );
  };
}

function column(call: Invocation): Node {
  const table = new Table();
  for (const row of valuesAt(call)) {
    const cells =
      call.use(row).kind === 'scalar'
        ? new Table()
        : Table.of(needArray(row.kind === 'array' ? row : propertiesOf(row)));
    if (cells.doubtful) giveUpOn(cells.doubtful.value);
    const value = call.lacks(1) ? row : cells.get(toArrayKey(call.known(1)))?.value;
    const key = call.lacks(2) ? undefined : cells.get(toArrayKey(call.known(2)))?.value;
    if (value) table.put(key ? toArrayKey(call.use(key)) : table.nextIndex, value);
  }
  return table.toNode(call.span);
}

function hasKey(call: Invocation): boolean {
  const [key, table] = [toArrayKey(call.known(0)), Table.of(needArray(call.known(1)))];
  const doubtful = table.doubtAbout(key);
  return doubtful ? giveUpOn(doubtful.value) : table.get(key) !== undefined;
}

function count(call: Invocation): number {
  if (call.known(0).kind === 'opaque') call.unknown('Counting an object runs its code.');
  const deep = (node: Node): number => {
    const value = known(node);
    return value.kind === 'array'
      ? certainTable(value).entries.reduce((sum, item) => sum + 1 + deep(item.value), 0)
      : 0;
  };
  const counted = [() => entriesAt(call).length, () => deep(call.known(0))][call.int(1, 0)];
  return counted ? counted() : call.fail('This is no mode of count().', 'ValueError');
}

/** The entries whose values can be keys. PHP warns of the others and skips them. */
const keyLike = (call: Invocation) =>
  entriesAt(call).filter(({ value }) => ['int', 'string'].includes(typeName(call.use(value))));

/** The entry at an array's pointer, which is the first unless something has moved it. */
const pointedAt = (call: Invocation) =>
  call.frame.run.movedPointers ? call.unknown('The pointers of arrays are not followed.') : entriesAt(call)[0];

const keysFrom = (call: Invocation): Key[] => valuesAt(call).map((value) => toKey(toText(call.use(value))));

/** `SORT_REGULAR`. Among mixed types, equality depends on the order in which PHP compares them. */
function uniqueLoosely(call: Invocation): Node {
  const entries = entriesAt(call);
  call.frame.run.spend(entries.length ** 2);
  const kinds = new Set(entries.map(({ value }) => typeName(call.use(value))));
  if (kinds.size > 1) call.unknown('Values of mixed types are not compared.');
  return keeping(
    call,
    entries.filter((entry) => entries.find(({ value }) => compare(value, entry.value) === 0) === entry),
  );
}

export const ARRAYS: Library = {
  count,
  sizeof: count,
  range,
  array_column: column,
  array_key_exists: hasKey,
  key_exists: hasKey,
  array_diff: selecting(false, 'value'),
  array_diff_key: selecting(false, 'key'),
  array_diff_assoc: selecting(false, 'both'),
  array_intersect_assoc: selecting(true, 'both'),
  array_intersect: selecting(true, 'value'),
  array_intersect_key: selecting(true, 'key'),
  array_values: (call) => {
    const table = new Table();
    for (const { value, doubt } of takeEntries(needArray(call.known(0)))) table.append(value, doubt);
    return table.toNode(call.span);
  },
  array_keys: (call) =>
    entriesAt(call)
      .filter(call.count > 1 ? holding(call, 1) : () => true)
      .map(({ key }) => key),
  array_key_first: (call) => entriesAt(call)[0]?.key ?? null,
  array_key_last: (call) => entriesAt(call).at(-1)?.key ?? null,
  array_first: (call) => valuesAt(call)[0] ?? null,
  array_last: (call) => valuesAt(call).at(-1) ?? null,
  reset: (call) => valuesAt(call)[0] ?? false,
  end: (call) => valuesAt(call).at(-1) ?? false,
  current: (call) => pointedAt(call)?.value ?? false,
  key: (call) => pointedAt(call)?.key ?? null,
  array_is_list: (call) => isList(call.array(0)),
  in_array: (call) => entriesAt(call, 1).some(holding(call, 0)),
  array_search: (call) => entriesAt(call, 1).find(holding(call, 0))?.key ?? false,
  array_flip: (call) => new Map(keyLike(call).map(({ key, value }) => [toArrayKey(value), key])),
  array_count_values: (call) => {
    const counts = new Map<Key, number>();
    for (const key of keyLike(call).map(({ value }) => toArrayKey(value))) counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts;
  },
  array_change_key_case: (call) =>
    new Map(entriesAt(call).map(({ key, value }) => [(call.int(1, 0) ? upper : lower)(String(key)), value])),
  array_pad: (call) => {
    const [entries, length] = [entriesAt(call), call.int(1)];
    checkArraySize(Math.abs(length));
    if (Math.abs(length) <= entries.length) return call.known(0);
    const filler = listNode(
      call.span,
      Array.from({ length: Math.abs(length) - entries.length }, () => call.node(2)!),
    ).entries;
    return renumbered(call, length < 0 ? [...filler, ...entries] : [...entries, ...filler]);
  },
  array_fill_keys: (call) => new Map(keysFrom(call).map((key) => [key, call.node(1) ?? null])),
  array_combine: (call) => {
    const [keys, values] = [keysFrom(call), valuesAt(call, 1)];
    if (keys.length !== values.length) call.fail('array_combine() needs as many keys as values.');
    return new Map(keys.map((key, index) => [key, values[index]!]));
  },
  array_fill: (call) => {
    if (call.int(1) < 0) call.fail('array_fill() needs a count of 0 or more.', 'ValueError');
    if (!Number.isSafeInteger(call.int(0))) call.unknown('Keys of this size are not evaluated.');
    checkArraySize(call.int(1));
    return new Map(Array.from({ length: call.int(1) }, (_, index) => [call.int(0) + index, call.node(2) ?? null]));
  },
  array_unique: (call) => {
    if (call.int(1, 2) === 0) return uniqueLoosely(call);
    if (call.int(1, 2) !== 2) call.unknown('This way of comparing is not evaluated.');
    const seen = new Set<string>();
    return keeping(
      call,
      entriesAt(call).filter(({ value }) => seen.size < seen.add(toText(call.use(value))).size),
    );
  },
  array_reverse: (call) => (call.bool(1, false) ? keeping : renumbered)(call, entriesAt(call).toReversed()),
  array_slice: (call) => {
    const entries = entriesAt(call);
    return (call.bool(3, false) ? keeping : renumbered)(call, entries.slice(...sliceBounds(call, entries.length)));
  },
  array_chunk: (call) => {
    const [entries, size] = [entriesAt(call), call.int(1)];
    if (size < 1) call.fail('array_chunk() needs a length of 1 or more.');
    const chunks = Array.from({ length: Math.ceil(entries.length / size) }, (_, i) =>
      entries.slice(i * size, (i + 1) * size),
    );
    return chunks.map((chunk) => (call.bool(2, false) ? keeping(call, chunk) : chunk.map(({ value }) => value)));
  },
};
