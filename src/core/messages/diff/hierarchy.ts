import type { ClassIndex } from '../../php/project/class-index.ts';

/** Whether one class extends or implements another, however far up. Null if that is not known. */
export type IsSubclass = (child: string, parent: string) => boolean | null;

/** What PHP's most common classes extend or implement. Not being listed proves nothing. */
const BUILT_IN = new Map<string, string[]>([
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
  ...'ArrayAccess Countable DateTimeInterface JsonSerializable Serializable stdClass Stringable Throwable Traversable'
    .split(' ')
    .map((name): [string, string[]] => [name, []]),
]);

/** Often mistaken for each other, though neither extends the other. */
const OPPOSITES = new Set(['DateTime DateTimeImmutable', 'Error Exception']);

/** PHP adds these to a class that does not name them. */
const IMPLICIT = /^(?:Stringable|UnitEnum|BackedEnum)$/i;

const MOST_CLASSES = 200;

/** What is known without the project. */
export const isBuiltInSubclass: IsSubclass = (child, parent) => {
  if (BUILT_IN.get(child)?.includes(parent)) return true;
  const isOther = BUILT_IN.get(parent)?.includes(child) || OPPOSITES.has([child, parent].toSorted().join(' '));
  return isOther ? false : null;
};

/** Reads these classes and their ancestors from the project. */
export async function loadHierarchy(index: ClassIndex, names: Iterable<string>): Promise<IsSubclass> {
  const parentsOf = new Map<string, string[]>();
  const wanted = new Set(names);
  for (const name of wanted) {
    const found = BUILT_IN.has(name) || parentsOf.size >= MOST_CLASSES ? null : await index.find(name);
    if (!found) continue;
    const parents = [...(found.parent === null ? [] : [found.parent]), ...found.interfaces];
    parentsOf.set(name.toLowerCase(), parents);
    for (const parent of parents) wanted.add(parent);
  }
  const isDeclared = (name: string): boolean => parentsOf.has(name.toLowerCase());

  return (child, parent) => {
    const line = new Set([child]);
    for (const name of line) {
      for (const next of parentsOf.get(name.toLowerCase()) ?? BUILT_IN.get(name) ?? []) line.add(next);
    }
    if ([...line].some((name) => name.toLowerCase() === parent.toLowerCase())) return true;
    const unread = [...line].filter((name) => !isDeclared(name));
    // PHP's own classes extend none of a project's. A name that is neither may be a template's.
    const isSettled =
      isDeclared(parent) || parent.includes('\\')
        ? unread.every((name) => BUILT_IN.has(name))
        : unread.length === 0 && BUILT_IN.has(parent);
    return isSettled && !IMPLICIT.test(parent) ? false : isBuiltInSubclass(child, parent);
  };
}
