import { childAt, type Node } from '../../tree/node.ts';
import type { Invocation, Library } from '../evaluator/call.ts';
import type { Plain } from '../host.ts';
import { parseNumeric } from '../numbers.ts';
import { filterBool, filterInt, typeName } from '../scalars.ts';
import { compare, firstUnknown, giveUpOn, nodeAt, toText } from '../values.ts';

const NULL_ON_FAILURE = 0x8000000;
const NOT_EVALUATED = 'This filter, or its options, is not evaluated.';

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IPV4 = new RegExp(String.raw`^${OCTET}(?:\.${OCTET}){3}$`);
const LABEL = String.raw`[a-z\d](?:[a-z\d-]{0,40}[a-z\d])?`;
const PLAIN_URL = new RegExp(
  String.raw`^[a-z]+://${LABEL}(?:\.${LABEL}){0,4}(?::[1-5]?\d{1,4})?(?:[/?#][!-~]*)?$`,
  'i',
);
const PLAIN_EMAIL = new RegExp(String.raw`^[\w+-]{1,30}(?:\.[\w+-]{1,30})?@(?:${LABEL}\.){1,3}[a-z]{2,20}$`, 'i');

/** A filter with many rules, of which only the clear cases are told apart. */
function clearCases(valid: RegExp, mayBeValid: RegExp) {
  return (text: string, call: Invocation) =>
    valid.test(text) ? text : mayBeValid.test(text) ? call.unknown(NOT_EVALUATED) : null;
}

/** By the number of the `FILTER_` constant. Null is failure. */
const FILTERS: Record<number, (text: string, call: Invocation) => Plain> = {
  257: filterInt,
  258: filterBool,
  259: (text, call) => {
    const number = Number(parseNumeric(text)?.value);
    return Number.isFinite(number) ? call.float(number) : null;
  },
  273: clearCases(PLAIN_URL, /:/),
  274: clearCases(PLAIN_EMAIL, /@/),
  275: clearCases(IPV4, /:/),
  516: (text) => text,
};

function filterVar(call: Invocation): Plain {
  const settings = call.lacks(2) ? undefined : call.known(2);
  if (settings && firstUnknown(settings)) giveUpOn(settings);
  const written = settings?.kind === 'array' ? childAt(settings, 'flags') : settings;
  const flags = written ? Number(toText(written)) : 0;
  const option = (name: string) => childAt(settings, 'options', name);
  const filter = FILTERS[call.int(1, 516)];
  if (!filter || (flags !== 0 && flags !== NULL_ON_FAILURE) || option('decimal') || option('thousand'))
    return call.unknown(NOT_EVALUATED);
  const failure = flags === NULL_ON_FAILURE ? null : false;
  if (call.known(0).kind === 'array') return failure;
  const result = nodeAt(call.span, filter(toText(call.known(0)), call));
  const exceeds = (bound: Node | undefined, sign: number) =>
    bound && ['int', 'float'].includes(typeName(result)) && compare(result, bound) === sign;
  const fails = typeName(result) === 'null' || exceeds(option('min_range'), -1) || exceeds(option('max_range'), 1);
  // Without the flag PHP cannot tell a valid `false` from failure, and gives the default for both.
  const isTakenForFailure = flags === 0 && result.kind === 'scalar' && result.value === false;
  if (fails || isTakenForFailure) return option('default') ?? failure;
  return result.kind === 'scalar' && result.type !== 'float' ? result.value : result;
}

export const FILTERING: Library = {
  filter_var: filterVar,
  ip2long: (call) =>
    IPV4.test(call.string(0)) &&
    call
      .string(0)
      .split('.')
      .reduce((sum, part) => sum * 256 + Number(part), 0),
};
