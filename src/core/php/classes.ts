import type { Source, Span } from '../files/source.ts';
import type { Node } from '../tree/node.ts';
import { membersOf } from './declared-types.ts';
import { evaluate } from './evaluator/expressions.ts';
import { Frame } from './evaluator/frame.ts';
import { type DeclaredClass, Run } from './evaluator/run.ts';
import { hoist } from './evaluator/statements.ts';
import { OverLimit, Thrown } from './faults.ts';
import { parsePhp } from './parse.ts';
import type { Parameter } from './syntax.ts';
import { unknownAt } from './values.ts';

export interface ClassShape {
  name: string;
  kind: 'class' | 'enum' | 'interface';
  parent: string | null;
  /** Those of its own constructor; null if it declares none. */
  parameters: ParameterShape[] | null;
}

export interface ParameterShape {
  name: string;
  /** The members of its type, with classes by their full name. */
  types: string[];
  default: Node | null;
  span: Span;
}

/** The classes that a file declares. Throws a `ProblemError` for a syntax error. */
export async function readClasses(source: Source): Promise<ClassShape[]> {
  const run = new Run({});
  const top = new Frame(run, source);
  hoist(top, parsePhp(source), top.names);
  const shapes: ClassShape[] = [];
  for (const declared of run.classes.values()) {
    const { kind, body, extends: parent } = declared.syntax;
    const frame = new Frame(run, source, declared.names);
    frame.self = declared;
    const constructor = body.find((each) => each.kind === 'method' && each.name.name.toLowerCase() === '__construct');
    const parameters: ParameterShape[] = [];
    for (const parameter of constructor?.kind === 'method' ? constructor.arguments : []) {
      if (!parameter.variadic) parameters.push(await shapeOf(frame, declared, parameter));
    }
    shapes.push({
      name: declared.name,
      kind,
      parent: parent && !Array.isArray(parent) ? declared.names.className(parent) : null,
      parameters: constructor ? parameters : null,
    });
  }
  return shapes;
}

async function shapeOf(frame: Frame, declared: DeclaredClass, parameter: Parameter): Promise<ParameterShape> {
  const { name, type, nullable, value } = parameter;
  const span = frame.span(name);
  const initial = await (value &&
    evaluate(frame, value).catch((error: unknown) => {
      if (error instanceof Thrown || error instanceof OverLimit) return unknownAt(span, error.message);
      throw error;
    }));
  const types = new Set(type ? membersOf(type, declared.names, declared.name) : ['mixed']);
  // A default of null makes any type nullable.
  if (!types.has('mixed') && (nullable || value?.kind === 'nullkeyword')) types.add('null');
  return { name: name.name, types: [...types], default: initial, span };
}
