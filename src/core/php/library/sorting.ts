import type { Entry, Node } from '../../tree/node.ts';
import { toBytes } from '../bytes.ts';
import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import { order, scalarToFloat, scalarToInt, typeName } from '../scalars.ts';
import { compare, known, nodeAt, toText } from '../values.ts';
import { entriesAt, keeping } from './arrays.ts';
import { lower } from './strings.ts';

type Comparison = (a: Node, b: Node) => number | Promise<number>;

const SORT = { regular: 0, numeric: 1, string: 2, natural: 6, ignoringCase: 8 };

/** `strnatcmp()`. Spaces and leading zeros have rules of their own, which are not followed. */
function compareNaturally(call: Invocation, a: string, b: string): number {
  if (/\s|(?<!\d)0\d/.test(`${a}|${b}`)) call.unknown('The natural order of this text is not evaluated.');
  const [these = [], those = []] = [a, b].map((text) => text.match(/\d+|\D/g) ?? []);
  for (const [index, part] of these.slice(0, those.length).entries()) {
    const other = those[index]!;
    const result = (/^\d/.test(part) && /^\d/.test(other) && order(part.length, other.length)) || order(part, other);
    if (result) return result;
  }
  return order(these.length, those.length);
}

function byFlags(call: Invocation, flags: number): Comparison {
  const way = flags & ~SORT.ignoringCase;
  // The natural order folds to upper case, which tells where `_` goes.
  const fold = way === SORT.natural ? (text: string) => text.replace(/[a-z]/g, (char) => char.toUpperCase()) : lower;
  const text = (value: Node) => toBytes(flags & SORT.ignoringCase ? fold(toText(value)) : toText(value));
  const number = (value: Node) => (value.kind === 'scalar' ? scalarToFloat(value) : call.unknown('This is no number.'));
  if (way === SORT.string) return (a, b) => order(text(a), text(b));
  if (way === SORT.natural) return (a, b) => compareNaturally(call, text(a), text(b));
  if (way === SORT.numeric) return (a, b) => order(number(a), number(b));
  return way === SORT.regular ? compare : call.unknown('This sort order is not evaluated.');
}

function byCallback(call: Invocation): Comparison {
  return async (a, b) => {
    const result = known(await call.invoke(call.known(1), [a, b]));
    if (result.kind === 'scalar' && typeName(result) !== 'bool') return Number(scalarToInt(result));
    return call.unknown('The comparison gives no number.');
  };
}

/** A stable merge sort, since a comparison may have to wait for a callback. */
async function sorted<T>(items: T[], comparison: (a: T, b: T) => number | Promise<number>): Promise<T[]> {
  if (items.length < 2) return items;
  const left = await sorted(items.slice(0, items.length >> 1), comparison);
  const right = await sorted(items.slice(items.length >> 1), comparison);
  const merged: T[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length)
    merged.push((await comparison(left[i]!, right[j]!)) > 0 ? right[j++]! : left[i++]!);
  return merged.concat(left.slice(i), right.slice(j));
}

/** Short arrays are checked pair by pair: where the comparison is no order, the result is an accident of PHP's method. */
const CHECKED_LENGTH = 16;

function sorter(by: 'key' | 'value' | 'item', choose: (call: Invocation) => Comparison, sign = 1): LibraryFunction {
  return async (call) => {
    const comparison = choose(call);
    const rank = (entry: Entry) => (by === 'key' ? nodeAt(call.span, entry.key) : entry.value);
    const compareEntries = async (a: Entry, b: Entry) => {
      call.frame.run.spend(1);
      return sign * (await comparison(rank(a), rank(b)));
    };
    const entries = await sorted(entriesAt(call), compareEntries);
    for (const [index, entry] of entries.length > CHECKED_LENGTH ? [] : entries.entries()) {
      for (const later of entries.slice(index + 1)) {
        const [forth, back] = [await compareEntries(entry, later), await compareEntries(later, entry)];
        if (!(forth <= 0 && Math.sign(back) === -Math.sign(forth))) call.unknown('These values have no clear order.');
      }
    }
    call.writes.set(0, by === 'item' ? entries.map(({ value }) => value) : keeping(call, entries));
    return true;
  };
}

const flagged = (call: Invocation) => byFlags(call, call.int(1, SORT.regular));

export const SORTING: Library = {
  sort: sorter('item', flagged),
  rsort: sorter('item', flagged, -1),
  asort: sorter('value', flagged),
  arsort: sorter('value', flagged, -1),
  ksort: sorter('key', flagged),
  krsort: sorter('key', flagged, -1),
  usort: sorter('item', byCallback),
  uasort: sorter('value', byCallback),
  uksort: sorter('key', byCallback),
  natsort: sorter('value', (call) => byFlags(call, SORT.natural)),
  natcasesort: sorter('value', (call) => byFlags(call, SORT.natural | SORT.ignoringCase)),
  strnatcmp: (call) => compareNaturally(call, toBytes(call.string(0)), toBytes(call.string(1))),
};
