import type { Span } from '../../files/source.ts';
import { type Node, stringOf } from '../../formats/node.ts';
import { needArray, takeEntries } from '../arrays.ts';
import { BODY, type Callable, objectAt, type PhpObject, STATE } from '../casts.ts';
import { Unknowable } from '../faults.ts';
import { LIBRARY, PARAMETERS, WRITTEN_ARGUMENTS } from '../library/index.ts';
import { shortName } from '../names.ts';
import { influenceOf, standAt, withVia } from '../origins.ts';
import type { Expression, Syntax } from '../syntax.ts';
import { certainTable, isNull, known, nodeAt, toText, unknownAt } from '../values.ts';
import { assign, baseOf } from './assignment.ts';
import { Invocation, type LibraryFunction } from './call.ts';
import { classNameOf } from './constants.ts';
import { evaluate } from './expressions.ts';
import type { Frame } from './frame.ts';
import { closureAt, WritesArguments } from './functions.ts';
import { evaluateOffset, read } from './variables.ts';

/** What a call leads to: a function of the host or of PHP, one written in the file, or neither. */
interface Callee {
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
  const written = run.functions.get(key);
  return written && { name, written };
}

async function findCallee(frame: Frame, what: Expression): Promise<Callee | Node> {
  if (what.kind === 'name') {
    const names = frame.names.candidates('function', what);
    return names.map((name) => findFunction(frame, name)).find(Boolean) ?? { name: names.at(-1)! };
  }
  if (what.kind === 'staticlookup') {
    const name = `${await classNameOf(frame, what.what)}::${toText(await evaluateOffset(frame, what.offset))}`;
    return findFunction(frame, name) ?? { name: shortName(name) };
  }
  if (what.kind !== 'propertylookup' && what.kind !== 'nullsafepropertylookup') {
    const value = await evaluate(frame, what);
    return value.kind === 'unknown' ? value : { name: 'The callable', written: callableOf(frame, value) };
  }
  const object = await evaluate(frame, what.what);
  if (object.kind === 'unknown' || (isNull(object) && what.kind === 'nullsafepropertylookup')) return object;
  const method = toText(await evaluateOffset(frame, what.offset));
  const found = object.kind === 'opaque' ? findFunction(frame, `${object.className}->${method}`) : undefined;
  return { name: `->${method}`, ...found, receiver: (object as PhpObject)[STATE] };
}

/** An object as its text, if the host knows its `__toString()`. Any other value stays as it is. */
export async function stringified(frame: Frame, value: Node): Promise<Node> {
  const method = value.kind === 'opaque' && findFunction(frame, `${value.className}->__toString`)?.native;
  if (!method) return value;
  return withVia(await new Invocation(frame, value, [], (value as PhpObject)[STATE]).perform(method), value.via);
}

export function callableOf(frame: Frame, value: Node): Callable {
  const body = (known(value) as PhpObject)[BODY];
  if (body) return body;
  const name = stringOf(value);
  const { native, written } = (name !== undefined && findFunction(frame, name)) || {};
  if (native) return (values, span) => new Invocation(frame, span, values).perform(native);
  if (written) return written;
  throw new Unknowable('This callable is not evaluated.');
}

/** `forEffect`: the value is dropped, so a function that we do not know may well write to what it is passed. */
export async function evaluateCall(frame: Frame, syntax: Syntax<'call'>, span: Span, forEffect = false): Promise<Node> {
  const callee = await findCallee(frame, syntax.what);
  if (!('kind' in callee) && callee.name.startsWith('Dotenv::')) frame.run.loadsDotenv = true;
  if (syntax.arguments[0]?.kind === 'variadicplaceholder') {
    const { name, written } = 'kind' in callee ? ({ name: '' } as Callee) : callee;
    return closureAt(span, written ?? (async (values, at) => callableOf(frame, nodeAt(span, name))(values, at)));
  }
  if ('kind' in callee && callee.kind !== 'unknown') return standAt(span, callee);
  const isPlainFunction = !('kind' in callee) && syntax.what.kind === 'name';
  const outputs = isPlainFunction ? (WRITTEN_ARGUMENTS.get(callee.name.toLowerCase()) ?? []) : [];
  try {
    const values = await evaluateArguments(frame, syntax.arguments, 'kind' in callee ? '' : callee.name, outputs);
    if ('kind' in callee) throw new Unknowable(callee.reason, callee.via);
    if (callee.written) return standAt(span, await callee.written(values as Node[], span));
    const given = values.filter((value) => value !== undefined);
    if (!callee.native) throw new Unknowable(`${callee.name}() is not evaluated.`, influenceOf(given));
    const call = new Invocation(frame, span, values, callee.receiver);
    const result = await call.perform(callee.native);
    for (const [index, value] of call.writes) {
      if (syntax.arguments[index]) await assign(frame, syntax.arguments[index], call.place(value));
    }
    return result;
  } catch (error) {
    if (!(error instanceof Unknowable)) throw error;
    frame.run.unknownCalls++;
    const mayWriteAny =
      error instanceof WritesArguments || (forEffect && isPlainFunction && !callee.native && outputs.length === 0);
    for (const [index, argument] of syntax.arguments.entries()) {
      if (!baseOf(argument) || !(mayWriteAny || outputs.includes(index))) continue;
      await assign(frame, argument, unknownAt(span, `A call may change it. ${error.message}`, error.via));
    }
    throw error;
  }
}

async function evaluateArguments(frame: Frame, list: Expression[], callee: string, outputs: number[]) {
  const values: (Node | undefined)[] = [];
  const setNamed = (name: string, value: Node) => {
    const ofHost = Object.entries(frame.run.host.parameters ?? {}).find(([each]) => each.toLowerCase() === callee);
    const index = (ofHost?.[1] ?? PARAMETERS.get(callee))?.indexOf(name) ?? -1;
    if (index === -1) throw new Unknowable(`The named argument ${name} is not evaluated.`);
    values[index] = value;
  };
  for (const [index, argument] of list.entries()) {
    if (argument.kind === 'namedargument') setNamed(argument.name, await evaluate(frame, argument.value));
    else if (argument.kind === 'variadic') {
      const array = needArray(known(await evaluate(frame, argument.what)));
      certainTable(array);
      for (const { key, value } of takeEntries(array)) {
        if (typeof key === 'string') setNamed(key, value);
        else values.push(value);
      }
    } else values.push(await (outputs.includes(index) ? read(frame, argument, true) : evaluate(frame, argument)));
  }
  return values;
}

/** The constructor is not run, so all that is known of an object is its class. */
export async function instantiate(frame: Frame, { what }: Syntax<'new'>, span: Span): Promise<Node> {
  const className = what.kind === 'class' ? 'class@anonymous' : await classNameOf(frame, what);
  if (shortName(className) === 'Dotenv') frame.run.loadsDotenv = true;
  return objectAt(span, className);
}
