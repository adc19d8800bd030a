import type { Entry, Node } from '../../tree/node.ts';
import { needArray, takeEntries } from '../arrays.ts';
import type { Invocation, Library } from '../evaluator/call.ts';
import { decide } from '../evaluator/paths.ts';
import { influenceOf, withVia } from '../origins.ts';
import { Table } from '../table.ts';
import { nodeAt, toBool, unknownAt } from '../values.ts';
import { entriesAt, valuesAt } from './arrays.ts';

async function map(call: Invocation): Promise<Node> {
  if (call.lacks(0) && call.count === 2) return call.known(1);
  const table = new Table();
  if (call.count > 2) {
    const lists = call.rest(1).map((_, index) => valuesAt(call, index + 1));
    for (let i = 0; lists.some((list) => i < list.length); i++) {
      const row = lists.map((list) => list[i] ?? null);
      table.append(call.lacks(0) ? nodeAt(call.span, row) : await call.invoke(call.known(0), row));
    }
  } else {
    for (const { key, value, doubt } of takeEntries(needArray(call.known(1)))) {
      table.put(key, doubt ? value : withVia(await call.invoke(call.known(0), [value]), influenceOf([value])), doubt);
    }
  }
  return table.toNode(call.span);
}

/** An entry whose test is unknown stays, as one that may be absent. */
async function filter(call: Invocation): Promise<Node> {
  const table = new Table();
  const mode = call.int(2, 0);
  for (const entry of takeEntries(needArray(call.known(0)))) {
    const { key, value } = entry;
    const values = mode === 2 ? [key] : mode === 1 ? [value, key] : [value];
    const verdict = decide(call.lacks(1) || entry.doubt === 'keys' ? value : await call.invoke(call.known(1), values));
    // A variable that empties an entry is still one that the array depends on.
    if (verdict === false) for (const place of influenceOf([value])) call.via(place);
    else if (verdict === true) table.set(entry);
    else
      table.set({ ...entry, value: unknownAt(value, verdict.reason, verdict.via), doubt: entry.doubt ?? 'presence' });
  }
  return table.toNode(call.span);
}

/** The first entry for which the callback's verdict is `wanted`. */
async function find(call: Invocation, wanted = true): Promise<Entry | undefined> {
  for (const entry of entriesAt(call))
    if (toBool(await call.invoke(call.known(1), [entry.value, entry.key])) === wanted) return entry;
  return undefined;
}

export const CALLBACKS: Library = {
  array_find: async (call) => (await find(call))?.value ?? null,
  array_find_key: async (call) => (await find(call))?.key ?? null,
  array_any: async (call) => (await find(call)) !== undefined,
  array_all: async (call) => (await find(call, false)) === undefined,
  array_map: map,
  array_filter: filter,
  array_reduce: async (call) => {
    let carried = call.node(2) ?? nodeAt(call.span, null);
    for (const { value } of entriesAt(call)) carried = await call.invoke(call.known(1), [carried, value]);
    return carried;
  },
  call_user_func: (call) => call.invoke(call.known(0), call.rest(1)),
  call_user_func_array: (call) =>
    entriesAt(call, 1).some(({ key }) => typeof key === 'string')
      ? call.unknown('Named arguments are not evaluated here.')
      : call.invoke(call.known(0), valuesAt(call, 1)),
};
