import { perOwner } from '../../base/memo.ts';
import type { Node } from '../../tree/node.ts';
import { describeOwnFault, OverLimit, Thrown } from '../faults.ts';
import { Names } from '../names.ts';
import { influenceOf, withVia } from '../origins.ts';
import type { Expression, Statement, StatementOf } from '../syntax.ts';
import { nodeAt, unknownAt } from '../values.ts';
import { assign } from './assignment.ts';
import { evaluateCall } from './calls.ts';
import { define } from './constants.ts';
import { runTry } from './exceptions.ts';
import { evaluate, guarded } from './expressions.ts';
import type { Frame } from './frame.ts';
import { declareFunction } from './functions.ts';
import { include } from './includes.ts';
import { runForeach, runLoop, runSwitch } from './loops.ts';
import { branch, decide, resume } from './paths.ts';

/** Runs a file or the body of a function, and gives what it returns. */
export async function runBody(frame: Frame, statements: Statement[], withoutReturn: Node): Promise<Node> {
  hoist(frame, statements, frame.names);
  const returned = resume(frame, 'return', await executeAll(frame, statements), withoutReturn);
  return returned?.value ?? withoutReturn;
}

/** Functions and classes at the top of a file exist before it runs. Imports are read on the way. */
export function hoist(frame: Frame, statements: Statement[], names: Names): void {
  for (const statement of statements) {
    if (statement.kind === 'namespace') hoist(frame, statement.children, namesOf(statement));
    else if (statement.kind === 'declare') {
      const strictness = statement.directives.find(({ key }) => key.name === 'strict_types')?.value;
      if (strictness?.kind === 'number' && strictness.value === '1') frame.run.strictSources.add(frame.source);
      hoist(frame, statement.children, names);
    } else if (statement.kind === 'usegroup') names.use(statement);
    else declare(frame, statement, names);
  }
}

const namesOf = perOwner((namespace: StatementOf<'namespace'>) => Names.of(namespace));

function declare(frame: Frame, statement: Statement, names: Names): void {
  if (statement.kind === 'function') declareFunction(frame, statement, names);
  if (statement.kind !== 'class' && statement.kind !== 'enum' && statement.kind !== 'interface') return;
  const name = names.declared(statement.name.name);
  frame.run.classes.set(name.toLowerCase(), { name, syntax: statement, source: frame.source, names });
}

export async function executeAll(frame: Frame, statements: (Statement | null)[]): Promise<boolean> {
  for (const statement of statements) if (!(await execute(frame, statement))) return false;
  return true;
}

/** True if some path goes on to the next statement. */
export async function execute(frame: Frame, statement: Statement | null): Promise<boolean> {
  if (!statement) return true;
  try {
    frame.run.spend();
    return await perform(frame, statement);
  } catch (error) {
    // Another path has jumped past this statement, so it is not sure to be reached.
    if (error instanceof Thrown && frame.exits.length > 0 && frame.tries === 0) return false;
    if (error instanceof Thrown || error instanceof OverLimit) error.span ??= frame.span(statement);
    const fault = describeOwnFault(error);
    if (!fault) throw error;
    frame.scope.forget(unknownAt(frame.span(statement), fault));
    return true;
  }
}

async function perform(frame: Frame, statement: Statement): Promise<boolean> {
  switch (statement.kind) {
    case 'expressionstatement':
      await evaluateForEffect(frame, statement.expression);
      return true;
    case 'return': {
      const value = statement.expr ? await evaluate(frame, statement.expr) : nodeAt(frame.span(statement), null);
      frame.exits.push({ kind: 'return', level: 0, scope: frame.scope, value: withVia(value, frame.influence) });
      return false;
    }
    case 'break':
    case 'continue': {
      const levels = statement.level?.kind === 'number' ? Number(statement.level.value) : 1;
      if (!(levels >= 1 && levels <= frame.loops)) throw new Thrown(`There is no loop to ${statement.kind} here.`);
      frame.exits.push({ kind: statement.kind, level: frame.loops - levels + 1, scope: frame.scope });
      return false;
    }
    case 'if': {
      const condition = await evaluate(frame, statement.test);
      const [yes, no] = [() => execute(frame, statement.body), () => execute(frame, statement.alternate)];
      return underInfluence(frame, condition, () => branch(frame, decide(condition), yes, no));
    }
    case 'namespace':
      frame.names = namesOf(statement);
      return executeAll(frame, statement.children);
    case 'block':
    case 'declare':
      return executeAll(frame, statement.children);
    case 'foreach':
      return runForeach(frame, statement);
    case 'for':
    case 'while':
    case 'do':
      return runLoop(frame, statement);
    case 'switch':
      return runSwitch(frame, statement);
    case 'try':
      return runTry(frame, statement);
    case 'throw':
      await evaluate(frame, statement);
      return false;
    case 'goto': {
      const value = unknownAt(frame.span(statement), 'goto is not followed.');
      frame.scope.forget(value);
      frame.exits.push({ kind: 'return', level: 0, scope: frame.scope, value });
      return false;
    }
    case 'constantstatement':
      for (const { name, value } of statement.constants) {
        define(frame, frame.names.declared(name.name), await evaluate(frame, value));
      }
      return true;
    case 'unset':
      for (const variable of statement.variables) await assign(frame, variable, undefined);
      return true;
    case 'echo':
      for (const expression of statement.expressions) await evaluate(frame, expression);
      return true;
    case 'global':
      for (const { name } of statement.items) frame.run.globals.add(name);
      return true;
    case 'static':
      for (const { name, variable } of statement.variables)
        frame.scope.alias(variable?.name ?? name!, frame.span(statement));
      return true;
    default:
      declare(frame, statement, frame.names);
      return true;
  }
}

/** A call or an include whose value is dropped is there for what it changes. */
function evaluateForEffect(frame: Frame, expression: Expression): Promise<Node> {
  if (expression.kind === 'include')
    return guarded(frame, expression, (span) => include(frame, expression, span, true));
  if (expression.kind === 'call')
    return guarded(frame, expression, (span) => evaluateCall(frame, expression, span, true));
  return evaluate(frame, expression);
}

/** What `work` assigns or returns is also traced to the variables behind `condition`. */
export async function underInfluence<T>(frame: Frame, condition: Node, work: () => Promise<T>): Promise<T> {
  const outer = frame.influence;
  frame.influence = [...outer, ...influenceOf([condition])];
  try {
    return await work();
  } finally {
    frame.influence = outer;
  }
}
