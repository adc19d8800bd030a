import type { TypeNode, TypeOf } from '../types/tree.ts';
import { compareArrays } from './arrays.ts';
import { compareCallables, isClosure } from './callables.ts';
import { alternativesOf, familyOf } from './families.ts';
import {
  cannotTell,
  type Comparison,
  type Finding,
  finding,
  headOf,
  mismatch,
  nameOf,
  say,
  tooWide,
} from './finding.ts';
import { compareArguments, ifHandedOn } from './generics.ts';
import { isBuiltInSubclass } from './hierarchy.ts';
import { compareShapes } from './shapes.ts';

const COVARIANT_ITERATORS = /^(?:Traversable|Iterator|IteratorAggregate)$/;

/** Holds a class against `iterable`. */
export function compareWithIterable(expected: TypeNode, given: TypeNode, comparison: Comparison): Finding[] {
  const name = classOf(given);
  if (name === 'Traversable' || isBuiltInSubclass(name, 'Traversable'))
    return compareArrays(expected, given, comparison);
  const isIterable = comparison.isSubclass(name, 'Traversable');
  if (isIterable === false) return finding('mismatch', [expected, given], say`${given} is not ${'Traversable'}.`);
  return compareWithSubclass(expected, given, isIterable, comparison);
}

export function turnsOnHierarchy(expected: TypeNode, given: TypeNode): Finding[] {
  const [wanted, offered] = [headOf(expected), headOf(given)];
  // A subclass may still have other template arguments, or another signature.
  if (alternativesOf(expected).some(asksMoreThanClass)) {
    const phrase = say`${given} fits only if it is a ${expected}, and the message shows neither its parents nor the types that it gives them.`;
    return finding('unknown', [wanted, offered], phrase);
  }
  return finding(
    'hierarchy',
    [wanted, offered],
    say`${offered} fits only if it is a subtype of ${wanted}, and the message does not show the class hierarchy.`,
  );
}

function asksMoreThanClass(type: TypeNode): boolean {
  return type.kind === 'callable' || (type.kind === 'generic' && ['object', 'iterable'].includes(familyOf(type)));
}

function classOf(node: TypeNode): string {
  return node.kind === 'constant' ? node.owner.replace(/^\\/, '') : nameOf(node);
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
  const isSameClass = classOf(expected).toLowerCase() === classOf(given).toLowerCase();
  if (expected.kind === 'constant') {
    if (given.kind === 'constant') return isSameClass && expected.name === given.name ? [] : mismatch(expected, given);
    // The enum may have no other case.
    return isSameClass
      ? finding('lenient', [expected, given], say`${given} is any of its cases, not only ${expected}.`)
      : turnsOnHierarchy(expected, given);
  }
  if (isSameClass || isBuiltInSubclass(classOf(given), classOf(expected))) {
    if (expected.kind !== 'generic') return [];
    if (COVARIANT_ITERATORS.test(nameOf(expected))) return compareArrays(expected, given, comparison);
    if (given.kind === 'generic') return compareArguments(expected, given, comparison);
    return finding('untyped', [expected, given], say`${given} does not say what its template arguments are.`);
  }
  const isSubclass = comparison.isSubclass(classOf(given), classOf(expected));
  if (isSubclass !== false) return compareWithSubclass(expected, given, isSubclass, comparison);
  const heads = [headOf(expected), headOf(given)] as const;
  if (comparison.isSubclass(classOf(expected), classOf(given))) return tooWide(...heads);
  if (isBuiltInSubclass(classOf(given), classOf(expected)) === false) return mismatch(expected, given);
  return finding('mismatch', [...heads], say`${heads[1]} does not extend or implement ${heads[0]}.`);
}

/** The given class is a subclass of the expected one, or may be. What is left to compare are template arguments. */
function compareWithSubclass(
  expected: TypeNode,
  given: TypeNode,
  isSure: true | null,
  comparison: Comparison,
): Finding[] {
  if (expected.kind !== 'generic') return isSure ? [] : turnsOnHierarchy(expected, given);
  if (given.kind === 'generic') {
    const isIterator = nameOf(expected) === 'iterable' || COVARIANT_ITERATORS.test(nameOf(expected));
    const inArguments = isIterator
      ? compareArrays(expected, given, comparison).filter(({ reason }) => reason !== 'untyped')
      : compareArguments(expected, given, comparison).filter(({ path }) => path.length > 0);
    if (inArguments.length > 0) return ifHandedOn(expected, given, inArguments);
  }
  if (!isSure) return turnsOnHierarchy(expected, given);
  const phrase = say`${headOf(given)} is a ${headOf(expected)}, and fits if it gives that these template arguments. See its ${'@extends'} or ${'@implements'} tag.`;
  return finding('unknown', [expected, given], phrase);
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
