import { expandIdentifiers } from './choices.ts';
import { isObjectType, isSurelyRefused, membersOf } from './fit.ts';
import { LOWEST_LEVELS } from './lowest-levels.ts';
import { findWording, readSlots, type Slots } from './wordings/match.ts';

export interface Level {
  level: number;
  /** If false, `level` is only the lowest possible: this error may need a higher one. */
  certain: boolean;
}

const PARTLY_WRONG = 7;
const NULLABLE = 8;
/** An explicit `mixed` is checked from level 9 and an implicit one at 10, and messages print both alike. */
const MIXED: Level = { level: 9, certain: false };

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
    generics.notGeneric classConstant.[value|nameType] instanceof.invalidExprType generator.returnType`),
);

/** The level from which PHPStan 2 reports this error. Null if that is unknown, or if no level does. */
export function levelOf(identifier: string, message = ''): Level | null {
  const lowest = LOWEST.get(identifier);
  if (lowest === undefined) return null;
  if (TYPE_CHECKS.has(identifier)) return levelOfTypeCheck(identifier, message, lowest);
  if (!WIDENING.has(identifier)) return { level: lowest, certain: true };
  if (identifier === 'variable.undefined' && message !== '') {
    return { level: message.startsWith('Undefined') ? 0 : 1, certain: !message.includes('compact()') };
  }
  if (identifier === 'offsetAccess.notFound' && message.includes(' might not exist on ')) {
    return { level: PARTLY_WRONG, certain: false };
  }
  return { level: lowest, certain: false };
}

function levelOfTypeCheck(identifier: string, message: string, lowest: number): Level {
  // Most errors of a large report end here, unparsed.
  if (/(?:,| on| returns| accept) mixed(?: given)?\.$/.test(message.slice(-20))) return MIXED;
  const wording = findWording(message, identifier);
  const slots: Slots = wording ? readSlots(message, wording) : new Map();
  const given = slots.get('given');
  if (given === 'mixed' || isMixedOperand(slots)) return MIXED;
  const unsure = { level: lowest, certain: false };
  if (given === undefined) return unsure;
  const expected = slots.get('expected');
  const members = membersOf(given);
  if (expected !== undefined) return compare(membersOf(expected), members, lowest) ?? unsure;
  if (!/^(?:method|property)\.nonObject$/.test(identifier)) return unsure;
  return compare(members.filter(isObjectType), members, lowest) ?? unsure;
}

/** Beside a string or a number, `mixed` is the only thing that can be at fault. */
function isMixedOperand(slots: Slots): boolean {
  const operands = [slots.get('left'), slots.get('right')];
  const isHarmless =
    slots.get('operator') === '.' ? /^(?:mixed|(?:[a-z-]+-)?string|'.*'|int|-?\d+)$/s : /^(?:mixed|int|float|-?\d+)$/;
  return operands.includes('mixed') && operands.every((operand) => isHarmless.test(operand ?? ''));
}

/** Null where the answer turns on subtypes, which the text does not show. */
function compare(expected: readonly string[], given: readonly string[], lowest: number): Level | null {
  const refused = given.filter((member) => !expected.includes(member));
  if (refused.length === 0) return null;
  // Below level 8 the null is left out of a union, so it does not count as a part that is right.
  const isPartlyRight = given.some((member) => member !== 'null' && expected.includes(member));
  if (isPartlyRight && refused.join() === 'null') return { level: NULLABLE, certain: true };
  const surely = refused.filter((member) => isSurelyRefused(member, expected));
  if (isPartlyRight) return { level: PARTLY_WRONG, certain: surely.some((member) => member !== 'null') };
  return surely.length === refused.length ? { level: lowest, certain: true } : null;
}
