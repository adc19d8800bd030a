import type { TypeNode, TypeOf } from '../types/tree.ts';
import { familyOf, withoutParentheses } from './families.ts';
import {
  cannotTell,
  type Comparison,
  type Finding,
  finding,
  headOf,
  inside,
  nameOf,
  refusedBy,
  say,
} from './finding.ts';

type Signature = TypeOf<'callable'>;

export function isClosure(node: TypeNode): boolean {
  return /^(?:[a-z]+-)*Closure$/.test(nameOf(node));
}

/** Both are a `callable` or a `Closure`, with or without a signature. */
export function compareCallables(expected: TypeNode, given: TypeNode, comparison: Comparison): Finding[] {
  const heads = [headOf(expected), headOf(given)] as const;
  const findings: Finding[] = [];
  if (isClosure(expected) && !isClosure(given)) {
    findings.push(
      ...finding('too-wide', [...heads], say`A ${'callable'} may be a string or an array; a ${'Closure'} is required.`),
    );
  }
  const quality = /^(?:pure|static)-/.exec(nameOf(expected))?.[0];
  if (quality && !nameOf(given).startsWith(quality)) findings.push(...cannotTell(...heads));
  if (expected.kind !== 'callable') return findings;
  if (given.kind !== 'callable') return comparison.accepts ? findings : [...findings, ...cannotTell(expected, given)];
  // Its templates would have to be inferred first.
  if (expected.templates.length + given.templates.length > 0) return [...findings, ...cannotTell(expected, given)];
  const ignoresResult = familyOf(expected.returns) === 'void';
  // These parentheses are the syntax's own, and no sign of a benevolent union.
  const returned = given.returns.kind === 'group' ? given.returns.type : given.returns;
  const result = ignoresResult
    ? []
    : inside('return type', comparison.compare(withoutParentheses(expected.returns), returned));
  return [...findings, ...compareParameters(expected, given, comparison), ...result];
}

function compareParameters(expected: Signature, given: Signature, { compare }: Comparison): Finding[] {
  const rest = expected.parameters.at(-1)?.variadic ? expected.parameters.at(-1) : undefined;
  return given.parameters.flatMap((taken, index) => {
    const passed = expected.parameters[index] ?? rest;
    const isRequired = !taken.optional && !taken.variadic;
    const step = `parameter ${index + 1}`;
    if (!passed)
      return isRequired
        ? inside(step, finding('parameter-count', [taken], say`It is required, but will not be passed.`))
        : [];
    const count =
      isRequired && passed.optional && !passed.variadic
        ? finding('parameter-count', [passed, taken], say`It is required, but may not be passed.`)
        : [];
    // The roles swap: the callable must take whatever it will be called with.
    const types = compare(taken.type, passed.type).map((found) =>
      found.path.length === 0 && ['mismatch', 'too-wide', 'extra-member'].includes(found.reason)
        ? { ...found, phrase: say`It may be called with ${refusedBy(found)}, but takes only ${taken.type}.` }
        : found,
    );
    return inside(step, [...count, ...types]);
  });
}
