import type { Span } from '../../files/source.ts';
import type { Node } from '../../tree/node.ts';
import { Thrown } from '../faults.ts';
import { influenceOf, standAt, withVia } from '../origins.ts';
import type { Expression, Syntax } from '../syntax.ts';
import { identical, isNull, known, nodeAt } from '../values.ts';
import { evaluate } from './expressions.ts';
import type { Frame } from './frame.ts';
import { choose, decide } from './paths.ts';
import { read } from './variables.ts';

const isGiven = (value: Node) => !isNull(known(value));

/** `value` at `span`, also traced to the variables behind the conditions that picked it. */
function picked(span: Span, value: Node, conditions: Node[]): Node {
  return withVia(standAt(span, value), influenceOf(conditions));
}

export async function ternary(frame: Frame, { test, trueExpr, falseExpr }: Syntax<'retif'>, span: Span): Promise<Node> {
  const condition = await evaluate(frame, test);
  const yes = async () => (trueExpr ? evaluate(frame, trueExpr) : condition);
  return picked(span, await choose(frame, decide(condition), yes, () => evaluate(frame, falseExpr)), [condition]);
}

export async function coalesce(
  frame: Frame,
  left: Expression,
  otherwise: () => Promise<Node>,
  span: Span,
): Promise<Node> {
  const value = await read(frame, left, true);
  return picked(span, await choose(frame, decide(value, isGiven), async () => value, otherwise), [value]);
}

/** `&&` and `||`. One known side can settle the result although the other is unknown. */
export async function logical(frame: Frame, { type, left, right }: Syntax<'bin'>, span: Span): Promise<Node> {
  const first = await evaluate(frame, left);
  const isAnd = type === '&&' || type === 'and';
  const settled = async () => nodeAt(span, !isAnd);
  const bySecond = async () => {
    const second = await evaluate(frame, right);
    const verdict = decide(second);
    return picked(span, typeof verdict === 'boolean' ? nodeAt(span, verdict) : verdict, [second]);
  };
  return picked(span, await choose(frame, decide(first), isAnd ? bySecond : settled, isAnd ? settled : bySecond), [
    first,
  ]);
}

export async function isSet(frame: Frame, variables: Expression[], span: Span): Promise<Node> {
  const values: Node[] = [];
  for (const variable of variables) values.push(await read(frame, variable, true));
  return nodeAt(span, !values.some(isNull) && values.every(isGiven), influenceOf(values));
}

export async function match(frame: Frame, { cond, arms }: Syntax<'match'>, span: Span): Promise<Node> {
  const subject = await evaluate(frame, cond);
  const cases = arms.flatMap(({ conds, body }) => (conds ?? []).map((test) => ({ test, body })));
  const conditions = [subject];
  const from = async (index: number): Promise<Node> => {
    const { test, body } = cases[index] ?? { body: arms.find(({ conds }) => !conds)?.body };
    if (!body) throw new Thrown('No arm of this match fits its value.', 'UnhandledMatchError');
    if (!test) return evaluate(frame, body);
    const candidate = await evaluate(frame, test);
    conditions.push(candidate);
    const verdict = decide(subject, () => identical(subject, candidate));
    return choose(
      frame,
      verdict,
      () => evaluate(frame, body),
      () => from(index + 1),
    );
  };
  return picked(span, await from(0), conditions);
}
