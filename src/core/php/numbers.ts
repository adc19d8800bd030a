import type { Scalar } from '../tree/node.ts';

export type NumberScalar = Extract<Scalar, { type: 'int' | 'float' }>;

export const INT_MAX = 2n ** 63n - 1n;
export const INT_MIN = -(2n ** 63n);

const NUMBER = String.raw`^[ \t\n\r\v\f]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)`;
const LEADING_NUMBER = new RegExp(NUMBER);
const WHOLE_NUMBER = new RegExp(String.raw`${NUMBER}[ \t\n\r\v\f]*$`);

/** An int, or a float where PHP's 64 bits overflow. */
export function intScalar(value: bigint): NumberScalar {
  if (value > INT_MAX || value < INT_MIN) return { type: 'float', value: Number(value) };
  return { type: 'int', value: Number.isSafeInteger(Number(value)) ? Number(value) : value };
}

function readNumber(digits: string): NumberScalar {
  // Twenty digits overflow whatever they are, and BigInt is slow on very long input.
  if (/[.eE]|[1-9]\d{19}/.test(digits)) return { type: 'float', value: Number(digits) };
  return digits.length < 16 ? { type: 'int', value: Number(digits) || 0 } : intScalar(BigInt(digits));
}

/** The number that a string spells, or null where `is_numeric()` is false. */
export function parseNumeric(text: string): NumberScalar | null {
  const digits = WHOLE_NUMBER.exec(text)?.[1];
  return digits === undefined ? null : readNumber(digits);
}

/** The number that a string starts with, as a cast reads it: 20 for `20M`. */
export function leadingNumber(text: string): NumberScalar | null {
  const digits = LEADING_NUMBER.exec(text)?.[1];
  return digits === undefined ? null : readNumber(digits);
}

/** C's `%G` as PHP writes it. Without `significant`, as many digits as are needed to read it back. */
function formatFloat(value: number, significant: number | undefined): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NAN' : value > 0 ? 'INF' : '-INF';
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const [mantissa = '', power] = Math.abs(value)
    .toExponential(significant && significant - 1)
    .split('e');
  const digits = mantissa.replace('.', '').replace(/(?<=.)0+$/, '');
  const exponent = Number(power);
  if (exponent < -4 || exponent >= (significant ?? 17)) {
    return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${exponent < 0 ? '-' : '+'}${Math.abs(exponent)}`;
  }
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  const fraction = digits.slice(exponent + 1);
  return sign + digits.slice(0, exponent + 1).padEnd(exponent + 1, '0') + (fraction && `.${fraction}`);
}

/** The string cast, with PHP's default `precision` of 14: `1`, `0.3`, `1.0E+25`. */
export function floatToString(value: number): string {
  return formatFloat(value, 14);
}

/** The shortest text that reads back as the same float, as `var_export()` writes it: `1.0`, `1.0E+25`. */
export function exportFloat(value: number): string {
  const text = formatFloat(value, undefined);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}
