import { LIMITS } from '../../base/limits.ts';
import type { Span } from '../../files/source.ts';
import { scalarNode } from '../../tree/build.ts';
import type { Node } from '../../tree/node.ts';
import { addUnknownEntries, spreadInto } from '../arrays.ts';
import { cast } from '../casts.ts';
import { describeOwnFault, OverLimit, Thrown, Unknowable } from '../faults.ts';
import { readNowdoc, readNumberLiteral, readStringLiteral } from '../literals.ts';
import { operate } from '../operators.ts';
import { standAt, viaOf } from '../origins.ts';
import { typeName } from '../scalars.ts';
import type { Expression, Located, Syntax } from '../syntax.ts';
import { Table } from '../table.ts';
import { known, nodeAt, toArrayKey, toBool, unknownAt } from '../values.ts';
import { alias } from './assignment.ts';
import { callableOf, evaluateCall, instantiate, stringified } from './calls.ts';
import { isA } from './class-loading.ts';
import { coalesce, isSet, logical, match, ternary } from './conditions.ts';
import { classMember, classNameOf, constant, magicConstant } from './constants.ts';
import type { Frame } from './frame.ts';
import { closure } from './functions.ts';
import { include } from './includes.ts';
import { interpolate } from './interpolation.ts';
import { assignment, increment } from './updates.ts';
import { read } from './variables.ts';

/** Room for an array as deep as the limit, inside a few calls. */
const MAX_DEPTH = LIMITS.nesting * 4;

/** Does the work of one piece of syntax: pays for it, gives faults their place, and makes it unknown if it gives up. */
export async function guarded(
  frame: Frame,
  syntax: Located,
  work: (span: Span) => Node | Promise<Node>,
): Promise<Node> {
  const { run } = frame;
  const span = frame.span(syntax);
  try {
    if (++run.depth > MAX_DEPTH)
      throw new OverLimit('Expressions or calls are nested too deeply. Is this endless recursion?');
    // Starts afresh on the stack, which deep recursion would overflow.
    if (run.depth % 64 === 0) await Promise.resolve();
    run.spend();
    return await work(span);
  } catch (error) {
    if (error instanceof Unknowable) return unknownAt(span, error.message, error.via);
    if (error instanceof Thrown || error instanceof OverLimit) error.span ??= span;
    if (error instanceof Thrown && goesOnAfter(error, frame, syntax)) {
      run.errors.push(error);
      return unknownAt(span, error.message);
    }
    const fault = describeOwnFault(error);
    if (fault) return unknownAt(span, fault);
    throw error;
  } finally {
    run.depth--;
  }
}

/** Whether an error that nothing can catch costs only this value. A `throw` by itself has no value, and ends the file. */
function goesOnAfter(error: Thrown, frame: Frame, syntax: Located): boolean {
  const isUncaught = frame === frame.run.forgivingFrame && frame.tries === 0 && frame.isCertain;
  const hasValue = !('kind' in syntax && (syntax.kind === 'throw' || syntax.kind === 'exit'));
  return isUncaught && hasValue && error.className !== 'ParseError';
}

/** The value of an expression, standing at that expression. */
export function evaluate(frame: Frame, syntax: Expression): Promise<Node> {
  return guarded(frame, syntax, (span) => compute(frame, syntax, span));
}

async function compute(frame: Frame, syntax: Expression, span: Span): Promise<Node> {
  switch (syntax.kind) {
    case 'string':
      return nodeAt(span, readStringLiteral(syntax.raw));
    case 'number':
      return scalarNode(span, readNumberLiteral(String(syntax.value)));
    case 'evaluated':
      return syntax.value;
    case 'boolean':
      return nodeAt(span, syntax.value);
    case 'nullkeyword':
      return nodeAt(span, null);
    case 'nowdoc':
      return nodeAt(span, readNowdoc(syntax.raw));
    case 'encapsed':
      return interpolate(frame, syntax, span);
    case 'array':
      return array(frame, syntax, span);
    case 'variable':
    case 'offsetlookup':
    case 'propertylookup':
    case 'nullsafepropertylookup':
      return read(frame, syntax, false);
    case 'name':
      return constant(frame, syntax, span);
    case 'magic':
      return magicConstant(frame, syntax.value.toUpperCase(), span);
    case 'staticlookup':
      return classMember(frame, syntax, span);
    case 'bin':
      return binary(frame, syntax, span);
    case 'unary':
      return unary(span, syntax.type, await evaluate(frame, syntax.what));
    case 'cast': {
      const value = await evaluate(frame, syntax.expr);
      if (syntax.type === 'array') frame.run.checkUnchanged(value);
      return cast(span, syntax.type, syntax.type === 'string' ? await stringified(frame, value) : value);
    }
    case 'retif':
      return ternary(frame, syntax, span);
    case 'match':
      return match(frame, syntax, span);
    case 'isset':
      return isSet(frame, syntax.variables, span);
    case 'empty':
      return unary(span, '!', await read(frame, syntax.expression, true));
    case 'assign':
      return assignment(frame, syntax, span);
    case 'pre':
    case 'post':
      return increment(frame, syntax, span);
    case 'assignref':
      for (const side of [syntax.left, syntax.right]) alias(frame, side);
      return read(frame, syntax.left, true);
    case 'call':
      return evaluateCall(frame, syntax, span);
    case 'new':
      return instantiate(frame, syntax, span);
    case 'closure':
    case 'arrowfunc':
      return closure(frame, syntax, span);
    case 'include':
      return include(frame, syntax, span, false);
    case 'silent':
      frame.run.silence++;
      return evaluate(frame, syntax.expr).finally(() => frame.run.silence--);
    case 'throw': {
      const className = typeName(await evaluate(frame, syntax.what));
      throw new Thrown(`The file throws ${className === 'unknown' ? 'an exception' : className} here.`, className);
    }
    case 'print':
      await evaluate(frame, syntax.expression);
      return nodeAt(span, 1);
    case 'eval': {
      const cause = unknownAt(span, 'eval() is not run.');
      frame.run.hasUnseenCode = true;
      frame.scope.forget(cause);
      return cause;
    }
    case 'exit':
      throw new Thrown('The file ends the program here.', 'exit');
    default:
      throw new Unknowable('This kind of expression is not evaluated.');
  }
}

async function array(frame: Frame, { items }: Syntax<'array'>, span: Span): Promise<Node> {
  const table = new Table();
  for (const item of items) {
    if (item.kind !== 'entry')
      throw new Thrown('PHP syntax error: an array cannot have an empty element.', 'ParseError');
    if (item.byRef) alias(frame, item.value);
    const key = item.key && (await evaluate(frame, item.key));
    const value = await evaluate(frame, item.value);
    if (item.unpack) {
      frame.run.spendOn([value]);
      spreadInto(table, value.kind === 'opaque' ? unknownAt(value, 'Unpacking an object runs its code.') : value);
    } else if (!key) table.append(value);
    else if (key.kind === 'unknown')
      addUnknownEntries(table, unknownAt(frame.span(item), key.reason, key.via), () => true);
    else table.set({ key: toArrayKey(key), start: key.start, keyEnd: key.end, value });
  }
  return table.toNode(span);
}

async function binary(frame: Frame, syntax: Syntax<'bin'>, span: Span): Promise<Node> {
  const { type } = syntax;
  if (type === '??') return coalesce(frame, syntax.left, () => evaluate(frame, syntax.right), span);
  if (['&&', '||', 'and', 'or'].includes(type)) return logical(frame, syntax, span);
  // PHP reads a plain variable only when it applies the operator, so `$a + $a++` sees the new value on the left.
  const isReadLast = syntax.left.kind === 'variable' && type !== 'instanceof' && type !== '|>';
  const early = isReadLast ? await evaluate(frame, syntax.right) : undefined;
  const left = await evaluate(frame, syntax.left);
  if (type === 'instanceof' && (left.kind === 'scalar' || left.kind === 'array')) return nodeAt(span, false);
  if (type === 'instanceof') {
    const verdict = await isA(frame.run, typeName(known(left)), await classNameOf(frame, syntax.right));
    return verdict === null ? unknownAt(span, 'The parents of this class are not known.') : nodeAt(span, verdict);
  }
  const right = early ?? (await evaluate(frame, syntax.right));
  if (type === '|>') return standAt(span, await (await callableOf(frame, right))([left], span));
  frame.run.spendOn([left, right]);
  if (type === '.') return operate(span, type, await stringified(frame, left), await stringified(frame, right));
  return operate(span, type, left, right);
}

function unary(span: Span, operator: string, value: Node): Node {
  if (operator === '!') return nodeAt(span, !toBool(value), viaOf(span, [value]));
  if (operator === '~' && typeName(value) === 'string') throw new Unknowable('This is binary data, not UTF-8 text.');
  if (operator === '~' && ['bool', 'null'].includes(typeName(value)))
    throw new Thrown('~ needs a number.', 'TypeError');
  return operate(span, operator === '~' ? '^' : '*', value, nodeAt(span, operator === '+' ? 1 : -1));
}
