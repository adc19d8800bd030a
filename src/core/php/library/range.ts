import { stringOf } from '../../tree/node.ts';
import type { Invocation } from '../evaluator/call.ts';
import type { Plain } from '../host.ts';
import type { NumberScalar } from '../numbers.ts';
import { checkArraySize } from '../table.ts';

// PHP 8.3 changed what most other arguments mean, so only those that all versions agree on are evaluated.
const BY_VERSION = 'This range depends on the PHP version.';

function numberAt(call: Invocation, index: number): NumberScalar {
  const value = call.known(index);
  if (value.kind !== 'scalar' || !(Math.abs(Number(value.value)) < 2 ** 53)) return call.unknown(BY_VERSION);
  if (value.type === 'int' || (value.type === 'float' && (index < 2 || !Number.isInteger(value.value)))) return value;
  const isWhole = value.type === 'string' && /^-?\d+$/.test(value.value);
  return isWhole ? { type: 'int', value: Number(value.value) || 0 } : call.unknown(BY_VERSION);
}

export function range(call: Invocation): Plain {
  const ends = [0, 1].map((index) => stringOf(call.known(index)) ?? '');
  const areLetters = ends.every((end) => /^[A-Za-z]$/.test(end));
  if (!areLetters && ends.every((end) => end.length === 1)) call.unknown(BY_VERSION);
  const numbers = [0, 1, 2].map((index): NumberScalar => {
    if (index < 2 && areLetters) return { type: 'int', value: ends[index]!.charCodeAt(0) };
    return call.node(index) ? numberAt(call, index) : { type: 'int', value: 1 };
  });
  const [from = 0, to = 0, step = 0] = numbers.map(({ value }) => Number(value));
  const hasFloats = numbers.some(({ type }) => type === 'float');
  if ((step < 0 && from < to) || (step === 0 && from === to) || (areLetters && hasFloats)) call.unknown(BY_VERSION);
  if (from !== to && (step === 0 || Math.abs(step) > Math.abs(to - from)))
    call.fail('The step of range() must be above 0, and no larger than the range.', 'ValueError');
  const direction = Math.sign(to - from);
  const length = Math.round(Math.abs((to - from) / step)) + 1;
  checkArraySize(length);
  return Array.from({ length }, (_, i) => (i === 0 ? from : from + direction * Math.abs(step) * i))
    .filter((value) => (to - value) * direction >= 0)
    .map((value) => (areLetters ? String.fromCharCode(value) : hasFloats ? call.float(value) : value));
}
