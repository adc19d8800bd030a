import { Thrown } from './faults.ts';
import type { Expression } from './syntax.ts';

// php-parser reads `a * b + c` as `a * (b + c)` and then turns the tree, but by PHP 7's ranks, and not at all around
// casts and ternaries. This does the turning instead.

/** From the loosest to the tightest. `=` is any assignment, and `sign` any prefix but `!`. */
const RANKS = new Map(
  'or,xor,and,=,?,??,||,&&,|,^,&,== != === !== <=>,< <= > >=,|>,.,<< >>,+ -,* / %,!,instanceof,sign,**'
    .split(',')
    .flatMap((operators, rank) => operators.split(' ').map((operator) => [operator, rank] as const)),
);
const UNCHAINABLE = [RANKS.get('=='), RANKS.get('<')];
const CLOSING_BRACKETS = /(?:\s*\))*/y;

/** For each kind of operation, the fields of its first and last operand. */
const OPERANDS: Partial<Record<Expression['kind'], { first?: string; last: string }>> = {
  bin: { first: 'left', last: 'right' },
  retif: { first: 'test', last: 'falseExpr' },
  assign: { last: 'right' },
  unary: { last: 'what' },
  cast: { last: 'expr' },
  silent: { last: 'expr' },
};

const operandsOf = (node: Expression) => node as unknown as Record<string, Expression>;

function operatorOf(node: Expression): string {
  if (node.kind === 'bin') return node.type;
  if (node.kind === 'retif') return '?';
  if (node.kind === 'assign') return '=';
  return node.kind === 'unary' && node.type === '!' ? '!' : 'sign';
}

export function isOperation(node: { kind: string }): node is Expression {
  return node.kind in OPERANDS;
}

/** Whether `outer` takes only the first operand of `inner`, which follows it. */
function bindsFirst(outer: Expression, inner: Expression): boolean {
  const [rank, innerRank] = [RANKS.get(operatorOf(outer))!, RANKS.get(operatorOf(inner))!];
  if (rank !== innerRank) return rank > innerRank;
  const isAmbiguous =
    outer.kind === 'retif' && inner.kind === 'retif' ? outer.trueExpr || inner.trueExpr : UNCHAINABLE.includes(rank);
  if (isAmbiguous) throw new Thrown('these operators need brackets to be used in a row', 'ParseError');
  return !['??', '**'].includes(operatorOf(outer));
}

/** Groups an operation by the ranks of PHP 8, given that its last operand is grouped already. */
export function regroup(outer: Expression, text: string): Expression {
  const { last } = OPERANDS[outer.kind]!;
  const inner = operandsOf(outer)[last];
  const first = inner && !inner.parenthesizedExpression && OPERANDS[inner.kind]?.first;
  if (!first || !bindsFirst(outer, inner)) return outer;
  const taken = operandsOf(inner)[first]!;
  CLOSING_BRACKETS.lastIndex = taken.loc.end.offset;
  CLOSING_BRACKETS.test(text);
  inner.loc = { start: outer.loc.start, end: inner.loc.end };
  outer.loc = { start: outer.loc.start, end: { offset: CLOSING_BRACKETS.lastIndex } };
  operandsOf(outer)[last] = taken;
  operandsOf(inner)[first] = regroup(outer, text);
  return inner;
}
