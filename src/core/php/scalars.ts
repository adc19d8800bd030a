import type { Node, Scalar } from '../tree/node.ts';
import { floatToString, INT_MAX, INT_MIN, intScalar, leadingNumber, parseNumeric } from './numbers.ts';

export function scalarToString({ type, value }: Scalar): string {
  if (type === 'float') return floatToString(value);
  return value === true ? '1' : value === false || value === null ? '' : String(value);
}

export function scalarToBool({ value }: Scalar): boolean {
  return value !== '0' && (Boolean(value) || Number.isNaN(value));
}

export function scalarToFloat(scalar: Scalar): number {
  if (scalar.type !== 'string') return Number(scalar.value);
  // Unlike the int that it spells, '-0' keeps its sign.
  return leadingNumber(scalar.value) ? Number.parseFloat(scalar.value) : 0;
}

/** A float that is out of range wraps around, while a string stops at the largest int. */
export function scalarToInt(scalar: Scalar): number | bigint {
  const number = scalar.type === 'string' ? leadingNumber(scalar.value) : scalar;
  if (number?.type === 'int') return number.value;
  const float = Number(number?.value ?? 0);
  if (scalar.type === 'string' && Math.abs(float) >= 2 ** 63) return float > 0 ? INT_MAX : INT_MIN;
  return Number.isFinite(float) ? intScalar(BigInt.asIntN(64, BigInt(Math.trunc(float)))).value : 0;
}

/** -1, 0 or 1; NaN where a float is not a number. */
export function order<T extends number | bigint | string | boolean>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : Number.NaN;
}

/** PHP 8's loose comparison: 0 exactly where `==` holds. */
export function compareScalars(a: Scalar, b: Scalar): number {
  const eitherIs = (type: Scalar['type']) => a.type === type || b.type === type;
  const nullAndString = eitherIs('null') && eitherIs('string');
  if (eitherIs('bool') || (eitherIs('null') && !nullAndString)) return order(scalarToBool(a), scalarToBool(b));
  const [x, y] = [a, b].map((each) => (each.type === 'string' ? parseNumeric(each.value) : each));
  if (!x || !y || nullAndString) return order(scalarToString(a), scalarToString(b));
  return x.type === 'int' && y.type === 'int' ? order(x.value, y.value) : order(Number(x.value), Number(y.value));
}

/** What `get_debug_type()` says: `int`, `array`, `Closure`. */
export function typeName(node: Node): string {
  if (node.kind === 'scalar') return node.type;
  return node.kind === 'opaque' ? node.className : node.kind;
}

/** `FILTER_VALIDATE_BOOL`; null for text that is neither true nor false. */
export function filterBool(text: string): boolean | null {
  if (/^[ \t\n\r\v]*(?:1|true|on|yes)[ \t\n\r\v]*$/i.test(text)) return true;
  return /^[ \t\n\r\v]*(?:(?:0|false|off|no)[ \t\n\r\v]*)?$/i.test(text) ? false : null;
}

/** `FILTER_VALIDATE_INT`, which takes no leading zero. */
export function filterInt(text: string): number | bigint | null {
  const number = /^[ \t\n\r\v]*[+-]?(?:0|[1-9]\d*)[ \t\n\r\v]*$/.test(text) ? parseNumeric(text) : null;
  return number?.type === 'int' ? number.value : null;
}
