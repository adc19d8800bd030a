import { stringOf } from '../../tree/node.ts';
import { cast, propertiesOf } from '../casts.ts';
import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import type { Plain } from '../host.ts';
import { parseNumeric } from '../numbers.ts';
import { typeName } from '../scalars.ts';

const OLD_TYPE_NAMES: Record<string, string> = { int: 'integer', float: 'double', bool: 'boolean', null: 'NULL' };

const isOfType =
  (...types: string[]): LibraryFunction =>
  (call) =>
    types.includes(typeName(call.known(0)));

const isArrayLike: LibraryFunction = (call) =>
  call.known(0).kind === 'opaque'
    ? call.unknown('The interfaces of objects are not followed.')
    : isOfType('array')(call);

function caster(type: string): LibraryFunction {
  return (call) => cast(call.span, type, call.known(0));
}

function intval(call: Invocation): Plain {
  const [text, base] = [stringOf(call.known(0)), call.int(1, 10)];
  if (text === undefined || base === 10) return cast(call.span, 'int', call.known(0));
  if (base < 2 || base > 36 || !/^[+-]?[\da-z]{1,10}$/i.test(text) || /^[+-]?0[bo]/i.test(text))
    call.unknown('This number is not read in this base.');
  return Number.parseInt(text, base) || 0;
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

const VERSION_OPERATORS = [/^(?:<|lt|<=|le|!=|<>|ne)$/, /^(?:<=|le|>=|ge|==?|eq)$/, /^(?:>|gt|>=|ge|!=|<>|ne)$/];

export const TYPES: Library = {
  is_string: isOfType('string'),
  is_int: isOfType('int'),
  is_integer: isOfType('int'),
  is_float: isOfType('float'),
  is_bool: isOfType('bool'),
  is_null: isOfType('null'),
  is_array: isOfType('array'),
  is_scalar: isOfType('string', 'int', 'float', 'bool'),
  is_double: isOfType('float'),
  is_iterable: isArrayLike,
  is_countable: isArrayLike,
  is_callable: (call) => {
    const isClear = call.count === 1 && isOfType('Closure', 'int', 'float', 'bool', 'null')(call);
    return isClear ? isOfType('Closure')(call) : call.unknown('Whether this can be called is not known.');
  },
  get_class: (call) =>
    call.lacks(0) || typeName(call.known(0)).includes('@')
      ? call.unknown('This class has no known name.')
      : typeName(call.known(0)),
  get_object_vars: (call) => propertiesOf(call.known(0)),
  is_object: (call) => call.known(0).kind === 'opaque',
  is_numeric: (call) =>
    typeName(call.known(0)) === 'string' ? parseNumeric(call.string(0)) !== null : isOfType('int', 'float')(call),
  get_debug_type: (call) => typeName(call.known(0)),
  gettype: (call) => {
    const name = typeName(call.known(0));
    return call.known(0).kind === 'opaque' ? 'object' : (OLD_TYPE_NAMES[name] ?? name);
  },
  intval: intval,
  floatval: caster('float'),
  doubleval: caster('float'),
  strval: caster('string'),
  boolval: caster('bool'),
  version_compare: (call) => {
    if (![0, 1].every((index) => /^(?:[a-z\d]+(?:[._+-][a-z\d]+)*)$/i.test(call.string(index))))
      call.unknown('This is no plain version number.');
    const result = compareVersions(call.string(0), call.string(1));
    if (call.lacks(2)) return result;
    if (!VERSION_OPERATORS.some((form) => form.test(call.string(2))))
      call.fail('This is no operator of version_compare().');
    return VERSION_OPERATORS[result + 1]!.test(call.string(2));
  },
};
