import type { TypeNode } from '../types/tree.ts';
import { familyOf } from './families.ts';
import { cannotTell, type Comparison, type Finding, finding, headOf, inside, nameOf, say, tooWide } from './finding.ts';
import { compareShapes, itemsByKey, keyRange, keyType, type Shape } from './shapes.ts';

/** The key and value types of an array or iterable; null where it gives none. */
function contentsOf(node: TypeNode): { key: TypeNode | null; value: TypeNode | null } {
  if (node.kind === 'offset') return { key: null, value: node.type };
  const args = node.kind === 'generic' ? node.args : [];
  const value = args[Math.min(args.length, 2) - 1] ?? null;
  if (isList(node)) return { key: { kind: 'range', min: '0', max: 'max', ...headOf(node) }, value };
  return { key: args.length > 1 ? args[0]! : null, value };
}

function isList(node: TypeNode): boolean {
  return nameOf(node).endsWith('list');
}

function isNonEmpty(node: TypeNode): boolean {
  return nameOf(node).startsWith('non-empty-') || (node.kind === 'shape' && node.items.some((item) => !item.optional));
}

/** For arrays, iterables, and PHP's own iterators, whose keys and values are covariant. */
export function compareArrays(expected: TypeNode, given: TypeNode, comparison: Comparison): Finding[] {
  if (expected.kind === 'shape') {
    if (given.kind === 'shape') return compareShapes(expected, given, comparison);
    if (expected.items.length === 0 && !expected.rest) return tooWide(expected, given);
    const required = expected.items.filter((item) => !item.optional);
    if (required.length === 0) return cannotTell(expected, given);
    return finding(
      'missing-key',
      [...required.map(keyRange), headOf(given)],
      say`${given} does not promise the keys that the shape requires.`,
    );
  }
  return [
    ...compareLength(expected, given),
    ...compareOrder(expected, given),
    ...(given.kind === 'shape'
      ? compareItems(expected, given, comparison)
      : compareContents(expected, given, comparison)),
  ];
}

function compareLength(expected: TypeNode, given: TypeNode): Finding[] {
  if (!isNonEmpty(expected) || isNonEmpty(given)) return [];
  if (given.kind === 'shape' && given.rest) return cannotTell(expected, given);
  const marks = [{ start: expected.start, end: expected.start + 'non-empty'.length }, headOf(given)];
  return finding(
    'may-be-empty',
    marks,
    given.kind === 'shape' && given.items.length === 0 ? say`The array is empty.` : say`The array may be empty.`,
  );
}

function compareOrder(expected: TypeNode, given: TypeNode): Finding[] {
  if (!isList(expected) || isList(given)) return [];
  const marks = [headOf(expected), headOf(given)];
  if (given.kind !== 'shape') {
    return finding(
      'not-a-list',
      marks,
      say`The array is not known to be a list, with keys 0, 1, 2 and so on. ${'array_values()'} makes it one.`,
    );
  }
  const items = [...itemsByKey(given)];
  const stray = items.find(([key], index) => key !== String(index));
  if (stray)
    return finding(
      'not-a-list',
      [marks[0]!, keyRange(stray[1])],
      say`A list's keys are 0, 1, 2 and so on; ${stray[0]} is out of place.`,
    );
  return given.items.slice(0, -1).some((item) => item.optional) ? cannotTell(expected, given) : [];
}

function compareItems(expected: TypeNode, given: Shape, { compare }: Comparison): Finding[] {
  const { key: wantedKey, value: wantedValue } = contentsOf(expected);
  return [...itemsByKey(given)].flatMap(([key, item]) => {
    const isKeyWrong = wantedKey && !isList(expected) && compare(wantedKey, keyType(key, item));
    const keyFindings = (isKeyWrong || []).map((found) =>
      found.reason === 'mismatch' || found.reason === 'extra-member'
        ? { ...found, phrase: say`${key} is not ${wantedKey!}.` }
        : found,
    );
    return [
      ...inside('keys', keyFindings),
      ...(wantedValue ? inside(`key ${key}`, compare(wantedValue, item.value), wantedValue, item.value) : []),
    ];
  });
}

function compareContents(expected: TypeNode, given: TypeNode, { compare }: Comparison): Finding[] {
  const [wanted, offered] = [contentsOf(expected), contentsOf(given)];
  const untyped = (type: TypeNode, what: 'keys' | 'values') =>
    familyOf(type) === 'mixed'
      ? []
      : inside(what, finding('untyped', [type, headOf(given)], say`${given} does not say that they are ${type}.`));
  const side = (what: 'keys' | 'values', type: TypeNode | null, other: TypeNode | null) =>
    type === null ? [] : other === null ? untyped(type, what) : inside(what, compare(type, other), type, other);
  const takesAnyKey = wanted.key !== null && offered.key === null && compare(wanted.key, anyKey(given)).length === 0;
  const keys = isList(expected) || takesAnyKey ? [] : side('keys', wanted.key, offered.key);
  return [...keys, ...side('values', wanted.value, offered.value)];
}

function anyKey({ start, end }: TypeNode): TypeNode {
  return { kind: 'union', start, end, members: ['int', 'string'].map((name) => ({ kind: 'name', start, end, name })) };
}
