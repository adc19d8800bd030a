import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import { INT_MIN, leadingNumber } from '../numbers.ts';
import { operate, toNumber } from '../operators.ts';
import { compare, nodeAt } from '../values.ts';

const number = (call: Invocation, index = 0) => Number(toNumber(call.known(index)).value);

/** Half away from zero, on the decimal digits rather than on their binary neighbour. */
function roundDigits(value: number, places: number): number {
  const shift = (x: number, by: number) => {
    const [digits, exponent] = x.toExponential().split('e');
    return Number(`${digits}e${Number(exponent) + by}`);
  };
  const scaled = shift(Math.abs(value), places);
  return Number.isFinite(scaled) ? Math.sign(value) * shift(Math.round(scaled), -places) : value;
}

/** Before 8.4, PHP first rounded to 15 digits, which carries 0.35 * 3 up to 1.05. */
export function roundTo(call: Invocation, value: number, places: number): number {
  const now = roundDigits(value, places);
  const isPreRounded = Math.abs(value) * 10 ** places < 1e14;
  const before = isPreRounded ? roundDigits(Number(value.toPrecision(15)), places) : now;
  if (now === before) return now;
  return (call.frame.run.host.phpVersionId ?? call.unknown('It depends on the PHP version.')) < 80400 ? before : now;
}

function extreme(sign: number): LibraryFunction {
  return (call) => {
    const values = call.count === 1 ? call.array(0).entries.map(({ value }) => value) : call.rest();
    if (values.length === 0) call.fail('There is no value to pick from.');
    return values
      .map((value) => call.use(value))
      .reduce((best, each) => {
        const result = compare(each, best);
        return Number.isNaN(result) ? call.unknown('These values have no order.') : result * sign > 0 ? each : best;
      });
  };
}

function total(operator: string, start: number): LibraryFunction {
  return (call) =>
    call.array(0).entries.reduce(
      (sum, { value }) => {
        // An array is skipped, and text that is no number counts as 0.
        if (value.kind === 'array') return sum;
        const isWord = value.kind === 'scalar' && value.type === 'string' && !leadingNumber(value.value);
        return operate(call.span, operator, sum, isWord ? nodeAt(value, 0) : value);
      },
      nodeAt(call.span, start),
    );
}

function fromRadix(prefix: string, others: RegExp): LibraryFunction {
  return (call) => BigInt(`${prefix}0${call.string(0).replace(others, '').slice(0, 1100)}`);
}

export const MATH: Library = {
  min: extreme(-1),
  max: extreme(1),
  array_sum: total('+', 0),
  array_product: total('*', 1),
  abs: (call) =>
    operate(call.span, '*', call.known(0), nodeAt(call.span, 1 / number(call) < 0 || number(call) < 0 ? -1 : 1)),
  pow: (call) => operate(call.span, '**', call.known(0), call.known(1)),
  floor: (call) => call.float(Math.floor(number(call))),
  ceil: (call) => call.float(Math.ceil(number(call))),
  sqrt: (call) => call.float(Math.sqrt(number(call))),
  fmod: (call) => call.float(number(call) % number(call, 1)),
  log10: (call) => call.float(Math.log10(number(call))),
  fdiv: (call) => call.float(number(call) / number(call, 1)),
  is_nan: (call) => Number.isNaN(number(call)),
  is_finite: (call) => Number.isFinite(number(call)),
  is_infinite: (call) => Math.abs(number(call)) === Infinity,
  pi: (call) => call.float(Math.PI),
  round: (call) =>
    call.int(2, 1) === 1
      ? call.float(roundTo(call, number(call), call.int(1, 0)))
      : call.unknown('This rounding mode is not evaluated.'),
  intdiv: (call) => {
    if (call.string(0) === String(INT_MIN) && call.int(1) === -1)
      call.fail('This is too large for an int.', 'ArithmeticError');
    const remainder = operate(call.span, '%', call.known(0), call.known(1));
    return operate(call.span, '/', operate(call.span, '-', call.known(0), remainder), call.known(1));
  },
  hexdec: fromRadix('0x', /[^\da-f]/gi),
  octdec: fromRadix('0o', /[^0-7]/g),
  bindec: fromRadix('0b', /[^01]/g),
};
