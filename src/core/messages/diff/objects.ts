import type { TypeNode, TypeOf } from '../types/tree.ts';
import { compareArrays } from './arrays.ts';
import { compareCallables, isClosure } from './callables.ts';
import { familyOf } from './families.ts';
import {
  cannotTell,
  type Comparison,
  type Finding,
  finding,
  headOf,
  inside,
  isCertain,
  mismatch,
  nameOf,
  say,
  tooWide,
} from './finding.ts';
import { compareShapes } from './shapes.ts';

/** What PHP's most common classes extend or implement. Not being listed proves nothing. */
const ANCESTORS = new Map([
  ['DateTime', ['DateTimeInterface']],
  ['DateTimeImmutable', ['DateTimeInterface']],
  ['Exception', ['Throwable']],
  ['Error', ['Throwable']],
  ['RuntimeException', ['Exception', 'Throwable']],
  ['LogicException', ['Exception', 'Throwable']],
  ['InvalidArgumentException', ['LogicException', 'Exception', 'Throwable']],
  ['Iterator', ['Traversable']],
  ['IteratorAggregate', ['Traversable']],
  ['Generator', ['Iterator', 'Traversable']],
  ['ArrayIterator', ['Iterator', 'Traversable', 'Countable']],
  ['ArrayObject', ['IteratorAggregate', 'Traversable', 'Countable']],
]);

/** Often mistaken for each other, though neither extends the other. */
const OPPOSITES = new Map([
  ['DateTime', 'DateTimeImmutable'],
  ['DateTimeImmutable', 'DateTime'],
  ['Exception', 'Error'],
  ['Error', 'Exception'],
]);

const COVARIANT_ITERATORS = /^(?:Traversable|Iterator|IteratorAggregate)$/;

export function isKnownIterator(node: TypeNode): boolean {
  return nameOf(node) === 'Traversable' || (ANCESTORS.get(nameOf(node))?.includes('Traversable') ?? false);
}

export function turnsOnHierarchy(expected: TypeNode, given: TypeNode): Finding[] {
  const [wanted, offered] = [headOf(expected), headOf(given)];
  return finding(
    'hierarchy',
    [wanted, offered],
    say`${offered} fits only if it is a subtype of ${wanted}, and the message does not show the class hierarchy.`,
  );
}

function classOf(node: TypeNode): string {
  return (node.kind === 'constant' ? node.owner : nameOf(node)).toLowerCase();
}

export function compareObjects(expected: TypeNode, given: TypeNode, comparison: Comparison): Finding[] {
  if (expected.kind === 'name' && expected.name === 'object') return [];
  if (expected.kind === 'applied') return compareWithLateBinding(expected, given, comparison);
  if (given.kind === 'applied') return comparison.compare(expected, given.args[0]!);
  if (expected.kind === 'shape') {
    if (given.kind === 'shape') return compareShapes(expected, given, comparison);
    return finding('unknown', [expected, given], say`The message does not show the properties of ${given}.`);
  }
  if (given.kind === 'name' && given.name === 'object') {
    return finding('lenient', [expected, given], say`${given} is any object, not only ${expected}.`);
  }
  if (given.kind === 'shape') return cannotTell(expected, given);
  if (isClosure(expected) && isClosure(given)) return compareCallables(expected, given, comparison);
  const isSameClass = classOf(expected) === classOf(given);
  if (expected.kind === 'constant') {
    if (given.kind === 'constant') return isSameClass && expected.name === given.name ? [] : mismatch(expected, given);
    // The enum may have no other case.
    return isSameClass
      ? finding('lenient', [expected, given], say`${given} is any of its cases, not only ${expected}.`)
      : turnsOnHierarchy(expected, given);
  }
  const isAncestor = ANCESTORS.get(nameOf(given))?.includes(nameOf(expected)) ?? false;
  if (!isSameClass && !isAncestor) {
    if (ANCESTORS.get(nameOf(expected))?.includes(nameOf(given))) return tooWide(headOf(expected), headOf(given));
    return OPPOSITES.get(nameOf(expected)) === nameOf(given)
      ? mismatch(expected, given)
      : turnsOnHierarchy(expected, given);
  }
  if (expected.kind !== 'generic') return [];
  if (COVARIANT_ITERATORS.test(nameOf(expected))) return compareArrays(expected, given, comparison);
  if (given.kind !== 'generic')
    return finding('untyped', [expected, given], say`${given} does not say what its template arguments are.`);
  if (expected.args.length !== given.args.length) return cannotTell(expected, given);
  return expected.args.flatMap((arg, index) =>
    inside(`template argument ${index + 1}`, compareArguments(arg, given.args[index]!, expected, comparison), expected),
  );
}

function compareWithLateBinding(expected: TypeOf<'applied'>, given: TypeNode, comparison: Comparison): Finding[] {
  const isBound = given.kind === 'applied' && (given.name === '$this' || expected.name === 'static');
  const inner = comparison.compare(expected.args[0]!, given.kind === 'applied' ? given.args[0]! : given);
  if (isBound) return inner;
  const phrase =
    expected.name === 'static'
      ? say`${'static'} is whichever subclass the method is called on, and ${given} need not be that class.`
      : say`${'$this'} is this very object, and ${given} may be another.`;
  return [...finding('lenient', [headOf(expected), headOf(given)], phrase), ...inner];
}

function compareArguments(wanted: TypeNode, offered: TypeNode, owner: TypeNode, { strictly }: Comparison): Finding[] {
  if (nameOf(wanted) === '*') return [];
  if (wanted.kind === 'variance') {
    if (offered.kind === 'variance' && offered.variance !== wanted.variance) return cannotTell(wanted, offered);
    const type = offered.kind === 'variance' ? offered.type : offered;
    return wanted.variance === 'covariant' ? strictly(wanted.type, type) : strictly(type, wanted.type);
  }
  if (offered.kind === 'variance' || familyOf(offered) === 'never') return cannotTell(wanted, offered);
  const [down, up] = [strictly(wanted, offered), strictly(offered, wanted)];
  if (down.length === 0 && up.length === 0) return [];
  // An implicit mixed fits any argument, and prints just as an explicit one does.
  const hasMixed = [...down, ...up].some(({ reason }) => reason === 'mixed' || reason === 'untyped');
  if (down.some(isCertain) && up.some(isCertain)) return down;
  if (down.some(({ reason }) => reason === 'cut')) return down;
  const name = headOf(owner);
  if (down.length === 0) {
    const phrase = say`${offered} is narrower than ${wanted}, but the two must be the same unless ${name} declares the template with ${'@template-covariant'}.`;
    return finding('invariant', [wanted, offered], phrase);
  }
  if (up.length === 0 || hasMixed) {
    return finding(
      'invariant',
      [wanted, offered],
      say`${offered} is not the same as ${wanted}, as an invariant template of ${name} requires.`,
    );
  }
  if (down.every(({ path }) => path.length > 0)) return down;
  if (down.some(({ reason }) => reason === 'unknown')) return cannotTell(wanted, offered);
  const phrase = say`${offered} is not the same as ${wanted}. A subclass fits only if ${name} declares the template with ${'@template-covariant'}. The message shows neither that nor the class hierarchy.`;
  return finding('invariant', [wanted, offered], phrase);
}
