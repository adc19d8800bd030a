import { printType } from '../types/print-type.ts';
import type { TypeNode, TypeOf } from '../types/tree.ts';
import { compareArrays } from './arrays.ts';
import { compareCallables, isClosure } from './callables.ts';
import { alternativesOf, familyOf, withoutParentheses } from './families.ts';
import {
  cannotTell,
  type Comparison,
  type Finding,
  finding,
  isCertain,
  mismatch,
  nameOf,
  say,
  tooWide,
} from './finding.ts';
import { isBuiltInSubclass } from './hierarchy.ts';
import { compareObjects, compareWithIterable, turnsOnHierarchy } from './objects.ts';
import { compareBools, compareFloats, compareInts, compareStrings, intsCover } from './scalars.ts';
import { hasSameTags } from './shapes.ts';

// Template arguments are compared both ways, so the work can double with each level.
const STEPS = 10_000;

interface Run extends Comparison {
  budget: { left: number };
}

/** Every way in which `given` fails to fit `expected`, or may fail to. Null if the types are too large to compare. */
export function compareTypes(
  expected: TypeNode,
  given: TypeNode,
  accepts: boolean,
  isSubclass = isBuiltInSubclass,
): Finding[] | null {
  const budget = { left: STEPS };
  const strictly = (wanted: TypeNode, offered: TypeNode) => compareUnions(wanted, offered, strict);
  const strict: Run = { accepts: false, budget, compare: strictly, strictly, isSubclass };
  const lenient: Run = {
    ...strict,
    accepts: true,
    compare: (wanted, offered) => compareUnions(wanted, offered, lenient),
  };
  const findings = (accepts ? lenient : strict).compare(expected, given);
  return budget.left < 0 ? null : findings;
}

function compareUnions(expected: TypeNode, given: TypeNode, run: Run): Finding[] {
  if (run.budget.left < 0) return [];
  const [wanted, offered] = [alternativesOf(expected), alternativesOf(given)];
  const spelled = new Set(wanted.map(printType));
  const results = offered.map((member) =>
    spelled.has(printType(member)) ? [] : compareWithAny(expected, wanted, member, run),
  );
  if (offered.length === 1) return results[0]!;

  const someFit = results.some((findings) => !findings.some(isCertain));
  const isBenevolent = given.kind === 'group' && given.type.kind === 'union' && run.accepts && someFit;
  const isRefused = (findings: Finding[]) => (isBenevolent ? findings.some(isCertain) : isOutright(findings));
  const refused = offered.filter((_, index) => isRefused(results[index]!));
  if (refused.length === offered.length) return mismatch(expected, given);
  const others = results.filter((findings) => !isRefused(findings)).flat();
  if (refused.length === 0) return others;
  const phrase = isBenevolent
    ? say`It may be ${refused}, which PHPStan lets pass in a benevolent union unless ${'checkBenevolentUnionTypes'} is on.`
    : say`It may be ${refused}, which is not accepted.`;
  return [...finding(isBenevolent ? 'lenient' : 'extra-member', refused, phrase), ...others];
}

/** Whether the types have nothing in common, as opposed to differing somewhere inside. */
function isOutright(findings: Finding[]): boolean {
  return findings.some(({ reason, path, marks }) => reason === 'mismatch' && path.length === 0 && marks.length === 2);
}

function compareWithAny(expected: TypeNode, wanted: TypeNode[], given: TypeNode, run: Run): Finding[] {
  if (wanted.length === 1) return compareOne(wanted[0]!, given, run);
  if (given.kind === 'template' && given.bound && !wanted.some((type) => nameOf(type) === given.name))
    return run.compare(expected, given.bound);
  if (coverTogether(wanted, given)) return [];
  const results = wanted.map((type) => compareOne(type, given, run));
  if (results.some((findings) => findings.length === 0)) return [];
  if (familyOf(given) === 'mixed') return fromMixed(expected, given);
  const tagged = results.filter((_, index) => hasSameTags(wanted[index]!, given, run));
  const near = tagged.length > 0 ? tagged : results.filter((findings) => !isOutright(findings));
  if (near.length === 0) return mismatch(expected, given);
  if (near.length === 1) return near[0]!;
  const closest = fewestFaults(near);
  if (closest.every(({ reason, path }) => reason === 'hierarchy' && path.length === 0))
    return turnsOnHierarchy(expected, given);
  return closest.some(isCertain) && !['array', 'object', 'callable', 'iterable'].includes(familyOf(given))
    ? tooWide(expected, given)
    : closest;
}

/** Whether the given type is split over several alternatives, as `bool` is over `true|false`. */
function coverTogether(wanted: TypeNode[], given: TypeNode): boolean {
  const has = (name: string) => wanted.some((type) => type.kind === 'name' && type.name === name);
  if (familyOf(given) === 'int')
    return intsCover(
      wanted.filter((type) => familyOf(type) === 'int'),
      given,
    );
  if (nameOf(given) === 'iterable') return has('array') && has('Traversable');
  return nameOf(given) === 'bool' && has('true') && has('false');
}

function fewestFaults(results: Finding[][]): Finding[] {
  const weight = (findings: Finding[]) => findings.filter(isCertain).length * 1000 + findings.length;
  return results.reduce((best, findings) => (weight(findings) < weight(best) ? findings : best));
}

function fromMixed(expected: TypeNode, given: TypeNode): Finding[] {
  return finding('mixed', [given], say`${given} may be anything, not only ${expected}.`);
}

function compareOne(expected: TypeNode, given: TypeNode, run: Run): Finding[] {
  if (run.budget.left-- < 0 || familyOf(expected) === 'mixed' || familyOf(given) === 'never') return [];
  if (nameOf(expected) === '…' || nameOf(given) === '…') {
    return finding(
      'cut',
      [nameOf(given) === '…' ? given : expected],
      say`PHPStan cut the union short, so not every member can be checked.`,
    );
  }
  if (expected.kind === 'intersection') return expected.members.flatMap((member) => run.compare(member, given));
  if (given.kind === 'intersection') return compareWithIntersection(expected, given, run);
  if (expected.kind === 'subtraction') return compareWithSubtraction(expected, given, run);
  if (given.kind === 'subtraction') return run.compare(expected, given.type);
  if (expected.kind === 'template') return compareWithTemplate(expected, given, run);
  if (given.kind === 'template') {
    if (nameOf(expected) === given.name) return [];
    return given.bound ? run.compare(expected, given.bound) : fromMixed(expected, given);
  }
  return compareByFamily(expected, given, run);
}

function compareWithIntersection(expected: TypeNode, given: TypeOf<'intersection'>, run: Run): Finding[] {
  const members = given.members.map(withoutParentheses);
  // `hasOffset('id')` can satisfy a shape, but does not make an array a string.
  const telling = members.filter(
    (member) => expected.kind === 'shape' || !/^(?:has[A-Z]\w+|oversized-array)$/.test(nameOf(member)),
  );
  const results = (telling.length > 0 ? telling : members).map((member) => run.compare(expected, member));
  const near = results.filter((findings) => !isOutright(findings));
  if (near.length === 0) return mismatch(expected, given);
  const best = fewestFaults(near);
  return best.some(isCertain) && familyOf(expected) === 'string' ? tooWide(expected, given) : best;
}

function compareWithSubtraction(expected: TypeOf<'subtraction'>, given: TypeNode, run: Run): Finding[] {
  const findings = run.compare(expected.type, given);
  const overlap = run.strictly(expected.without, given);
  if (findings.length > 0 || isOutright(overlap)) return findings;
  return overlap.length === 0
    ? finding('mismatch', [expected.without, given], say`${given} is ruled out by ${expected}.`)
    : cannotTell(expected, given);
}

function compareWithTemplate(expected: TypeOf<'template'>, given: TypeNode, run: Run): Finding[] {
  if (nameOf(given) === expected.name) {
    if (given.kind !== 'template' || !given.scope || !expected.scope || given.scope === expected.scope) return [];
    return finding('lenient', [expected, given], say`These are two templates that share the name ${expected.name}.`);
  }
  const findings = expected.bound ? run.compare(expected.bound, given) : [];
  if (findings.some(isCertain)) return findings;
  return finding(
    'lenient',
    [expected, given],
    say`The caller decides what ${expected.name} is, so ${given} need not be it.`,
  );
}

function compareByFamily(expected: TypeNode, given: TypeNode, run: Run): Finding[] {
  const [wanted, offered] = [familyOf(expected), familyOf(given)];
  if (offered === 'mixed') return fromMixed(expected, given);
  if (wanted === 'unknown' || offered === 'unknown') return cannotTell(expected, given);
  switch (`${wanted} from ${offered}`) {
    case 'bool from bool':
      return compareBools(expected, given);
    case 'int from int':
      return compareInts(expected, given);
    case 'float from float':
      return compareFloats(expected, given);
    case 'float from int':
      return !run.accepts ? mismatch(expected, given) : nameOf(expected) === 'float' ? [] : cannotTell(expected, given);
    case 'string from string':
      return compareStrings(expected, given, run);
    case 'string from object':
      if (!run.accepts || nameOf(expected) !== 'string' || given.kind === 'constant' || isClosure(given)) break;
      return finding(
        'lenient',
        [expected, given],
        say`${given} is an object. It passes for a string only with ${'__toString()'} and without ${'strict_types'}.`,
      );
    case 'array from array':
    case 'iterable from array':
    case 'iterable from iterable':
      return compareArrays(expected, given, run);
    case 'iterable from object':
      return compareWithIterable(expected, given, run);
    case 'array from iterable':
    case 'object from iterable':
      return tooWide(expected, given);
    case 'string from callable':
    case 'array from callable':
      return finding('too-wide', [expected, given], say`${given} may be a closure, which is not ${expected}.`);
    case 'object from object':
      return compareObjects(expected, given, run);
    case 'callable from callable':
      return compareCallables(expected, given, run);
    case 'object from callable':
      return isClosure(expected) ? compareCallables(expected, given, run) : tooWide(expected, given);
    case 'callable from object':
      return isClosure(given) ? compareCallables(expected, given, run) : turnsOnHierarchy(expected, given);
    case 'callable from string':
    case 'callable from array':
      return finding(
        'unknown',
        [given],
        say`${given} must name a function or method that fits, and the message does not show that code.`,
      );
    case 'void from null':
    case 'null from void':
      return cannotTell(expected, given);
  }
  return wanted === offered ? [] : mismatch(expected, given);
}
