import type { Span } from '../../files/source.ts';
import { entriesOf, type Node, stringOf } from '../../tree/node.ts';
import { BODY, type Callable, objectAt, type PhpObject, STATE } from '../casts.ts';
import { Thrown, Unknowable } from '../faults.ts';
import { LIBRARY } from '../library/index.ts';
import { writtenArguments } from '../library/signatures.ts';
import { shortName } from '../names.ts';
import { influenceOf, standAt, withVia } from '../origins.ts';
import { typeName } from '../scalars.ts';
import type { Expression, Syntax } from '../syntax.ts';
import { enumCaseOf, isNull, known, nodeAt, toText, unknownAt } from '../values.ts';
import { argumentsByPosition, evaluateArguments, inOrder } from './arguments.ts';
import { assign, baseOf } from './assignment.ts';
import { Invocation, type LibraryFunction } from './call.ts';
import { findMethod } from './class-members.ts';
import { classNameOf } from './constants.ts';
import { evaluate } from './expressions.ts';
import type { Frame } from './frame.ts';
import { closureAt, WritesArguments } from './functions.ts';
import { loadHelperFiles } from './helper-files.ts';
import { construct, findObjectMethod, findOwnMethod, forgetProperties, instanceOf } from './objects.ts';
import { standIn } from './run.ts';
import { evaluateOffset } from './variables.ts';

/** Giving up is an exception, which takes JavaScript long. */
const STEPS_PER_UNKNOWN_CALL = 25;

/** What a call leads to: a function of the host or of PHP, one written in the file, or neither. */
export interface Callee {
  name: string;
  native?: LibraryFunction;
  written?: Callable;
  receiver?: Node;
}

export function findFunction({ run }: Frame, name: string): Callee | undefined {
  const key = name.replace(/^\\/, '').toLowerCase();
  // A host's helper also stands in for a file's own `if (!function_exists(...))` copy.
  const native = run.hostFunctions.get(key) ?? LIBRARY.get(key);
  if (native) return { name: key, native };
  const unsafe = key.startsWith('safe\\') ? LIBRARY.get(key.slice('safe\\'.length)) : undefined;
  if (unsafe && writtenArguments(shortName(key)).length === 0) return { name: key, native: safely(unsafe) };
  const written = run.functions.get(key);
  return written && { name, written };
}

/** thecodingmachine/safe has PHP's functions again. Most of them throw where PHP's own give false or null. */
function safely(run: LibraryFunction): LibraryFunction {
  return async (call) => {
    const result = await run(call);
    return result === false || result === null ? call.unknown('This function may throw here.') : result;
  };
}

/** The first of these functions that exists, also among the project's helpers. */
export async function seekFunction(frame: Frame, names: string[]): Promise<Callee | undefined> {
  const find = () => names.map((name) => findFunction(frame, name)).find(Boolean);
  return find() ?? ((await loadHelperFiles(frame.run)) ? find() : undefined);
}

function findHostMethod(frame: Frame, className: string, method: string): Callee | undefined {
  const name = `${className}->${method}`;
  const named = findFunction(frame, name);
  const other = named ? undefined : frame.run.host.anyMethod?.(className, method);
  return other ? { name, native: standIn(other) } : named;
}

async function findStatic(frame: Frame, className: string, method: string, called?: string): Promise<Callee> {
  const name = `${className}::${method}`;
  const ofHost = findFunction(frame, name);
  return ofHost ?? { name: shortName(name), written: await findMethod(frame.run, className, method, { called }) };
}

async function findCallee(frame: Frame, what: Expression): Promise<Callee | Node> {
  if (what.kind === 'name') {
    const names = frame.names.candidates('function', what);
    const found = await seekFunction(frame, names);
    if (found || !frame.run.lacksFunction(names.at(-1)!)) return found ?? { name: names.at(-1)! };
    throw new Thrown(`${what.name}() is not defined: it is a framework's helper, which \`strata config\` supplies.`);
  }
  if (what.kind === 'staticlookup') {
    const className = await classNameOf(frame, what.what);
    const method = toText(await evaluateOffset(frame, what.offset));
    const own = await findOwnMethod(frame, what.what, className, method);
    if (own) return own;
    const keepsStatic = what.what.kind === 'selfreference' || what.what.kind === 'parentreference';
    return findStatic(frame, className, method, keepsStatic ? frame.calledClass : undefined);
  }
  if (what.kind !== 'propertylookup' && what.kind !== 'nullsafepropertylookup') {
    const value = await evaluate(frame, what);
    return value.kind === 'unknown' ? value : { name: 'The callable', written: await callableOf(frame, value) };
  }
  const object = await evaluate(frame, what.what);
  if (object.kind === 'unknown' || (isNull(object) && what.kind === 'nullsafepropertylookup')) return object;
  const method = toText(await evaluateOffset(frame, what.offset));
  if (object.kind === 'opaque' && instanceOf(object))
    return (await findObjectMethod(frame, object, method)) ?? { name: `->${method}`, receiver: object };
  if (enumCaseOf(object))
    return { name: `->${method}`, written: await findMethod(frame.run, typeName(object), method, { self: object }) };
  const found = object.kind === 'opaque' ? findHostMethod(frame, object.className, method) : undefined;
  return { name: `->${method}`, ...found, receiver: (object as PhpObject)[STATE] };
}

/** An object as its text, if the host knows its `__toString()`. Any other value stays as it is. */
export async function stringified(frame: Frame, value: Node): Promise<Node> {
  const method = value.kind === 'opaque' && findFunction(frame, `${value.className}->__toString`)?.native;
  if (!method) return value;
  return withVia(await new Invocation(frame, value, [], (value as PhpObject)[STATE]).perform(method), value.via);
}

export async function callableOf(frame: Frame, value: Node): Promise<Callable> {
  const body = (known(value) as PhpObject)[BODY];
  if (body) return body;
  if (value.kind === 'opaque' && instanceOf(value))
    return asCallable(frame, (await findObjectMethod(frame, value, '__invoke')) ?? { name: 'This callable' });
  const parts = stringOf(value)?.split('::') ?? entriesOf(value).map((entry) => stringOf(entry.value));
  const [name, method] = parts.includes(undefined) ? [] : parts;
  const callee =
    name && (method ? await findStatic(frame, name.replace(/^\\/, ''), method) : await seekFunction(frame, [name]));
  return asCallable(frame, callee || { name: 'This callable' });
}

export function asCallable(frame: Frame, { name, native, written, receiver }: Callee): Callable {
  if (written) return written;
  return async (values, span, { named, typing = 'lenient' } = {}) => {
    if (!native) throw new Unknowable(`${name} is not evaluated.`);
    if (writtenArguments(name).some((index) => values[index]))
      throw new WritesArguments('Parameters by reference are not followed.');
    const call = new Invocation(frame, span, inOrder(frame, name, values, named), receiver);
    call.typing = typing;
    return call.perform(native);
  };
}

/** `forEffect`: the value is dropped, so a function that we do not know may well write to what it is passed. */
export async function evaluateCall(frame: Frame, syntax: Syntax<'call'>, span: Span, forEffect = false): Promise<Node> {
  const callee = await findCallee(frame, syntax.what);
  if (!('kind' in callee) && callee.name.startsWith('Dotenv::')) frame.run.loadsDotenv = true;
  if (syntax.arguments[0]?.kind === 'variadicplaceholder')
    return closureAt(span, asCallable(frame, 'kind' in callee ? { name: 'This callable' } : callee));
  if ('kind' in callee && callee.kind !== 'unknown') return standAt(span, callee);
  const isPlainFunction = !('kind' in callee) && syntax.what.kind === 'name';
  const functionName = isPlainFunction ? callee.name.toLowerCase() : '';
  const outputs = writtenArguments(functionName);
  const targets = argumentsByPosition(functionName, syntax.arguments);
  const typing = frame.isStrict ? 'strict' : 'lenient';
  if (/^(?:next|prev|end)$/.test(functionName)) frame.run.movedPointers = true;
  try {
    const written = outputs.map((index) => targets[index]);
    const { values, named } = await evaluateArguments(frame, syntax.arguments, written);
    if ('kind' in callee) throw new Unknowable(callee.reason, callee.via);
    if (callee.written) return standAt(span, await callFrom(frame, callee.written, values, span, { named, typing }));
    const given = [...values, ...named.values()];
    if (!callee.native) throw new Unknowable(`${callee.name}() is not evaluated.`, influenceOf(given));
    const call = new Invocation(frame, span, inOrder(frame, callee.name, values, named), callee.receiver);
    call.typing = typing;
    const result = await call.perform(callee.native);
    for (const [index, value] of call.writes) {
      if (targets[index]) await assign(frame, targets[index], call.place(value));
    }
    return result;
  } catch (error) {
    if (!(error instanceof Unknowable)) throw error;
    frame.run.unknownCalls++;
    frame.run.spend(STEPS_PER_UNKNOWN_CALL);
    if (forEffect && !('kind' in callee) && !callee.native)
      forgetProperties(callee.receiver, unknownAt(span, `A call may change it. ${error.message}`));
    const mayWriteAny =
      error instanceof WritesArguments || (forEffect && isPlainFunction && !callee.native && outputs.length === 0);
    for (const [index, argument] of targets.entries()) {
      if (!argument || !baseOf(argument) || !(mayWriteAny || outputs.includes(index))) continue;
      await assign(frame, argument, unknownAt(span, `A call may change it. ${error.message}`, error.via));
    }
    throw error;
  }
}

/** A function is as unsure to run as its call is, which matters for what it changes. */
async function callFrom(frame: Frame, written: Callable, ...call: Parameters<Callable>): Promise<Node> {
  const doubt = frame.isCertain ? 0 : 1;
  frame.run.doubt += doubt;
  return written(...call).finally(() => (frame.run.doubt -= doubt));
}

/** Unless the run follows objects, the constructor is not run, and all that is known of an object is its class. */
export async function instantiate(frame: Frame, syntax: Syntax<'new'>, span: Span): Promise<Node> {
  const { what } = syntax;
  const className = what.kind === 'class' ? 'class@anonymous' : await classNameOf(frame, what);
  const followed = frame.run.objects && (await construct(frame, className, syntax, span));
  if (followed) return followed;
  if (shortName(className) === 'Dotenv') frame.run.loadsDotenv = true;
  if (className.toLowerCase() === 'stdclass') return objectAt(span, 'stdClass', nodeAt(span, []));
  return objectAt(span, frame.run.classes.get(className.toLowerCase())?.name ?? className);
}
