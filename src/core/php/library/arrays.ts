import { type Entry, isList, type Key, type Node, toKey } from '../../formats/node.ts';
import { needArray, takeEntries } from '../arrays.ts';
import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import { toNumber } from '../operators.ts';
import { checkArraySize, Table } from '../table.ts';
import { compare, giveUpOn, identical, toArrayKey, toText } from '../values.ts';
import { sliceBounds } from './strings.ts';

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
function selecting(keepShared: boolean, by: 'key' | 'value'): LibraryFunction {
  return (call) => {
    const mark = ({ key, value }: Entry) => (by === 'key' ? key : toText(call.use(value)));
    const others = call.rest(1).map((_, index) => new Set(entriesAt(call, index + 1).map(mark)));
    return keeping(
      call,
      entriesAt(call).filter((entry) => others.every((other) => other.has(mark(entry)) === keepShared)),
    );
  };
}

function range(call: Invocation) {
  const ends = [0, 1].map((index) => toText(call.known(index)));
  const areLetters = ends.every((end) => /^[A-Za-z]$/.test(end));
  const numbers = [0, 1, 2].map((index) => {
    if (index < 2 && areLetters) return { type: 'int', value: ends[index]!.charCodeAt(0) };
    return call.lacks(index) ? { type: 'int', value: 1 } : toNumber(call.known(index));
  });
  const [from = 0, to = 0, step = 0] = numbers.map(({ value }) => Number(value));
  if (step === 0) call.fail('The step of range() cannot be 0.');
  const length = Math.floor(Math.abs((to - from) / step) + 1e-9) + 1;
  checkArraySize(length);
  const hasFloats = numbers.slice(0, 2).some(({ type }) => type === 'float') || !Number.isInteger(step);
  return Array.from({ length }, (_, i) => {
    const value = from + Math.sign(to - from) * Math.abs(step) * i;
    return areLetters ? String.fromCharCode(value) : hasFloats ? call.float(value) : value;
  });
}

function column(call: Invocation): Node {
  const table = new Table();
  for (const row of valuesAt(call)) {
    if (call.use(row).kind === 'scalar') continue;
    const cells = row.kind === 'array' ? Table.of(row) : call.unknown('The properties of objects are not known.');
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
  if (call.known(0).kind === 'opaque' || call.bool(1, false)) call.unknown('This count is not evaluated.');
  return entriesAt(call).length;
}

const keysFrom = (call: Invocation): Key[] => valuesAt(call).map((value) => toKey(toText(call.use(value))));

export const ARRAYS: Library = {
  count,
  sizeof: count,
  range,
  array_column: column,
  array_key_exists: hasKey,
  key_exists: hasKey,
  array_diff: selecting(false, 'value'),
  array_diff_key: selecting(false, 'key'),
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
  array_is_list: (call) => isList(call.array(0)),
  in_array: (call) => entriesAt(call, 1).some(holding(call, 0)),
  array_search: (call) => entriesAt(call, 1).find(holding(call, 0))?.key ?? false,
  array_flip: (call) => new Map(entriesAt(call).map(({ key, value }) => [toArrayKey(call.use(value)), key])),
  array_fill_keys: (call) => new Map(keysFrom(call).map((key) => [key, call.node(1) ?? null])),
  array_combine: (call) => {
    const [keys, values] = [keysFrom(call), valuesAt(call, 1)];
    if (keys.length !== values.length) call.fail('array_combine() needs as many keys as values.');
    return new Map(keys.map((key, index) => [key, values[index]!]));
  },
  array_fill: (call) => {
    checkArraySize(call.int(1));
    return new Map(Array.from({ length: call.int(1) }, (_, index) => [call.int(0) + index, call.node(2) ?? null]));
  },
  array_unique: (call) => {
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
