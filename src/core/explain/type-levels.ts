/**
 * Tells a level from the types in a message. Levels 7 to 10 add no rules, but make the others stricter:
 * below 7 a union passes if one member does, below 8 its null is left out, and below 9 `mixed` always passes.
 *
 * A message shows less than PHPStan knew. `array{1, 'a'}` may be printed as `array<int, int|string>`, and nothing says
 * whether `Draft` extends `Order`. So there are two answers: the level that is proven, and the one that is likely.
 */
import { expandIdentifiers } from './choices.ts';
import { argumentsOf, isMixed, isSurelyAccepted, isSurelyRefused, type Kind, kindOf, membersOf } from './fit.ts';
import type { Slots } from './wordings/match.ts';

export interface Level {
  /** No lower level reports this message. */
  level: number;
  /** If false, `level` is only the lowest possible: this error may need a higher one. */
  certain: boolean;
  /** A higher level that the types point to, though they do not prove it. */
  likely?: number;
}

const PARTLY_WRONG = 7;
const NULLABLE = 8;
const PASSES = Infinity;

/** An explicit `mixed` is checked from level 9 and an implicit one at 10, and messages print both alike. */
export const MIXED: Level = { level: 9, certain: false };

/** What a rule wants of a value that it has no declared type for. Kinds in neither list turn on more than the text. */
interface Demand {
  suits: readonly Kind[];
  fails: readonly Kind[];
  /** Whether the message prints the type as the level saw it, so that a null in it proves level 8. */
  dropsNull: boolean;
  /** Whether an object counts as partly right, since a subclass could suit. */
  objectsMaySuit?: true;
}

const NUMBERS: Kind[] = ['int', 'float'];
const SCALARS: Kind[] = [...NUMBERS, 'string', 'bool'];

const DEMANDS = new Map(
  Object.entries<Demand>({
    '[method|property|clone].nonObject': { suits: ['object'], fails: [...SCALARS, 'array'], dropsNull: true },
    '[classConstant|staticMethod|staticProperty].nonObject': { suits: ['object'], fails: NUMBERS, dropsNull: true },
    '[foreach|arrayUnpacking].nonIterable argument.unpackNonIterable offsetAccess.nonArray': {
      suits: ['array'],
      fails: SCALARS,
      dropsNull: true,
    },
    'offsetAccess.nonOffsetAccessible': {
      suits: ['array', 'string'],
      fails: [...NUMBERS, 'bool'],
      dropsNull: true,
      objectsMaySuit: true,
    },
    '[echo|print|encapsedStringPart].nonString': { suits: SCALARS, fails: ['array'], dropsNull: true },
    '[pre|post][Inc|Dec].type': { suits: NUMBERS, fails: ['array'], dropsNull: true },
    'callable.nonCallable throw.notThrowable': { suits: [], fails: [...NUMBERS, 'bool'], dropsNull: true },
    'offsetAssign.dimType': { suits: ['array'], fails: [], dropsNull: true },
    'cast.string': { suits: SCALARS, fails: ['array'], dropsNull: false },
    'cast.[int|double]': { suits: SCALARS, fails: [], dropsNull: false },
    'unaryOp.invalid': { suits: NUMBERS, fails: ['array'], dropsNull: false },
  }).flatMap(([list, demand]) => expandIdentifiers(list).map((identifier) => [identifier, demand] as const)),
);

/** `lowest` is the level that turns the rule on. */
export function levelOfTypes(identifier: string, slots: Slots, lowest: number): Level {
  const unsure = { level: lowest, certain: false };
  const [left, right, expected] = [slots.get('left'), slots.get('right'), slots.get('expected')];
  if (left !== undefined && right !== undefined) return levelOfOperands([left, right], slots.get('operator'), lowest);
  const given = slots.get('given') ?? slots.get('type');
  if (given === undefined) return unsure;
  // Nothing passes for `never`, at any level.
  if (expected === 'never' || expected === '*NEVER*') return unsure;
  if (isMixed(given)) return expected === undefined ? MIXED : levelOfMixedPassed(lowest);
  if (expected !== undefined) return levelOfMismatch(expected, given, lowest);
  const demand = DEMANDS.get(identifier);
  return demand ? levelOfUse(demand, membersOf(given), lowest) : unsure;
}

/** A `mixed` from which earlier checks took the expected type is refused at any level, and is printed like any other. */
export function levelOfMixedPassed(lowest: number): Level {
  return { level: lowest, certain: false, likely: MIXED.level };
}

export function isNullable(members: readonly string[]): boolean {
  return members.length > 1 && members.includes('null');
}

function levelOfUse(
  { suits, fails, dropsNull, objectsMaySuit }: Demand,
  members: readonly string[],
  lowest: number,
): Level {
  if (dropsNull && isNullable(members)) return { level: NULLABLE, certain: true };
  const kinds = members.map(kindOf).filter((kind) => kind !== 'null');
  const failing = kinds.filter((kind) => kind !== null && fails.includes(kind));
  if (kinds.some((kind) => kind !== null && suits.includes(kind))) {
    // A union in which every member seems to suit is reported for a reason that the text does not show.
    return failing.length > 0
      ? { level: PARTLY_WRONG, certain: true }
      : { level: lowest, certain: false, likely: PARTLY_WRONG };
  }
  if (failing.length === kinds.length) return { level: lowest, certain: kinds.length > 0 };
  if (objectsMaySuit && kinds.includes('object')) return { level: lowest, certain: false, likely: PARTLY_WRONG };
  return members.includes('object') ? { level: PARTLY_WRONG, certain: false } : { level: lowest, certain: false };
}

function levelOfOperands(operands: readonly string[], operator: string | undefined, lowest: number): Level {
  const harmless = operator?.startsWith('.') ? ['scalar', 'null'] : ['numeric'];
  const isHarmless = (type: string) => isSurelyAccepted(type, harmless);
  const suspects = operands.filter((operand) => !membersOf(operand).every(isHarmless));
  // Beside a string or a number, `mixed` is the only thing that can be at fault.
  if (suspects.length > 0 && suspects.every(isMixed)) return MIXED;
  const isPartlyRight = (operand: string) => membersOf(operand).some((type) => type !== 'null' && isHarmless(type));
  const unsure = { level: lowest, certain: false };
  return suspects.length > 0 && suspects.every(isPartlyRight) ? { ...unsure, likely: PARTLY_WRONG } : unsure;
}

function levelOfMismatch(expected: string, given: string, lowest: number): Level {
  const proven = provenLevel(membersOf(expected), membersOf(given), lowest) ?? { level: lowest, certain: false };
  if (proven.certain) return proven;
  const likely = likelyLevel(expected, given, lowest);
  return likely > proven.level && likely !== PASSES ? { ...proven, likely } : proven;
}

/** Null where the answer turns on subtypes, which the text does not show. */
function provenLevel(expected: readonly string[], given: readonly string[], lowest: number): Level | null {
  const refused = given.filter((member) => !isSurelyAccepted(member, expected));
  if (refused.length === 0) return null;
  // Below level 8 the null is left out of a union, so it does not count as a part that is right.
  const isPartlyRight = given.some((member) => member !== 'null' && !refused.includes(member));
  if (isPartlyRight && refused.join() === 'null') return { level: NULLABLE, certain: true };
  const surely = refused.filter((member) => isSurelyRefused(member, expected));
  if (isPartlyRight) return { level: PARTLY_WRONG, certain: surely.some((member) => member !== 'null') };
  return surely.length === refused.length ? { level: lowest, certain: true } : null;
}

/** Takes the text at its word, and a class for a subtype of the expected one. */
function likelyLevel(expected: string, given: string, lowest: number): number {
  const wanted = membersOf(expected);
  if (wanted.some(isMixed)) return PASSES;
  const members = membersOf(given);
  const others = isNullable(members) ? members.filter((member) => member !== 'null') : members;
  const levels = others.map((member) => likelyLevelOfMember(wanted, member, lowest));
  if (levels.every((level) => level === lowest)) return lowest;
  const ofNull = isNullable(members) && !wanted.includes('null') ? NULLABLE : PASSES;
  const level = Math.max(PARTLY_WRONG, Math.min(ofNull, ...levels));
  const isUnionOfClasses = others.filter((member) => kindOf(member) === 'object').length > 1;
  return level === PASSES && isUnionOfClasses ? PARTLY_WRONG : level;
}

function likelyLevelOfMember(wanted: readonly string[], given: string, lowest: number): number {
  if (isMixed(given)) return MIXED.level;
  if (isSurelyAccepted(given, wanted)) return PASSES;
  if (isSurelyRefused(given, wanted)) return lowest;
  const kind = kindOf(given);
  const counterpart = wanted.find((type) => kindOf(type) === kind);
  if (counterpart === undefined) return kind === 'object' && wanted.includes('string') ? lowest : PASSES;
  if (kind === 'array') return likelyLevelOfArray(counterpart, given, lowest);
  if (kind === 'object') return given === 'object' ? PARTLY_WRONG : PASSES;
  // One value either fits or does not; a wide type, such as `string` for `non-empty-string`, fits in part.
  return /^(?:'|-?\d|true|false)/.test(given) ? lowest : PARTLY_WRONG;
}

function likelyLevelOfArray(expected: string, given: string, lowest: number): number {
  if (given.includes('{')) return /\bmixed\b/.test(given) ? MIXED.level : /\|null\b/.test(given) ? NULLABLE : lowest;
  const lacks = (word: string) => expected.split('<')[0]?.includes(word) && !given.split('<')[0]?.includes(word);
  if (expected.includes('{')) return PARTLY_WRONG;
  const [wanted, had] = [argumentsOf(expected), argumentsOf(given)];
  const keyOf = (type: string, args: string[]) => (args.length === 2 ? args[0] : /^[a-z-]*list/.test(type) && 'int');
  return Math.min(
    lacks('list') || lacks('non-empty') ? PARTLY_WRONG : PASSES,
    likelyLevel(keyOf(expected, wanted) || 'mixed', keyOf(given, had) || 'mixed', lowest),
    likelyLevel(wanted.at(-1) ?? 'mixed', had.at(-1) ?? 'mixed', lowest),
  );
}
