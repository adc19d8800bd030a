import { expandIdentifiers } from './choices.ts';
import { membersOf } from './fit.ts';
import { LOWEST_LEVELS } from './lowest-levels.ts';
import { optionBehind } from './options.ts';
import { isNullable, type Level, levelOfMixedPassed, levelOfTypes, MIXED } from './type-levels.ts';
import { readMessage } from './wordings/match.ts';

export type { Level };

const LOWEST = new Map(
  Object.entries(LOWEST_LEVELS).flatMap(([level, list]) =>
    expandIdentifiers(list).map((identifier) => [identifier, Number(level)] as const),
  ),
);

/** Rules that look at a value's type, which levels 7 to 10 do ever more strictly. */
const TYPE_CHECKS = new Set(
  expandIdentifiers(`
    [argument|return|paramOut|parameterByRef|postInc|postDec|preInc|preDec].type assign.propertyType
    [method|staticMethod|property|staticProperty|classConstant|clone].nonObject property.defaultValue
    [binaryOp|assignOp|unaryOp].invalid cast.[int|double|string] [echo|print|encapsedStringPart].nonString
    offsetAccess.[nonOffsetAccessible|nonArray|invalidOffset] offsetAssign.[dimType|valueType] array.invalidKey
    [foreach|generator|arrayUnpacking].nonIterable argument.unpackNonIterable callable.nonCallable throw.notThrowable
    generator.[keyType|valueType|sendType] [equal|notEqual|greater|greaterOrEqual|smaller|smallerOrEqual|spaceship].invalid`),
);

/** Rules that start low but see more higher up: at first only `$this`, native types or certain faults. */
const WIDENING = new Set(
  expandIdentifiers(`
    [class|method|staticMethod|property|staticProperty|classConstant|offsetAccess].notFound arguments.count
    [class|interface|trait|enum].nameCase [method|property|staticMethod|staticProperty|classConstant].[private|protected]
    argument.[missing|unknown|duplicate|unused|named] [method|staticMethod|function].[void|inVoidCast|resultDiscarded]
    callable.[inVoidCast|resultDiscarded] method.[childParameterType|childReturnType|staticCall] return.[missing|never]
    variable.undefined [isset|nullCoalesce].offset unset.offset assign.propertyReadOnly property.[writeOnly|phpDocType]
    generics.notGeneric classConstant.[value|nameType] instanceof.invalidExprType generator.returnType
    return.byRefFinally`),
);

const NOT_FOUND_MEMBER = /^(?:method|staticMethod|property|staticProperty|classConstant)\.notFound$/;

/**
 * The level from which PHPStan 2 can report this error, whether or not it needs an option too.
 * Null if that is unknown, or if the rule belongs to no level.
 */
export function levelOf(identifier: string, message = ''): Level | null {
  const lowest = LOWEST.get(identifier);
  if (lowest === undefined) return null;
  if (TYPE_CHECKS.has(identifier)) return levelOfTypeCheck(identifier, message, lowest);
  if (!WIDENING.has(identifier)) return { level: lowest, certain: true };
  return (message === '' ? null : levelOfWording(identifier, message, lowest)) ?? { level: lowest, certain: false };
}

/** The level to show for an error: the likely one, if that is higher than the proven. Null if it needs an option. */
export function shownLevelOf(identifier: string, message: string): number | null {
  if (optionBehind(identifier, message) !== null) return null;
  const found = levelOf(identifier, message);
  return found ? (found.likely ?? found.level) : null;
}

const slotsOf = (identifier: string, message: string) => readMessage(message, identifier).slots;

function levelOfTypeCheck(identifier: string, message: string, lowest: number): Level {
  // Most errors of a large report end here, unparsed.
  if (message.endsWith(' on mixed.')) return MIXED;
  const isPassed = /(?:,| returns| accept) mixed(?: given)?\.$/.test(message.slice(-20));
  if (isPassed && !/never|NEVER/.test(message)) return levelOfMixedPassed(lowest);
  // These say "possibly" or "might" only of what is partly right.
  const isPartlyRight = message.startsWith('Possibly invalid ') || message.endsWith(' might not be a callable.');
  const found = levelOfTypes(identifier, slotsOf(identifier, message), lowest);
  return isPartlyRight && found.level < 7 ? { level: 7, certain: false } : found;
}

/** For the rules that see more at higher levels. Null where the wording tells nothing. */
function levelOfWording(identifier: string, message: string, lowest: number): Level | null {
  if (identifier === 'variable.undefined') {
    return { level: message.startsWith('Undefined') ? 0 : 1, certain: !message.includes('compact()') };
  }
  if (identifier === 'offsetAccess.notFound') {
    if (isNullable(membersOf(slotsOf(identifier, message).get('type') ?? ''))) return { level: 8, certain: true };
    return message.includes(' might not exist on ') ? { level: 7, certain: false } : null;
  }
  // PHPDoc types of an override are compared from level 3, in other words than native ones.
  if (identifier.startsWith('method.child'))
    return / should be (?:compatible|covariant|contravariant) with /.test(message) ? { level: 3, certain: true } : null;
  if (!NOT_FOUND_MEMBER.test(identifier)) return null;
  if (message.includes(' object::')) return { level: lowest, certain: false, likely: 7 };
  // A union of which no member has it is reported sooner, and reads the same.
  const isUnion = message.includes('|') && membersOf(slotsOf(identifier, message).get('class') ?? '').length > 1;
  return isUnion ? { level: 2, certain: false, likely: 7 } : null;
}
