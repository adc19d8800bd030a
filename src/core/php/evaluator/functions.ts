import type { Span } from '../../files/source.ts';
import type { Node } from '../../tree/node.ts';
import { BODY, type Callable, type CallOptions, objectAt, PARAMETERS, type PhpObject } from '../casts.ts';
import { conform, membersOf } from '../declared-types.ts';
import { Thrown, Unknowable } from '../faults.ts';
import type { Names } from '../names.ts';
import type { Parameter, Signature, Statement, StatementOf, Syntax } from '../syntax.ts';
import { nodeAt } from '../values.ts';
import { evaluate } from './expressions.ts';
import { Frame, Scope } from './frame.ts';
import { runBody } from './statements.ts';

type FunctionSyntax = Syntax<'closure' | 'arrowfunc'> | (Signature & { kind: 'function' | 'method'; body: Statement });

export function closureAt(span: Span, body: Callable): PhpObject {
  return { ...objectAt(span, 'Closure'), [BODY]: body };
}

export function closure(frame: Frame, syntax: Syntax<'closure' | 'arrowfunc'>, span: Span): Node {
  frame.run.spend(frame.scope.values.size);
  const outer = new Scope(frame.scope);
  const parameters = syntax.arguments.map((each) => ({ name: each.name.name, types: typesOf(each, frame.names) }));
  const over = (scope: Scope): PhpObject => ({
    ...closureAt(span, callable(frame, syntax, frame.names, scope)),
    [PARAMETERS]: parameters,
  });
  if (syntax.kind === 'arrowfunc') return over(outer);
  const captured = new Scope();
  for (const { name, byref } of syntax.uses ?? []) {
    const value = outer.get(name);
    if (value) captured.values.set(name, value);
    if (byref) for (const scope of [captured, frame.scope]) scope.alias(name, span);
  }
  return over(captured);
}

export function declareFunction(frame: Frame, syntax: StatementOf<'function'>, names: Names): void {
  frame.run.functions.set(names.declared(syntax.name.name).toLowerCase(), callable(frame, syntax, names, new Scope()));
}

function typesOf({ type, nullable }: Pick<Signature, 'type' | 'nullable'>, names: Names): string[] {
  return type ? [...membersOf(type, names), ...(nullable ? ['null'] : [])] : ['mixed'];
}

async function bindArguments(frame: Frame, parameters: Parameter[], values: Node[], span: Span, options: CallOptions) {
  const named = new Map(options.named);
  const typing = options.typing === 'strict' ? 'strict' : 'coercive';
  for (const [index, parameter] of parameters.entries()) {
    const { name } = parameter.name;
    const nullable = parameter.nullable || parameter.value?.kind === 'nullkeyword';
    const types = typesOf({ ...parameter, nullable }, frame.names);
    const accept = (value: Node) => conform(value, types, typing, `The argument $${name}`);
    if (parameter.variadic) {
      const rest = [...values.slice(index).entries(), ...named].map(([key, value]) => [key, accept(value)] as const);
      frame.scope.values.set(name, nodeAt(span, new Map(rest)));
      return;
    }
    const given = values[index] ?? named.get(name) ?? (parameter.value && (await evaluate(frame, parameter.value)));
    if (!given) throw new Thrown(`The argument $${name} is missing.`, 'ArgumentCountError');
    if (!values[index]) named.delete(name);
    frame.scope.values.set(name, accept(given));
  }
  const [left] = named.keys();
  if (left !== undefined) throw new Thrown(`There is no parameter $${left} left for this named argument.`);
}

export function callable(outer: Frame, syntax: FunctionSyntax, names: Names, captured: Scope): Callable {
  const { run, source, self, calledClass } = outer;
  return async (values, span, options = {}) => {
    if (syntax.arguments.some(({ byref }) => byref))
      throw new WritesArguments('Parameters by reference are not followed.');
    if (isGenerator(syntax.body)) return objectAt(span, 'Generator');
    const frame = Object.assign(new Frame(run, source, names, new Scope(captured)), { self, calledClass });
    await bindArguments(frame, syntax.arguments, values, span, options);
    const result =
      syntax.kind === 'arrowfunc' ? evaluate(frame, syntax.body) : runBody(frame, [syntax.body], nodeAt(span, null));
    return conform(await result, typesOf(syntax, names), frame.isStrict ? 'strict' : 'coercive', 'The return value');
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
