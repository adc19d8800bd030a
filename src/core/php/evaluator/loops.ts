import type { Node, UnknownNode } from '../../tree/node.ts';
import { takeEntries } from '../arrays.ts';
import { influenceOf } from '../origins.ts';
import type { Expression, StatementOf } from '../syntax.ts';
import { Table } from '../table.ts';
import { compare, firstUnknown, nodeAt, unknownAt } from '../values.ts';
import { alias, assign, baseOf } from './assignment.ts';
import { evaluate } from './expressions.ts';
import { type Frame, Scope } from './frame.ts';
import { Join } from './join.ts';
import { branch, decide, inDoubt, resume } from './paths.ts';
import { execute, executeAll, underInfluence } from './statements.ts';

/** Rounds after which a loop of unknown length is taken to change every variable. */
const MAX_ROUNDS = 12;

/** Runs the inside of something that `break` leaves. */
async function breakable(frame: Frame, inside: () => Promise<boolean>): Promise<boolean> {
  frame.loops++;
  try {
    return resume(frame, 'break', await inside()) !== null;
  } finally {
    frame.loops--;
  }
}

const goesOn = (frame: Frame, alive: boolean) => resume(frame, 'continue', alive) !== null;

/** A loop that runs an unknown number of times: repeats `round` until it makes nothing more unknown. */
async function repeatInDoubt(frame: Frame, cause: UnknownNode, round: () => Promise<boolean>): Promise<boolean> {
  for (let rounds = 0; rounds < MAX_ROUNDS; rounds++) {
    const before = frame.scope;
    frame.scope = new Scope(before);
    const alive = (await inDoubt(frame, cause, round)) === true;
    frame.scope = alive ? new Join(cause, true).scopes(before, frame.scope) : before;
    if (frame.scope === before) return true;
  }
  frame.scope.forget(cause);
  return true;
}

/** `foreach ([&$a, &$b] as &$item)` changes `$a` and `$b`, as if the list were assigned back to them afterwards. */
function withoutReferences({ source, value }: StatementOf<'foreach'>): Expression {
  if (source.kind !== 'array' || value.kind !== 'variable' || !value.byref) return source;
  if (!source.items.every((item) => item.kind === 'entry' && item.byRef && !item.key)) return source;
  return { ...source, items: source.items.map((item) => ({ ...item, byRef: false })) };
}

function asPattern(source: Expression): Expression {
  return source.kind === 'array' ? { ...source, kind: 'list' } : source;
}

export async function runForeach(frame: Frame, loop: StatementOf<'foreach'>): Promise<boolean> {
  const { key, value, body } = loop;
  const source = withoutReferences(loop);
  const items = await evaluate(frame, source);
  if (items.kind === 'scalar') {
    frame.run.warn(items, `foreach is given ${items.type} instead of an array, and does nothing.`);
    return true;
  }
  const reference = value.kind === 'variable' && value.byref && typeof value.name === 'string' ? value.name : null;
  if (reference) frame.leftBound.delete(reference);
  const round = async (keyNode: Node, item: Node) => {
    await assign(frame, value, item);
    if (key) await assign(frame, key, keyNode);
    return goesOn(frame, await execute(frame, body));
  };
  return breakable(frame, async () => {
    const doubtful = items.kind === 'array' ? Table.of(items).doubtful?.value : items;
    if (doubtful || items.kind !== 'array') {
      const cause = firstUnknown(doubtful!) ?? unknownAt(items, 'What this loop walks over is not known.');
      if (reference) alias(frame, source);
      return repeatInDoubt(frame, cause, () => round(cause, cause));
    }
    const written = new Table(reference ? items.entries : []);
    const name = baseOf(source)?.name;
    const holder = () => typeof name === 'string' && frame.scope.get(name);
    const heldBefore = holder();
    let alive = true;
    for (const entry of takeEntries(items)) {
      alive = await round(nodeAt(frame.span(key ?? value), entry.key, influenceOf([items])), entry.value);
      if (reference) {
        frame.scope.owners.delete(reference);
        written.set({ ...entry, value: frame.scope.get(reference) ?? entry.value });
      }
      if (!alive) break;
    }
    if (reference) {
      // A loop by reference sees what its body does to the array, which is not followed.
      if (holder() === heldBefore)
        await assign(frame, source === loop.source ? source : asPattern(source), written.toNode(items));
      else alias(frame, source);
      if (items.entries.length > 0) frame.leftBound.set(reference, source);
    }
    return alive;
  });
}

export async function runLoop(frame: Frame, loop: StatementOf<'for' | 'while' | 'do'>): Promise<boolean> {
  const last = async (expressions: Expression[]) => {
    let value: Node | undefined;
    for (const expression of expressions) value = await evaluate(frame, expression);
    return value;
  };
  const test = async () => {
    const condition = await last(loop.kind === 'for' ? loop.test : [loop.test]);
    return !condition || decide(condition);
  };
  const round = async () => {
    frame.run.spend();
    const alive = goesOn(frame, await execute(frame, loop.body));
    if (alive && loop.kind === 'for') await last(loop.increment);
    return alive;
  };
  const roundAndTest = async () => {
    const alive = await round();
    if (alive) await test();
    return alive;
  };
  if (loop.kind === 'for') await last(loop.init);
  return breakable(frame, async () => {
    const earlierExits = frame.exits.length;
    for (let verdict = loop.kind === 'do' || (await test()); verdict !== false; verdict = await test()) {
      // A loop that only an unknown condition leaves has an unknown length too.
      const cause = verdict === true ? frame.exits[earlierExits + MAX_ROUNDS]?.cause : verdict;
      if (cause) return repeatInDoubt(frame, cause, roundAndTest);
      if (!(await round())) return false;
    }
    return true;
  });
}

export async function runSwitch(frame: Frame, { test, body }: StatementOf<'switch'>): Promise<boolean> {
  const subject = await evaluate(frame, test);
  const cases = body.children;
  const enter = async (index: number) =>
    index === -1 ||
    executeAll(
      frame,
      cases.slice(index).map((each) => each.body),
    );
  const from = async (index: number): Promise<boolean> => {
    const label = cases[index]?.test;
    if (label === undefined) return enter(cases.findIndex((each) => !each.test));
    if (label === null) return from(index + 1);
    const candidate = await evaluate(frame, label);
    const verdict = decide(subject, () => compare(subject, candidate) === 0);
    return underInfluence(frame, candidate, () =>
      branch(
        frame,
        verdict,
        () => enter(index),
        () => from(index + 1),
      ),
    );
  };
  return underInfluence(frame, subject, () => breakable(frame, async () => goesOn(frame, await from(0))));
}
