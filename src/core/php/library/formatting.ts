import type { Node } from '../../tree/node.ts';
import { fromBytes, toBytes } from '../bytes.ts';
import type { Invocation, Library } from '../evaluator/call.ts';
import { toNumber } from '../operators.ts';
import { scalarToFloat, scalarToInt } from '../scalars.ts';
import { checkStringSize, toText } from '../values.ts';
import { roundTo } from './math.ts';

const DIRECTIVE = /%(?:(\d+)\$)?((?:[-+0 ]|'.)*)(\d*)(?:\.(\d+))?l?(.?)/gs;
const RADIX: Record<string, number> = { u: 10, b: 2, o: 8, x: 16, X: 16 };

/** Whether the exact decimal digits of a float end in a 5 right after an even digit at `kept`. */
const isEvenTie = (digits: string, kept: number) => /^[02468]\.?50*(?:e|$)/.test(digits.slice(kept - 1));

/** `%f` and `%e`. They round as JavaScript does, but for an exact half, which goes to the even digit. */
function decimal(call: Invocation, value: number, places: number, letter = 'f'): string {
  const size = Math.abs(value);
  if (!(size < 1e15) || places > 15) call.unknown('A number of this size is not formatted.');
  const write = (digits: number) => (letter === 'f' ? size.toFixed(digits) : size.toExponential(digits));
  const exact = write(100);
  const kept = exact.indexOf('.') + (places && places + 1);
  const text = isEvenTie(exact, kept) ? exact.slice(0, kept) + (/e.*/.exec(exact)?.[0] ?? '') : write(places);
  return value < 0 ? `-${text}` : text;
}

function convert(call: Invocation, letter: string, node: Node, precision: number | undefined): string {
  const value = call.use(node);
  if (letter === 's') return toBytes(toText(value)).slice(0, precision);
  if (value.kind !== 'scalar') return call.unknown('Only scalars are formatted as numbers.');
  if (letter === 'd') return String(scalarToInt(value));
  if (letter === 'f' || letter === 'F') return decimal(call, scalarToFloat(value), precision ?? 6);
  if (letter === 'e') return decimal(call, scalarToFloat(value), precision ?? 6, 'e');
  if (letter === 'c') return String.fromCharCode(Number(BigInt(scalarToInt(value)) & 0xffn));
  if (!/[bcdeEfFgGhHosuxX]/.test(letter)) call.fail('This format has an unknown letter.', 'ValueError');
  if (!RADIX[letter] || precision !== undefined) return call.unknown(`The format %${letter} is not evaluated.`);
  const digits = BigInt.asUintN(64, BigInt(scalarToInt(value))).toString(RADIX[letter]);
  return letter === 'X' ? digits.toUpperCase() : digits;
}

function format(call: Invocation, values: Node[]): string {
  let next = 0;
  let length = 0;
  const fill = (
    directive: string,
    position: string | undefined,
    flags: string,
    width: string,
    precision: string | undefined,
    letter: string,
  ) => {
    if (directive === '%%') return '%';
    if (/[%*.]/.test(letter)) call.unknown('This format is not evaluated.');
    const value =
      values[position === undefined ? next++ : Number(position) - 1] ?? call.fail('This format needs more values.');
    let text = convert(call, letter, value, precision === undefined ? undefined : Number(precision));
    if (letter === 'c') return text;
    checkStringSize((length += Number(width) + text.length));
    const switches = flags.replace(/'./gs, '');
    const filler = /'(.)/s.exec(flags)?.[1] ?? (switches.includes('0') ? '0' : ' ');
    if (switches.includes('+') && /[defF]/.test(letter) && !text.startsWith('-')) text = `+${text}`;
    if (switches.includes('-')) return text.padEnd(Number(width), filler === '0' && /[du]/.test(letter) ? ' ' : filler);
    const sign = filler === '0' && letter !== 's' ? /^[+-]?/.exec(text)![0] : '';
    return sign + text.slice(sign.length).padStart(Number(width) - sign.length, filler);
  };
  return fromBytes(toBytes(call.string(0)).replace(DIRECTIVE, fill));
}

export const FORMATTING: Library = {
  sprintf: (call) => format(call, call.rest(1)),
  vsprintf: (call) =>
    format(
      call,
      call.array(1).entries.map(({ value }) => value),
    ),
  number_format: (call) => {
    const places = call.int(1, 0);
    if (places < 0) call.unknown('Negative decimals depend on the PHP version.');
    const rounded = roundTo(call, Number(toNumber(call.known(0)).value), places);
    const [whole = '', fraction] = decimal(call, rounded, places).split('.');
    const grouped = whole.replace(/\B(?=(?:\d{3})+$)/g, () => (call.lacks(3) ? ',' : call.string(3)));
    return fraction === undefined ? grouped : grouped + (call.lacks(2) ? '.' : call.string(2)) + fraction;
  },
  dechex: (call) => convert(call, 'x', call.known(0), undefined),
  decoct: (call) => convert(call, 'o', call.known(0), undefined),
  decbin: (call) => convert(call, 'b', call.known(0), undefined),
};
