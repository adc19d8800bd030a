import type { Node, UnknownNode } from '../../tree/node.ts';
import { Thrown, Unknowable } from '../faults.ts';
import { toBool, unknownAt } from '../values.ts';
import { type Exit, type Frame, Scope } from './frame.ts';
import { Join } from './join.ts';

const DEPENDS = 'It depends on the condition';

/** The outcome of a test, or what keeps us from knowing it. */
export function decide(condition: Node, test: (value: Node) => boolean = toBool): boolean | UnknownNode {
  try {
    return test(condition);
  } catch (error) {
    if (!(error instanceof Unknowable)) throw error;
    const place = `${condition.source.path}:${condition.source.positionAt(condition.start).line}`;
    const reason = error.message.startsWith(DEPENDS) ? error.message : `${DEPENDS} at ${place}. ${error.message}`;
    return unknownAt(condition, reason, error.via);
  }
}

/** Runs code that PHP may or may not reach. If it would throw, only that path ends. */
export async function inDoubt<T>(frame: Frame, cause: UnknownNode, path: () => Promise<T>): Promise<T | Thrown> {
  const earlierExits = frame.exits.length;
  const outerCause = frame.run.causeOfDoubt;
  frame.run.doubt++;
  frame.run.causeOfDoubt = cause;
  frame.run.spendOn([...frame.scope.values.values()]);
  try {
    return await path();
  } catch (error) {
    if (error instanceof Thrown) return error;
    throw error;
  } finally {
    frame.run.doubt--;
    frame.run.causeOfDoubt = outerCause;
    for (const exit of frame.exits.slice(earlierExits)) exit.cause ??= cause;
  }
}

/** Runs both paths of an unknown condition and joins their variables. Gives the results of those that go on. */
async function fork<T>(frame: Frame, cause: UnknownNode, paths: (() => Promise<T>)[]): Promise<T[]> {
  const start = frame.scope;
  const outcomes: { result: T | Thrown; scope: Scope }[] = [];
  for (const path of paths) {
    frame.scope = new Scope(start);
    outcomes.push({ result: await inDoubt(frame, cause, path), scope: frame.scope });
  }
  if (outcomes.every(({ result }) => result instanceof Thrown)) throw outcomes[0]!.result;
  const alive = outcomes.filter(({ result }) => result && !(result instanceof Thrown));
  if (alive.length > 0) frame.scope = alive.map(({ scope }) => scope).reduce((a, b) => new Join(cause).scopes(a, b));
  return alive.map(({ result }) => result as T);
}

type Path<T> = () => Promise<T>;

/** Statements: true if some path goes on after them. */
export async function branch(
  frame: Frame,
  verdict: boolean | UnknownNode,
  yes: Path<boolean>,
  no: Path<boolean>,
): Promise<boolean> {
  if (typeof verdict === 'boolean') return verdict ? yes() : no();
  return (await fork(frame, verdict, [yes, no])).length > 0;
}

/** Expressions: the value, as far as it is the same either way. */
export async function choose(
  frame: Frame,
  verdict: boolean | UnknownNode,
  yes: Path<Node>,
  no: Path<Node>,
): Promise<Node> {
  if (typeof verdict === 'boolean') return verdict ? yes() : no();
  return (await fork(frame, verdict, [yes, no])).reduce((a, b) => new Join(verdict).values(a, b));
}

/** Takes up the paths that have jumped to this point, with the present one if it is `alive`. Null if there is none. */
export function resume(frame: Frame, kind: Exit['kind'], alive: boolean, value?: Node): { value?: Node } | null {
  const arrives = (exit: Exit) => exit.kind === kind && (kind === 'return' || exit.level === frame.loops);
  const paths: Pick<Exit, 'scope' | 'value' | 'cause'>[] = frame.exits.filter(arrives);
  if (paths.length === 0) return alive ? { value } : null;
  frame.exits = frame.exits.filter((exit) => !arrives(exit));
  if (alive) paths.push({ scope: frame.scope, value });
  const joined = paths.reduceRight((later, earlier) => {
    const join = new Join((earlier.cause ?? later.cause)!);
    const both = earlier.value && later.value && join.values(earlier.value, later.value);
    return { scope: join.scopes(earlier.scope, later.scope), value: both, cause: earlier.cause ?? later.cause };
  });
  frame.scope = joined.scope;
  return joined;
}
