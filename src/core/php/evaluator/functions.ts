import type { Span } from '../../files/source.ts';
import type { Node } from '../../formats/node.ts';
import { BODY, type Callable, cast, objectAt, type PhpObject } from '../casts.ts';
import { Thrown, Unknowable } from '../faults.ts';
import type { Names } from '../names.ts';
import { parseNumeric } from '../numbers.ts';
import type { StatementOf, Syntax, TypeSyntax } from '../syntax.ts';
import { nodeAt } from '../values.ts';
import { evaluate } from './expressions.ts';
import { Frame, Scope } from './frame.ts';
import { runBody } from './statements.ts';

type FunctionSyntax = Syntax<'closure' | 'arrowfunc'> | StatementOf<'function'>;

export function closureAt(span: Span, body: Callable): PhpObject {
  return { ...objectAt(span, 'Closure'), [BODY]: body };
}

export function closure(frame: Frame, syntax: Syntax<'closure' | 'arrowfunc'>, span: Span): Node {
  frame.run.spend(frame.scope.values.size);
  const outer = new Scope(frame.scope);
  if (syntax.kind === 'arrowfunc') return closureAt(span, callable(frame, syntax, frame.names, outer));
  const captured = new Scope();
  for (const { name, byref } of syntax.uses ?? []) {
    const value = outer.get(name);
    if (value) captured.values.set(name, value);
    if (byref) for (const scope of [captured, frame.scope]) scope.alias(name, span);
  }
  return closureAt(span, callable(frame, syntax, frame.names, captured));
}

export function declareFunction(frame: Frame, syntax: StatementOf<'function'>, names: Names): void {
  frame.run.functions.set(names.declared(syntax.name.name).toLowerCase(), callable(frame, syntax, names, new Scope()));
}

function callable(outer: Frame, syntax: FunctionSyntax, names: Names, captured: Scope): Callable {
  const { run, source } = outer;
  return async (values, span) => {
    if (syntax.arguments.some(({ byref }) => byref))
      throw new WritesArguments('Parameters by reference are not followed.');
    if (isGenerator(syntax.body)) return objectAt(span, 'Generator');
    const frame = new Frame(run, source, names, new Scope(captured));
    for (const [index, { name, value, variadic, type }] of syntax.arguments.entries()) {
      const given = variadic
        ? nodeAt(span, values.slice(index))
        : (values[index] ?? (value && (await evaluate(frame, value))));
      if (!given) throw new Thrown(`The argument $${name.name} is missing.`, 'ArgumentCountError');
      frame.scope.values.set(name.name, coerce(given, type));
    }
    const result =
      syntax.kind === 'arrowfunc' ? evaluate(frame, syntax.body) : runBody(frame, [syntax.body], nodeAt(span, null));
    return coerce(await result, syntax.type);
  };
}

/** A call that is given up on although it would change the variables that it is passed. */
export class WritesArguments extends Unknowable {}

const generators = new WeakMap<object, boolean>();

function isGenerator(syntax: unknown): boolean {
  if (typeof syntax !== 'object' || syntax === null) return false;
  const { kind } = syntax as { kind?: string };
  if (kind === 'closure' || kind === 'arrowfunc' || kind === 'function') return false;
  if (!generators.has(syntax))
    generators.set(syntax, kind?.startsWith('yield') || Object.values(syntax).some(isGenerator));
  return generators.get(syntax)!;
}

/** What a scalar type makes of a value, outside `strict_types`. */
function coerce(value: Node, type: TypeSyntax | null): Node {
  const wanted = type?.kind === 'typereference' ? type.name.toLowerCase() : '';
  if (value.kind !== 'scalar' || value.type === 'null' || !/^(?:int|float|string|bool)$/.test(wanted)) return value;
  if (value.type === 'string' && /int|float/.test(wanted) && !parseNumeric(value.value)) {
    throw new Thrown(`A string that is not numeric is given where ${wanted} is declared.`, 'TypeError');
  }
  return cast(value, wanted, value);
}
