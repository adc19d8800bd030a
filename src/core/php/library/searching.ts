import { fromBytes } from '../bytes.ts';
import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import { order } from '../scalars.ts';
import { bytes, lower } from './strings.ts';

const asIs = (text: string) => text;
const found = (position: number) => position !== -1 && position;

/** The argument at 2, counted from the start. */
function offsetIn(call: Invocation, { length }: { length: number }): number {
  const offset = call.int(2, 0);
  if (Math.abs(offset) > length) call.fail('This offset lies outside the string.', 'ValueError');
  return offset < 0 ? length + offset : offset;
}

function first(fold: typeof asIs): LibraryFunction {
  return (call) => found(fold(bytes(call, 0)).indexOf(fold(bytes(call, 1)), offsetIn(call, bytes(call, 0))));
}

function last(fold: typeof asIs): LibraryFunction {
  return (call) => {
    const [text, offset, isFromEnd] = [fold(bytes(call, 0)), offsetIn(call, bytes(call, 0)), call.int(2, 0) < 0];
    const position = text.lastIndexOf(fold(bytes(call, 1)), isFromEnd ? offset : text.length);
    return (isFromEnd || position >= offset) && found(position);
  };
}

function cutAt(call: Invocation, position: number) {
  const text = bytes(call, 0);
  return position !== -1 && fromBytes(call.bool(2, false) ? text.slice(0, position) : text.slice(position));
}

/** The difference of the first bytes that differ, or else the order of the lengths. */
function comparer(fold: typeof asIs): LibraryFunction {
  return (call) => {
    const length = call.int(2, Infinity);
    if (length < 0) call.fail('The length cannot be negative.', 'ValueError');
    const [a = '', b = ''] = [0, 1].map((index) => fold(bytes(call, index)).slice(0, length));
    let at = 0;
    while (at < a.length && a[at] === b[at]) at++;
    return a.charCodeAt(at) - b.charCodeAt(at) || order(a.length, b.length);
  };
}

export const SEARCHING: Library = {
  str_contains: (call) => call.string(0).includes(call.string(1)),
  str_starts_with: (call) => call.string(0).startsWith(call.string(1)),
  str_ends_with: (call) => call.string(0).endsWith(call.string(1)),
  strpos: first(asIs),
  stripos: first(lower),
  strrpos: last(asIs),
  strripos: last(lower),
  mb_strpos: (call) => {
    const chars = Array.from(call.string(0));
    const position = call.string(0).indexOf(call.string(1), chars.slice(0, offsetIn(call, chars)).join('').length);
    return position !== -1 && Array.from(call.string(0).slice(0, position)).length;
  },
  strstr: (call) => cutAt(call, bytes(call, 0).indexOf(bytes(call, 1))),
  stristr: (call) => cutAt(call, lower(bytes(call, 0)).indexOf(lower(bytes(call, 1)))),
  strrchr: (call) => cutAt(call, bytes(call, 0).lastIndexOf(bytes(call, 1)[0] ?? '\0')),
  substr_count: (call) => {
    const needle = bytes(call, 1) || call.fail('substr_count() needs something to count.', 'ValueError');
    if (!call.lacks(3)) call.unknown('A length is not evaluated.');
    return (
      bytes(call, 0)
        .slice(offsetIn(call, bytes(call, 0)))
        .split(needle).length - 1
    );
  },
  strcmp: comparer(asIs),
  strncmp: comparer(asIs),
  strcasecmp: comparer(lower),
  strncasecmp: comparer(lower),
};
