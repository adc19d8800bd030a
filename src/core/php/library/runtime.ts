import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import { seekFunction } from '../evaluator/calls.ts';
import { findClass } from '../evaluator/class-loading.ts';
import { define, findConstant } from '../evaluator/constants.ts';
import { readEnvironment } from '../evaluator/variables.ts';
import { shortName } from '../names.ts';
import { toText, unknownAt } from '../values.ts';
import { entriesAt, valuesAt } from './arrays.ts';
import { isTooNew } from './constants.ts';

/** The extensions that no build of PHP 8 lacks. */
const CORE_EXTENSIONS = /^(?:core|date|hash|json|pcre|reflection|spl|standard)$/i;

const constantNamed = (call: Invocation) => findConstant(call.frame, call.string(0).replace(/^\\/, ''), call.span);

function declares(...kinds: string[]): LibraryFunction {
  return async (call) => {
    const name = call.string(0).replace(/^\\/, '');
    const declared = call.bool(1, true) && (await findClass(call.frame.run, name));
    return declared
      ? kinds.includes(declared.syntax.kind)
      : call.unknown(`Whether ${shortName(name)} exists is not known.`);
  };
}

/** A function that changes PHP's settings. Its result is not known, but it leaves its arguments alone. */
const setting: LibraryFunction = (call) => call.unknown("PHP's settings are not known.");

/** The functions that ask about, or change, the running program. */
export const RUNTIME: Library = {
  define: (call) => define(call.frame, call.string(0), call.node(1) ?? call.fail('define() needs a value.')),
  defined: async (call) => {
    if (isTooNew(call.string(0), call.frame.run.host.phpVersionId)) return false;
    const value = await constantNamed(call);
    return value?.kind === 'unknown' ? value : value !== undefined;
  },
  constant: async (call) => (await constantNamed(call)) ?? call.fail('This constant is not defined.'),
  phpversion: async (call) =>
    call.lacks(0)
      ? (await findConstant(call.frame, 'PHP_VERSION', call.span))!
      : call.unknown('Versions of extensions are not known.'),
  getenv: (call) =>
    call.lacks(0)
      ? call.unknown('The whole environment is not known.')
      : readEnvironment(call.frame, call.span, call.string(0), 'getenv', false),
  putenv: (call) => {
    const [name, ...rest] = call.node(0)?.kind === 'scalar' ? call.string(0).split('=') : [];
    if (name === '') call.fail('putenv() needs a name.', 'ValueError');
    const value = call.place(rest.length > 0 && rest.join('='));
    call.frame.run.changeVariable(name, call.frame.isCertain ? { through: 'getenv', value } : undefined);
    return true;
  },
  function_exists: async (call) =>
    (await seekFunction(call.frame, [call.string(0)])) !== undefined ||
    (!call.frame.run.lacksFunction(call.string(0)) && call.unknown(`Whether ${call.string(0)}() exists is not known.`)),
  class_exists: declares('class', 'enum'),
  interface_exists: declares('interface'),
  enum_exists: declares('enum'),
  ini_set: setting,
  error_reporting: setting,
  date_default_timezone_set: setting,
  extension_loaded: (call) =>
    CORE_EXTENSIONS.test(call.string(0)) ||
    call.unknown(`Whether PHP has the extension ${call.string(0)} is not known.`),
  compact: (call) => {
    const { scope } = call.frame;
    scope.owners.clear();
    const names = call
      .rest()
      .flatMap((value, index) => (value.kind === 'array' ? valuesAt(call, index) : [value]))
      .map(toText);
    return new Map(names.flatMap((name) => (scope.get(name) ? [[name, scope.get(name)!] as const] : [])));
  },
  extract: (call) => {
    const { scope } = call.frame;
    const array = call.node(0);
    if (call.count > 1 || array?.kind !== 'array' || array.entries.some(({ doubt }) => doubt)) {
      scope.forget(unknownAt(call.span, 'extract() may set any variable.'));
      call.unknown('This form of extract() is not evaluated.');
    }
    const named = entriesAt(call).filter(({ key }) => /^[A-Za-z_]\w*$/.test(String(key)));
    for (const { key, value } of named) scope.values.set(String(key), value);
    return named.length;
  },
};
