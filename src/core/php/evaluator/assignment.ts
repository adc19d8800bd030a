import type { Span } from '../../files/source.ts';
import type { Entry, Key, Node, UnknownNode } from '../../tree/node.ts';
import { addUnknownEntries } from '../arrays.ts';
import { Thrown } from '../faults.ts';
import { withVia } from '../origins.ts';
import type { Expression, Syntax } from '../syntax.ts';
import { Table } from '../table.ts';
import { nodeAt, toArrayKey, toText, unknownAt } from '../values.ts';
import { evaluate, guarded } from './expressions.ts';
import type { Frame } from './frame.ts';
import { shareProperty, writeProperty } from './objects.ts';
import { itemOf } from './variables.ts';

/** One `[...]` of an assignment's left side. A null key appends. */
interface Step {
  key: Key | UnknownNode | null;
  span: Span;
}

/** The variable that an expression such as `$a['b']->c` lies in. */
export function baseOf(syntax: Expression): Syntax<'variable'> | null {
  if (syntax.kind === 'offsetlookup' || syntax.kind === 'propertylookup') return baseOf(syntax.what);
  return syntax.kind === 'variable' ? syntax : null;
}

/** From here on, the variable around `target` may change without an assignment to it. */
export function alias(frame: Frame, target: Expression): void {
  if (shareProperty(frame, target)) return;
  const name = baseOf(target)?.name;
  if (typeof name === 'string') frame.scope.alias(name, frame.span(target));
}

/** The left side of an assignment with its computed keys evaluated, so that reading and writing it does that once. */
export async function withKeys(frame: Frame, target: Expression): Promise<Expression> {
  if (target.kind !== 'offsetlookup') return target;
  const what = await withKeys(frame, target.what);
  const { offset } = target;
  // PHP reads a plain variable only when it stores the value.
  if (!offset || offset.kind === 'variable') return what === target.what ? target : { ...target, what };
  return { ...target, what, offset: { kind: 'evaluated', loc: offset.loc, value: await evaluate(frame, offset) } };
}

/** Stores `value` at `target`; without a value it is `unset()`. */
export async function assign(frame: Frame, target: Expression, given: Node | undefined): Promise<void> {
  const value = given && withVia(given, frame.influence);
  if (target.kind === 'list' && value) return destructure(frame, target, value);
  const steps: Step[] = [];
  let base = target;
  for (; base.kind === 'offsetlookup'; base = base.what) {
    const key = base.offset ? await evaluate(frame, base.offset) : null;
    steps.unshift({ key: key && (key.kind === 'unknown' ? key : toArrayKey(key)), span: key ?? frame.span(base) });
  }
  const span = frame.span(base);
  if (base.kind !== 'variable') {
    const isFollowed = await writeProperty(frame, base, (old) => store(frame, {}, old, steps, value));
    if (!isFollowed) frame.run.changedObjects = true;
    return;
  }
  const named = typeof base.name === 'string' ? nodeAt(span, base.name) : await evaluate(frame, base.name);
  if (named.kind === 'unknown') return frame.scope.forget(named);
  const name = toText(named);
  const { scope } = frame;
  const walked = frame.leftBound.get(name);
  if (walked && (value || steps.length > 0)) alias(frame, walked);
  frame.leftBound.delete(name);
  if (name === '_ENV' || name === '_SERVER') {
    const isKnown = value && steps.length === 1 && frame.isCertain;
    frame.run.changeVariable(steps[0]?.key, isKnown ? { through: `$${name}`, value } : undefined);
  }
  if (name === 'GLOBALS' && typeof steps[0]?.key === 'string') frame.run.globals.add(steps[0].key);
  else if (name === 'GLOBALS') return scope.forget(unknownAt(span, 'Variables set through $GLOBALS are not followed.'));
  if (!scope.owners.has(name)) scope.owners.set(name, {});
  const stored = store(frame, scope.owners.get(name)!, scope.get(name), steps, value);
  if (stored) scope.values.set(name, stored);
  else scope.values.delete(name);
}

function store(
  frame: Frame,
  owner: object,
  old: Node | undefined,
  steps: Step[],
  value: Node | undefined,
): Node | undefined {
  const [step, ...rest] = steps;
  if (!step) return value;
  if (!value && old?.kind === 'scalar' && old.value !== null && old.value !== false)
    throw new Thrown(`A value of type ${old.type} has no keys to unset.`);
  if (!value && old?.kind !== 'array') return old;
  if (old?.kind === 'opaque') return old;
  if (old?.kind === 'scalar' && old.value !== null && old.value !== false) {
    if (old.type === 'string') return unknownAt(step.span, 'Writing into a string is not evaluated.');
    throw new Thrown(`A value of type ${old.type} cannot be used as an array.`);
  }
  const { key, span } = step;
  const isRemoval = !value && rest.length === 0 && key !== null && typeof key !== 'object';
  let table = old?.kind === 'array' ? Table.of(old) : new Table();
  if (table.owner !== owner || isRemoval) {
    frame.run.spend(table.entries.length);
    table = table.copy(isRemoval ? key : undefined);
    table.owner = owner;
  }
  // Before PHP 8.3, an array that began as `[]` does not count on from a negative key.
  const isOldPhp = (frame.run.host.phpVersionId ?? Infinity) < 80300;
  if (isOldPhp && old?.kind === 'array' && old.entries.length === 0) table.countFromZero();
  if (old?.kind === 'unknown') table.append(old, 'keys');
  if (key !== null && typeof key === 'object') addUnknownEntries(table, key, () => true);
  else if (!isRemoval) {
    const earlier = key === null ? undefined : (table.get(key) ?? table.doubtAbout(key));
    const inner = store(frame, owner, earlier?.value, rest, value);
    if (inner) table.set({ ...keyPlace(step, earlier, inner), key: key ?? table.nextIndex, value: inner });
  }
  return old?.kind === 'array' ? { ...old, entries: table.entries } : table.toNode(span);
}

/** An array that is only written into keeps its key where it was. A key lies in the same file as its value. */
function keyPlace({ key, span }: Step, earlier: Entry | undefined, value: Node): Pick<Entry, 'start' | 'keyEnd'> {
  if (earlier?.value.source === value.source && earlier.value.start === value.start) {
    return { start: earlier.start, keyEnd: earlier.keyEnd };
  }
  if (key !== null && span.source === value.source) return { start: span.start, keyEnd: span.end };
  return { start: value.start, keyEnd: value.start };
}

async function destructure(frame: Frame, pattern: Syntax<'list'>, value: Node): Promise<void> {
  for (const [index, item] of pattern.items.entries()) {
    if (item.kind !== 'entry') continue;
    const key = item.key ? await evaluate(frame, item.key) : nodeAt(frame.span(item), index);
    const part = await guarded(frame, item.value, (span) =>
      value.kind === 'scalar' ? nodeAt(span, null) : itemOf(frame, span, value, key, false),
    );
    await assign(frame, item.value, part);
    if (item.byRef) alias(frame, item.value);
  }
}
