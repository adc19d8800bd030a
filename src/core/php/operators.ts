import type { Span } from '../files/source.ts';
import { scalarNode } from '../tree/build.ts';
import type { Node, Scalar } from '../tree/node.ts';
import { union } from './arrays.ts';
import { Thrown, Unknowable } from './faults.ts';
import { intScalar, leadingNumber, type NumberScalar } from './numbers.ts';
import { viaOf, withVia } from './origins.ts';
import { scalarToInt, typeName } from './scalars.ts';
import { compare, identical, known, nodeAt, toBool, toText } from './values.ts';

type Arithmetic = (a: NumberScalar, b: NumberScalar) => Scalar;

const float = (value: number): NumberScalar => ({ type: 'float', value });
const whole = (number: NumberScalar) => BigInt(scalarToInt(number));
const bothInts = (a: NumberScalar, b: NumberScalar) => a.type === 'int' && b.type === 'int';

/** Exact on two ints, until the result overflows into a float. */
function either(onInts: (a: bigint, b: bigint) => bigint, onFloats: (a: number, b: number) => number): Arithmetic {
  return (a, b) => {
    const exact = bothInts(a, b) && intScalar(onInts(whole(a), whole(b)));
    return exact && exact.type === 'int' ? exact : float(onFloats(Number(a.value), Number(b.value)));
  };
}

function bitwise(operate: (a: bigint, b: bigint) => bigint): Arithmetic {
  return (a, b) => intScalar(BigInt.asIntN(64, operate(whole(a), whole(b))));
}

function divisor<T extends number | bigint>(value: T): T {
  if (Number(value) === 0) throw new Thrown('Division by zero.', 'DivisionByZeroError');
  return value;
}

function shiftBy(bits: bigint): bigint {
  if (bits < 0n) throw new Thrown('Bit shift by a negative number.', 'ArithmeticError');
  return bits > 64n ? 64n : bits;
}

const ARITHMETIC: Record<string, Arithmetic> = {
  '+': either(
    (a, b) => a + b,
    (a, b) => a + b,
  ),
  '-': either(
    (a, b) => a - b,
    (a, b) => a - b,
  ),
  '*': either(
    (a, b) => a * b,
    (a, b) => a * b,
  ),
  '/': (a, b) =>
    bothInts(a, b) && whole(a) % divisor(whole(b)) === 0n
      ? intScalar(whole(a) / whole(b))
      : float(Number(a.value) / divisor(Number(b.value))),
  '**': (a, b) => {
    // JavaScript alone makes NAN of these.
    const isOne = a.value === 1 || (a.value === -1 && Math.abs(Number(b.value)) === Infinity);
    const power = isOne ? 1 : Number(a.value) ** Number(b.value);
    if (!bothInts(a, b) || b.value < 0 || !(Math.abs(power) <= 2 ** 63)) return float(power);
    return intScalar(Math.abs(power) <= 1 ? BigInt(power) : whole(a) ** whole(b));
  },
  '%': bitwise((a, b) => a % divisor(b)),
  '&': bitwise((a, b) => a & b),
  '|': bitwise((a, b) => a | b),
  '^': bitwise((a, b) => a ^ b),
  '<<': bitwise((a, b) => a << shiftBy(b)),
  '>>': bitwise((a, b) => a >> shiftBy(b)),
};

const OTHERS: Record<string, (a: Node, b: Node) => string | number | boolean> = {
  '.': (a, b) => toText(a) + toText(b),
  '===': identical,
  '!==': (a, b) => !identical(a, b),
  '==': (a, b) => compare(a, b) === 0,
  '!=': (a, b) => compare(a, b) !== 0,
  '<': (a, b) => compare(a, b) < 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>': (a, b) => compare(b, a) < 0,
  '>=': (a, b) => compare(b, a) <= 0,
  '<=>': (a, b) => {
    const result = compare(a, b);
    return Number.isNaN(result) ? 1 : result;
  },
  xor: (a, b) => toBool(a) !== toBool(b),
};

export function toNumber(node: Node): NumberScalar {
  const value = known(node);
  if (value.kind === 'opaque') throw new Unknowable('Arithmetic on an object is not evaluated.');
  if (value.kind !== 'scalar') throw new Thrown(`A number is needed here, not an ${typeName(value)}.`, 'TypeError');
  if (value.type === 'int' || value.type === 'float') return value;
  const number = value.type === 'string' ? leadingNumber(value.value) : intScalar(value.value ? 1n : 0n);
  if (number) return number;
  throw new Thrown('A number is needed here, but the string is not numeric.', 'TypeError');
}

/** Every binary operator that looks at both its sides. */
export function operate(span: Span, operator: string, left: Node, right: Node): Node {
  if (operator === '+' && left.kind === 'array') return union(span, left, right);
  const via = viaOf(span, [left, right]);
  try {
    const arithmetic = ARITHMETIC[operator];
    if (OTHERS[operator]) return nodeAt(span, OTHERS[operator](left, right), via);
    const onStrings = '&|^'.includes(operator) && typeName(left) === 'string' && typeName(right) === 'string';
    if (!arithmetic || onStrings) throw new Unknowable(`The operator ${operator} is not evaluated here.`);
    return withVia(scalarNode(span, arithmetic(toNumber(left), toNumber(right))), via);
  } catch (error) {
    if (error instanceof Unknowable) error.via = via;
    throw error;
  }
}
