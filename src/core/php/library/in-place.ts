import type { Entry } from '../../formats/node.ts';
import { needArray, spreadInto } from '../arrays.ts';
import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import { Table } from '../table.ts';
import { compare, nodeAt } from '../values.ts';
import { entriesAt, keeping, renumbered } from './arrays.ts';

function sorter(by: 'key' | 'value', sign: number, keepKeys: boolean): LibraryFunction {
  return (call) => {
    if (call.int(1, 0) !== 0) call.unknown('This sort order is not evaluated.');
    const rank = (entry: Entry) => (by === 'key' ? nodeAt(call.span, entry.key) : entry.value);
    const sorted = entriesAt(call).toSorted((a, b) => sign * compare(rank(a), rank(b)));
    call.writes.set(0, keepKeys ? keeping(call, sorted) : sorted.map(({ value }) => value));
    return true;
  };
}

function written(call: Invocation, table: Table) {
  call.writes.set(0, table.toNode(call.span));
  return table.doubtful?.value ?? table.entries.length;
}

/** The functions that change the array in their first argument. */
export const IN_PLACE: Library = {
  sort: sorter('value', 1, false),
  rsort: sorter('value', -1, false),
  asort: sorter('value', 1, true),
  arsort: sorter('value', -1, true),
  ksort: sorter('key', 1, true),
  krsort: sorter('key', -1, true),
  array_push: (call) => {
    const table = Table.of(needArray(call.known(0))).copy();
    for (const value of call.rest(1)) table.append(value);
    return written(call, table);
  },
  array_unshift: (call) => {
    const table = new Table();
    for (const part of [nodeAt(call.span, call.rest(1)), call.known(0)]) spreadInto(table, part);
    return written(call, table);
  },
  array_pop: (call) => {
    call.writes.set(0, keeping(call, entriesAt(call).slice(0, -1)));
    return entriesAt(call).at(-1)?.value ?? null;
  },
  array_shift: (call) => {
    call.writes.set(0, renumbered(call, entriesAt(call).slice(1)));
    return entriesAt(call)[0]?.value ?? null;
  },
};
