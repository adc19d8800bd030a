import { listNode } from '../../tree/build.ts';
import { needArray, spreadInto } from '../arrays.ts';
import type { Invocation, Library } from '../evaluator/call.ts';
import { Table } from '../table.ts';
import { nodeAt } from '../values.ts';
import { entriesAt, keeping, renumbered, valuesAt } from './arrays.ts';
import { sliceBounds } from './strings.ts';

function written(call: Invocation, table: Table) {
  call.writes.set(0, table.toNode(call.span));
  return table.doubtful?.value ?? table.entries.length;
}

/** The functions, sorting apart, that change the array in their first argument. */
export const IN_PLACE: Library = {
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
  array_splice: (call) => {
    const entries = entriesAt(call);
    const [start, end] = sliceBounds(call, entries.length);
    const added = call.lacks(3) ? [] : call.known(3).kind === 'array' ? valuesAt(call, 3) : [call.known(3)];
    const inserted = listNode(call.span, added).entries;
    call.writes.set(0, renumbered(call, [...entries.slice(0, start), ...inserted, ...entries.slice(end)]));
    return renumbered(call, entries.slice(start, end));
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
