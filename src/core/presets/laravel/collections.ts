import type { Call, PhpFunction, Plain } from '../../php/host.ts';
import { isNull, known, toBool } from '../../php/values.ts';
import { ArrayBuilder, stringNode } from '../../tree/build.ts';
import type { ArrayNode, Key, Node } from '../../tree/node.ts';

export const COLLECTION = 'Illuminate\\Support\\Collection';
const ARR = 'Illuminate\\Support\\Arr';

/** Calls one of PHP's own functions. */
export function callPhp(call: Call, name: string, ...values: Plain[]): Promise<Node> {
  return call.invoke(stringNode(call.span, name), values);
}

/** The items of the object whose method is called. Some may be doubted, where a list from vendor/ is missing. */
export function itemsOf(call: Call): ArrayNode {
  return call.receiver?.kind === 'array' ? call.receiver : call.unknown('The items of this collection are not known.');
}

export function merged(first: ArrayNode, second: ArrayNode): ArrayNode {
  const items = new ArrayBuilder();
  for (const { key, value, start, keyEnd } of [...first.entries, ...second.entries]) {
    if (typeof key === 'number') items.push(value, start);
    else items.set(key, value, start, keyEnd);
  }
  const all = items.build(second);
  const doubted = first.entries.filter((entry) => entry.doubt);
  return { ...all, entries: all.entries.map((entry) => doubted.find(({ key }) => key === entry.key) ?? entry) };
}

function wrap(call: Call): Plain {
  const value = call.count === 0 ? null : call.known(0);
  if (value?.kind === 'opaque') call.unknown('The items of this object are not known.');
  return value === null || isNull(value) ? [] : value.kind === 'array' ? call.array(0) : [value];
}

/** What the callback gives for each item, by the item's key. */
async function mapItems(call: Call): Promise<Map<Key, Node>> {
  const results = new Map<Key, Node>();
  for (const { key, value, doubt } of itemsOf(call).entries) {
    if (doubt) call.unknown('Not all the items of this collection are known.');
    results.set(key, call.count === 0 ? value : await call.invoke(call.known(0), [value, key]));
  }
  return results;
}

async function keepItems(call: Call, verdict: boolean): Promise<Plain> {
  const results = await mapItems(call);
  const kept = itemsOf(call).entries.filter(({ key }) => toBool(known(results.get(key)!)) === verdict);
  return new Map(kept.map(({ key, value }) => [key, value]));
}

/** The methods that give another collection, each with that one's items. */
const CHAINED: Record<string, PhpFunction> = {
  merge: (call) => merged(itemsOf(call), call.array(0)),
  map: mapItems,
  mapWithKeys: async (call) => callPhp(call, 'array_replace', [], ...(await mapItems(call)).values()),
  filter: (call) => keepItems(call, true),
  reject: (call) => keepItems(call, false),
  values: (call) => callPhp(call, 'array_values', itemsOf(call)),
  keys: (call) => callPhp(call, 'array_keys', itemsOf(call)),
  flip: (call) => callPhp(call, 'array_flip', itemsOf(call)),
};

function toArray(call: Call): ArrayNode {
  const items = itemsOf(call);
  const isNested = items.entries.some(({ value }) => value.kind === 'opaque' && value.className === COLLECTION);
  return isNested ? call.unknown('Collections inside a collection are not evaluated.') : items;
}

/** The `collect()` and `Arr` methods that config files use. */
export const COLLECTION_HELPERS: Record<string, PhpFunction> = {
  collect: (call) => call.object(COLLECTION, wrap(call)),
  ...Object.fromEntries(
    Object.entries(CHAINED).map(([name, method]): [string, PhpFunction] => [
      `${COLLECTION}->${name}`,
      async (call) => call.object(COLLECTION, await method(call)),
    ]),
  ),
  [`${COLLECTION}->all`]: itemsOf,
  [`${COLLECTION}->toArray`]: toArray,
  [`${ARR}::wrap`]: wrap,
  [`${ARR}::only`]: async (call) =>
    callPhp(call, 'array_intersect_key', call.array(0), await callPhp(call, 'array_flip', keysOf(call))),
};

function keysOf(call: Call): Plain {
  return call.known(1).kind === 'array' ? call.array(1) : [call.known(1)];
}
