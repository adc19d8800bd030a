import type { UnknownNode } from '../../tree/node.ts';
import { Thrown } from '../faults.ts';
import type { Statement, StatementOf } from '../syntax.ts';
import { unknownAt } from '../values.ts';
import { assign } from './assignment.ts';
import { isA } from './class-loading.ts';
import { type Frame, Scope } from './frame.ts';
import { Join } from './join.ts';
import { branch } from './paths.ts';
import { execute } from './statements.ts';

type Handlers = StatementOf<'try'>['catches'];

/** The outcome of statements, with what they throw as a value. Nothing catches `exit`. */
async function trying(frame: Frame, work: () => Promise<boolean>): Promise<boolean | Thrown> {
  frame.tries++;
  try {
    return await work();
  } catch (error) {
    if (error instanceof Thrown && error.className !== 'exit') return error;
    throw error;
  } finally {
    frame.tries--;
  }
}

/** Runs the handler that fits. Without `thrown`, any of them may. */
async function handle(frame: Frame, handlers: Handlers, cause: UnknownNode, thrown?: Thrown): Promise<boolean> {
  const [handler, ...others] = handlers;
  if (!handler) throw thrown!;
  const verdicts: (boolean | null)[] = [];
  for (const written of handler.what) {
    const name = frame.names.className(written);
    if (!thrown) verdicts.push(others.length === 0 || null);
    else verdicts.push(name === 'Throwable' || (await isA(frame.run, thrown.className, name)));
  }
  const caught = async () => {
    if (handler.variable) await assign(frame, handler.variable, unknownAt(cause, 'Exceptions are not followed.'));
    return execute(frame, handler.body);
  };
  const verdict = verdicts.includes(true) || (verdicts.includes(null) && cause);
  return branch(frame, verdict, caught, () => handle(frame, others, cause, thrown));
}

async function runCatching(frame: Frame, { body, catches }: StatementOf<'try'>): Promise<boolean> {
  if (catches.length === 0) return execute(frame, body);
  const before = new Scope(frame.scope);
  const { unknownCalls } = frame.run;
  const cause = unknownAt(frame.span(body!), 'It depends on whether an exception is thrown.');
  const outcome = await trying(frame, () => execute(frame, body));
  if (outcome instanceof Thrown) return handle(frame, catches, cause, outcome);
  if (frame.run.unknownCalls === unknownCalls) return outcome;
  // A call that was not evaluated may have thrown at any point of the body.
  for (const exit of frame.exits) exit.cause ??= cause;
  const interrupted = () => {
    frame.scope = new Join(cause).scopes(before, frame.scope);
    return handle(frame, catches, cause);
  };
  return branch(frame, cause, async () => outcome, interrupted);
}

/** Takes each path that has jumped out of a `try` through its `finally`. */
async function finishExits(frame: Frame, always: Statement, earlierExits: number): Promise<void> {
  const { scope } = frame;
  for (const exit of frame.exits.splice(earlierExits)) {
    const count = frame.exits.length;
    frame.scope = new Scope(exit.scope);
    if (await execute(frame, always)) frame.exits.push({ ...exit, scope: frame.scope });
    for (const later of frame.exits.slice(count)) later.cause ??= exit.cause;
  }
  frame.scope = scope;
}

export async function runTry(frame: Frame, statement: StatementOf<'try'>): Promise<boolean> {
  const { always } = statement;
  if (!always) return runCatching(frame, statement);
  const earlierExits = frame.exits.length;
  const outcome = await trying(frame, () => runCatching(frame, statement));
  await finishExits(frame, always, earlierExits);
  const alive = outcome !== false && (await execute(frame, always));
  if (alive && outcome instanceof Thrown) throw outcome;
  return alive;
}
