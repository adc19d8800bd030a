import type { Span } from '../../files/source.ts';
import type { Node } from '../../tree/node.ts';
import { operate } from '../operators.ts';
import { standAt } from '../origins.ts';
import { typeName } from '../scalars.ts';
import type { Syntax } from '../syntax.ts';
import { isNull, nodeAt, unknownAt } from '../values.ts';
import { assign, withKeys } from './assignment.ts';
import { coalesce } from './conditions.ts';
import { evaluate, guarded } from './expressions.ts';
import type { Frame } from './frame.ts';
import { read } from './variables.ts';

export async function assignment(frame: Frame, syntax: Syntax<'assign'>, span: Span): Promise<Node> {
  const { right, operator } = syntax;
  const left = await withKeys(frame, syntax.left);
  const store = async (value: Node) => {
    await assign(frame, left, value);
    return value;
  };
  if (operator === '=') return store(await evaluate(frame, right));
  if (operator === '??=') return coalesce(frame, left, async () => store(await evaluate(frame, right)), span);
  const operand = await evaluate(frame, right);
  const old = await read(frame, left, false);
  frame.run.spendOn(operator === '.=' ? [operand] : [old, operand]);
  return store(await guarded(frame, right, (place) => operate(place, operator.slice(0, -1), old, operand)));
}

export async function increment(frame: Frame, syntax: Syntax<'pre' | 'post'>, span: Span): Promise<Node> {
  const { kind, type } = syntax;
  const what = await withKeys(frame, syntax.what);
  const old = await read(frame, what, false);
  const isCountable = ['int', 'float', 'unknown'].includes(typeName(old)) || (isNull(old) && type === '+');
  const value = await guarded(frame, what, (place) =>
    isCountable
      ? operate(place, type, old, nodeAt(place, 1))
      : unknownAt(place, 'Only numbers are counted up or down.'),
  );
  await assign(frame, what, value);
  return standAt(span, kind === 'pre' ? value : old);
}
