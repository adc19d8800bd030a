import type { Span } from '../../files/source.ts';
import type { Node } from '../../tree/node.ts';
import { fromBytes, toBytes } from '../bytes.ts';
import { propertiesOf } from '../casts.ts';
import { Thrown, Unknowable } from '../faults.ts';
import type { VariableAccess } from '../host.ts';
import { leadingNumber } from '../numbers.ts';
import { influenceOf, standAt, viaOf, withVia } from '../origins.ts';
import { typeName } from '../scalars.ts';
import type { Expression, Syntax } from '../syntax.ts';
import { Table } from '../table.ts';
import { giveUpOn, isNull, known, nodeAt, toArrayKey, toText, unknownAt } from '../values.ts';
import { evaluate, guarded } from './expressions.ts';
import type { Frame } from './frame.ts';
import { instanceOf, readProperty } from './objects.ts';

const ALWAYS_UNKNOWN = /^(?:this|GLOBALS|argv|argc|_ENV|_SERVER|_GET|_POST|_COOKIE|_FILES|_REQUEST|_SESSION)$/;
/** What a web server or the shell puts into `$_SERVER`, which is no setting of the project. */
const OF_THE_REQUEST = /^(?:(?:HTTP|REQUEST|SERVER|REMOTE|SCRIPT|DOCUMENT)_\w+|HTTPS|PHP_SELF|QUERY_STRING|argv|argc)$/;

export async function variableName(frame: Frame, { name }: Syntax<'variable'>): Promise<string> {
  return typeof name === 'string' ? name : toText(await evaluate(frame, name));
}

/** The value of an environment variable, or `unset`. */
export function readEnvironment(
  frame: Frame,
  span: Span,
  name: string,
  through: VariableAccess,
  unset: false | null,
): Node {
  const assigned = frame.run.assignedVariable(name, through);
  if (assigned) return standAt(span, assigned);
  const found = frame.run.host.readVariable?.(name, through);
  const via = [{ kind: 'variable', name, span: found?.span ?? null } as const];
  if (frame.run.hasChangedVariable(name) || (!found && frame.run.loadsDotenv))
    return unknownAt(span, `The PHP code may set ${name}, which is not followed.`, via);
  if (found === undefined || (!found && through === '$_SERVER' && OF_THE_REQUEST.test(name))) {
    return unknownAt(span, `The value of ${name} depends on where PHP runs.`, via);
  }
  return nodeAt(span, found ? found.value : unset, via);
}

/** Reads a variable, or something inside one. `quiet` is the manner of `isset` and `??`: what is missing is null. */
export async function read(frame: Frame, syntax: Expression, quiet: boolean): Promise<Node> {
  const value = await peek(frame, syntax, quiet);
  if (value.kind === 'array') {
    let base = syntax;
    while (base.kind === 'offsetlookup') base = base.what;
    if (base.kind === 'variable' && typeof base.name === 'string') frame.scope.owners.delete(base.name);
    else frame.scope.owners.clear();
  }
  return value;
}

function peek(frame: Frame, syntax: Expression, quiet: boolean): Promise<Node> {
  if (syntax.kind === 'variable') return guarded(frame, syntax, (span) => peekVariable(frame, syntax, span, quiet));
  if (syntax.kind !== 'offsetlookup' && syntax.kind !== 'propertylookup' && syntax.kind !== 'nullsafepropertylookup') {
    return evaluate(frame, syntax);
  }
  return guarded(frame, syntax, async (span) => {
    const { what, offset } = syntax;
    if (!offset) throw new Thrown('[] cannot be used for reading.');
    if (what.kind === 'variable' && (what.name === '_ENV' || what.name === '_SERVER')) {
      const name = toText(await evaluateOffset(frame, offset));
      const value = readEnvironment(frame, span, name, `$${what.name}`, null);
      if (isNull(value) && !quiet) frame.run.warn(span, `$${what.name} has no key "${name}", so this is null.`);
      return value;
    }
    const container = await peek(frame, what, quiet);
    const key = await evaluateOffset(frame, offset);
    const instance = syntax.kind !== 'offsetlookup' && instanceOf(container);
    if (instance) return readProperty(instance, toText(key), span, quiet);
    const isPlain = syntax.kind === 'offsetlookup' || isNull(container);
    if (!isPlain) frame.run.checkUnchanged(container);
    return itemOf(frame, span, isPlain ? container : propertiesOf(container), key, quiet);
  });
}

async function peekVariable(frame: Frame, syntax: Syntax<'variable'>, span: Span, quiet: boolean): Promise<Node> {
  const name = await variableName(frame, syntax);
  if (ALWAYS_UNKNOWN.test(name) && !(name === 'this' && frame.scope.values.has(name)))
    throw new Unknowable(`$${name} depends on where PHP runs.`);
  if (frame.run.globals.has(name)) throw new Unknowable(`$${name} is a global variable, which is not followed.`);
  const value = frame.scope.get(name);
  if (value) return standAt(span, value);
  if (!quiet && frame.run.hasUnseenCode) throw new Unknowable(`$${name} is not set in this file.`);
  if (!quiet) frame.run.warn(span, `$${name} is not defined, so it is null.`);
  return nodeAt(span, null);
}

/** A bare word is a string as a property's name, and in `"$map[key]"`. */
export async function evaluateOffset(frame: Frame, offset: Expression): Promise<Node> {
  return offset.kind === 'identifier' ? nodeAt(frame.span(offset), offset.name) : evaluate(frame, offset);
}

export function itemOf(frame: Frame, span: Span, container: Node, keyNode: Node, quiet: boolean): Node {
  const from = known(container);
  const key = toArrayKey(keyNode);
  const influence = influenceOf([from, keyNode]);
  if (from.kind === 'opaque') throw new Unknowable(`Reading from a ${from.className} object runs its code.`);
  if (from.kind === 'array') {
    const doubtful = Table.of(from).doubtAbout(key);
    if (doubtful) giveUpOn(doubtful.value);
    const entry = Table.of(from).get(key);
    if (entry) return withVia(standAt(span, entry.value), influence);
  } else if (typeName(from) === 'string' && typeof key === 'string' && (isNull(keyNode) || leadingNumber(key)))
    throw new Unknowable('This offset of a string is not evaluated.');
  else if (typeName(from) === 'string' && typeof key === 'number') {
    frame.run.spendOn([from]);
    const byte = toBytes(toText(from)).at(key);
    if (byte !== undefined || !quiet) return nodeAt(span, fromBytes(byte ?? ''), viaOf(span, [from]));
  } else if (typeName(from) === 'string' && !quiet) throw new Thrown('A string has no keys.', 'TypeError');
  if (!quiet) frame.run.warn(span, 'This key is not defined, so the value is null.');
  return nodeAt(span, null, influence);
}
