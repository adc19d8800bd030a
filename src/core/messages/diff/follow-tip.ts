import { childrenOf, type Range, type TypeNode } from '../types/tree.ts';
import { alternativesOf } from './families.ts';
import { canBeConfirmed, type Finding, finding, isCertain, nameOf, say } from './finding.ts';
import type { TypePair } from './pairs.ts';
import { isLiteralType, itemsByKey, restRange, type Shape } from './shapes.ts';
import type { Trail } from './tip.ts';

type Compare = (expected: TypeNode, given: TypeNode) => Finding[];

/**
 * Settles by PHPStan's tip what the types alone leave open. A doubt about a key that the tip passes over is dropped,
 * and a fault that the message does not show is taken from the tip.
 */
export function followTip(pair: TypePair, findings: Finding[], allTrails: Trail[], compare: Compare): Finding[] {
  // A trail that ends at a literal mostly just says that this is another member of the union.
  const telling = allTrails.filter(({ types }) => !types || !isLiteralType(types.expected));
  const trails = telling.length > 0 ? telling : allTrails;
  const [trail] = trails;
  if (!trail) return findings;
  const onTrails = (candidates: Trail[]) => findings.filter((found) => candidates.some((one) => isOn(one, found)));
  if (onTrails(allTrails).some(isCertain)) {
    return findings.filter((found) => isCertain(found) || onTrails(trails).includes(found));
  }

  const sure = findings.filter(isCertain);
  const named = onTrails(trails).filter(({ reason }) => reason !== 'extra-key' && reason !== 'untyped');
  const invariant = named.filter(({ reason }) => reason === 'invariant');
  const suspects = trail.invariantClass !== null && invariant.length > 0 ? invariant : named;
  if (suspects.every(({ reason }) => reason === 'cut')) {
    const told = trails.length === 1 ? toldBy(trail, pair, suspects, compare) : [];
    return told.length > 0 ? [...sure, ...told] : findings;
  }
  // Each trail stands for one fault, so the only suspect on it is that fault.
  const isAlone = (found: Finding) =>
    trails.some((one) => isOn(one, found) && suspects.filter((other) => isOn(one, other)).length === 1);
  return [...sure, ...suspects.map((found) => ({ ...found, isConfirmed: canBeConfirmed(found) && isAlone(found) }))];
}

function isOn({ keys }: Trail, found: Finding): boolean {
  return keys.every((key, depth) => found.keys[depth] === key);
}

/** The fault as the tip gives it, marked at the nearest thing that the message does show. */
function toldBy(trail: Trail, pair: TypePair, suspects: Finding[], compare: Compare): Finding[] {
  const { keys, types, lack, invariantClass } = trail;
  const place = follow(pair.given, keys);
  if (lack !== null) {
    const key = keys.at(-1)!;
    const marks = suspects[0]?.marks.slice(0, 1) ?? [place];
    const found =
      lack === 'missing'
        ? finding('missing-key', marks, say`Key ${key} is missing.`)
        : finding('optional-key', marks, say`${key} is required, but may be missing.`);
    return found.map((one) => ({ ...one, path: stepsOf(keys.slice(0, -1)) }));
  }
  const inner = types ? compare(types.expected, types.given) : [];
  const hidden = inner.some(isCertain) ? inner.filter(isCertain) : inner;
  const found = hidden.length > 0 ? hidden : unshown(invariantClass);
  return found.map((one) => ({
    ...one,
    marks: [(invariantClass === null ? null : findClass(place, invariantClass)) ?? place],
    against: undefined,
    path: [...stepsOf(keys), ...one.path],
    isConfirmed: found.length === 1 && canBeConfirmed(one),
  }));
}

const stepsOf = (keys: string[]): string[] => keys.map((key) => `key ${key}`);

function unshown(invariantClass: string | null): Finding[] {
  if (invariantClass === null) {
    return finding(
      'unknown',
      [],
      say`PHPStan's tip names this key. The difference is in a detail that it did not print.`,
    );
  }
  return finding(
    'invariant',
    [],
    say`A template argument is narrower than PHPStan prints it, but must be the same unless ${invariantClass} declares the template with ${'@template-covariant'}.`,
  );
}

function findClass(node: Range | TypeNode, name: string): Range | null {
  if (!('kind' in node)) return null;
  if (node.kind === 'generic' && nameOf(node) === name) return node;
  return childrenOf(node).reduce<Range | null>((found, child) => found ?? findClass(child, name), null);
}

/** The value that the keys lead to, or the `...` behind which it lies. */
function follow(type: TypeNode, keys: string[]): Range | TypeNode {
  const [key, ...deeper] = keys;
  if (key === undefined) return type;
  const shapes = outermostShapes(type);
  const item = shapes.map((shape) => itemsByKey(shape).get(key)).find(Boolean);
  if (item) return follow(item.value, deeper);
  const cut = shapes.find((shape) => shape.rest);
  return cut ? restRange(cut) : type;
}

function outermostShapes(type: TypeNode): Shape[] {
  return alternativesOf(type).flatMap((member) =>
    member.kind === 'shape' ? [member] : childrenOf(member).flatMap(outermostShapes),
  );
}
