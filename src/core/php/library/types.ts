import { cast } from '../casts.ts';
import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import type { Plain } from '../host.ts';
import { parseNumeric } from '../numbers.ts';
import { filterBool, filterInt, typeName } from '../scalars.ts';
import { toText } from '../values.ts';

const NULL_ON_FAILURE = 0x8000000;
const OLD_TYPE_NAMES: Record<string, string> = { int: 'integer', float: 'double', bool: 'boolean', null: 'NULL' };

const isOfType =
  (...types: string[]): LibraryFunction =>
  (call) =>
    types.includes(typeName(call.known(0)));

function caster(type: string): LibraryFunction {
  return (call) =>
    call.int(1, 10) === 10 ? cast(call.span, type, call.known(0)) : call.unknown('Only base 10 is evaluated.');
}

const FILTERS: Record<number, (text: string, call: Invocation) => Plain> = {
  257: filterInt,
  258: filterBool,
  259: (text, call) => {
    const number = parseNumeric(text);
    return number && call.float(Number(number.value));
  },
  516: (text) => text,
};

function filterVar(call: Invocation): Plain {
  const filter = FILTERS[call.int(1, 516)];
  const flags = call.node(2)?.kind === 'array' ? -1 : call.int(2, 0);
  if (!filter || (flags !== 0 && flags !== NULL_ON_FAILURE))
    return call.unknown('This filter, or its options, is not evaluated.');
  const result = call.known(0).kind === 'array' ? null : filter(toText(call.known(0)), call);
  return result ?? (flags === NULL_ON_FAILURE ? null : false);
}

/** `1.0-dev` < `1.0-alpha` < `1.0-beta` < `1.0-RC` < `1.0` < `1.0-pl`; any other word comes before them all. */
function compareVersions(left: string, right: string): number {
  const [a = [], b = []] = [left, right].map((version) => version.match(/\d+|[^\d._+-]+/g) ?? []);
  const rank = (part: string) =>
    [/^dev/, /^a/, /^b/, /^(?:RC|rc)/, /^[\d#]/, /^p/].findIndex((form) => form.test(part));
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const [x, y] = [a[i], b[i]];
    if (x === undefined || y === undefined) return (rank((x ?? y)!) >= 4 ? 1 : -1) * (x === undefined ? -1 : 1);
    const difference = rank(x) - rank(y) || Number(x) - Number(y);
    if (difference) return Math.sign(difference);
  }
  return 0;
}

const VERSION_OPERATORS = [/^(?:<|lt|<=|le|!=|<>|ne)$/, /^(?:<=|le|>=|ge|==|eq)$/, /^(?:>|gt|>=|ge|!=|<>|ne)$/];

export const TYPES: Library = {
  is_string: isOfType('string'),
  is_int: isOfType('int'),
  is_integer: isOfType('int'),
  is_float: isOfType('float'),
  is_bool: isOfType('bool'),
  is_null: isOfType('null'),
  is_array: isOfType('array'),
  is_scalar: isOfType('string', 'int', 'float', 'bool'),
  is_object: (call) => call.known(0).kind === 'opaque',
  is_numeric: (call) =>
    typeName(call.known(0)) === 'string' ? parseNumeric(call.string(0)) !== null : isOfType('int', 'float')(call),
  get_debug_type: (call) => typeName(call.known(0)),
  gettype: (call) => {
    const name = typeName(call.known(0));
    return call.known(0).kind === 'opaque' ? 'object' : (OLD_TYPE_NAMES[name] ?? name);
  },
  intval: caster('int'),
  floatval: caster('float'),
  doubleval: caster('float'),
  strval: caster('string'),
  boolval: caster('bool'),
  filter_var: filterVar,
  version_compare: (call) => {
    const result = compareVersions(call.string(0), call.string(1));
    if (call.lacks(2)) return result;
    if (!VERSION_OPERATORS.some((form) => form.test(call.string(2))))
      call.fail('This is no operator of version_compare().');
    return VERSION_OPERATORS[result + 1]!.test(call.string(2));
  },
};
