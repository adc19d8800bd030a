import type { TypeNode, TypeOf } from '../types/tree.ts';
import { familyOf } from './families.ts';
import {
  cannotTell,
  type Comparison,
  type Finding,
  finding,
  headOf,
  inside,
  isCertain,
  joinPhrases,
  nameOf,
  say,
} from './finding.ts';

type Generic = TypeOf<'generic'>;

/** Holds each template argument against the one in the same place. */
export function compareArguments(expected: Generic, given: Generic, comparison: Comparison): Finding[] {
  if (expected.args.length !== given.args.length) {
    return finding('unknown', [expected, given], say`The two do not have the same number of template arguments.`);
  }
  return expected.args.flatMap((wanted, index) => {
    const offered = given.args[index]!;
    return inside(
      `template argument ${index + 1}`,
      compareArgument(wanted, offered, expected, comparison),
      wanted,
      offered,
    );
  });
}

/**
 * For what was found in the arguments of another class than the expected one. A subclass mostly hands its arguments on
 * in order, but the message does not show that it does.
 */
export function ifHandedOn(expected: TypeNode, given: TypeNode, findings: Finding[]): Finding[] {
  const proviso = say` This takes ${headOf(given)} to hand its template arguments on to ${headOf(expected)} in order.`;
  return (findings.some(isCertain) ? findings.filter(isCertain) : findings).map((found) => ({
    ...found,
    reason: 'handed-on',
    phrase: joinPhrases(found.phrase, proviso),
  }));
}

function compareArgument(wanted: TypeNode, offered: TypeNode, owner: TypeNode, { strictly }: Comparison): Finding[] {
  if (nameOf(wanted) === '*') return [];
  if (wanted.kind === 'variance') {
    if (offered.kind === 'variance' && offered.variance !== wanted.variance) return cannotTell(wanted, offered);
    const type = offered.kind === 'variance' ? offered.type : offered;
    return wanted.variance === 'covariant' ? strictly(wanted.type, type) : strictly(type, wanted.type);
  }
  if (offered.kind === 'variance' || familyOf(offered) === 'never') return cannotTell(wanted, offered);
  if (familyOf(wanted) === 'mixed') return [];

  // The message does not show the template's variance, so only what fails in both directions is sure.
  const [down, up] = [strictly(wanted, offered), strictly(offered, wanted)];
  if (down.every(({ reason }) => reason === 'extra-key')) {
    return up.map((found) => asNarrower(found, wanted, offered, owner));
  }
  if (down.some(isCertain) && up.some(isCertain)) return down.filter(isCertain);
  // Whether a given class fits is beside the point once a part is sure to be narrower or wider.
  const telling = down.some(isCertain) ? down.filter(isCertain) : down;
  return telling.map((found): Finding => {
    if (found.reason === 'hierarchy') return asOtherClass(found, owner);
    return isCertain(found) ? { ...found, reason: 'wider-argument' } : found;
  });
}

/** `found` comes from comparing the other way round, so it says what the given argument lacks. */
function asNarrower(found: Finding, wanted: TypeNode, offered: TypeNode, owner: TypeNode): Finding {
  const [narrow, wide] = [found.against ?? offered, found.within ?? wanted];
  const marks = found.reason.endsWith('-key')
    ? found.marks
    : [...(found.reason === 'extra-member' ? found.marks : [wide]), narrow];
  return {
    ...found,
    reason: 'invariant',
    marks,
    against: wide,
    within: narrow,
    phrase: say`${narrow} is narrower than ${wide}, but the two must be the same unless ${headOf(owner)} declares the template with ${'@template-covariant'}.`,
  };
}

function asOtherClass(found: Finding, owner: TypeNode): Finding {
  const [wanted, offered] = [found.marks[0]!, found.marks.at(-1)!];
  return {
    ...found,
    reason: 'invariant',
    phrase: say`${offered} is not the same as ${wanted}. It fits only as a subclass, and only if ${headOf(owner)} declares the template with ${'@template-covariant'}.`,
  };
}
