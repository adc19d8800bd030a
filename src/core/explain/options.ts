import { expandIdentifiers } from './choices.ts';
import { membersOf } from './fit.ts';
import { readMessage } from './wordings/match.ts';

type Test = (message: string) => boolean;

/** An option, the identifiers that it turns on, and which of their messages if not all. */
type OptionRow = readonly [option: string, identifiers: string, applies?: Test];

export const BLEEDING_EDGE = 'bleedingEdge';

const has = (text: string): Test => {
  return (message) => message.includes(text);
};

export const INTERNAL_USES = `[function|method|staticMethod|property|staticProperty|classConstant|constant].internal
  [assert|attribute|catch|classConstant|instanceof|method|methodTag|mixin|new|parameter|property|propertyTag|return|staticMethod|staticProperty|traitUse|typeAlias|varTag].internal[Class|Interface|Trait|Enum]
  [class|interface|enum].[extends|implements]Internal[Class|Interface|Trait|Enum]`;

export const UNUSED_VALUES = `variable.unused [assign|preInc|postInc|preDec|postDec].[unused|overwritten|unusedFlow]
  array.[unusedOffset|offsetOverwritten|unusedOffsetFlow] catch.unusedVariableFlow
  foreach.[unusedValue|unusedValueFlow|unusedKey|unusedKeyFlow|valueOverwritten|keyOverwritten]`;

const OPTIONS: OptionRow[] = [
  ['checkUninitializedProperties', 'property.uninitialized'],
  ['checkMissingCallableSignature', 'missingType.callable'],
  ['checkMissingOverrideMethodAttribute', 'method.missingOverride'],
  ['checkMissingOverridePropertyAttribute', 'property.missingOverride'],
  ['checkFunctionNameCase', '[function|method|staticMethod].nameCase'],
  ['exceptions.check.missingCheckedExceptionInThrows', 'missingType.checkedException'],
  ['reportUnmatchedIgnoredErrors', 'ignore.[unmatched|unmatchedIdentifier|unmatchedLine]'],
  // A tag with one of PHPStan's own types is checked without the option.
  ['reportWrongPhpDocTypeInVarTag', 'varTag.type', (message) => !message.includes('PHPStan\\Type\\')],
  ['reportMaybesInMethodSignatures', 'method.childParameterType', has(' should be contravariant with ')],
  ['reportMaybesInMethodSignatures', 'method.childReturnType', has(' should be covariant with ')],
  ['reportMaybesInPropertyPhpDocTypes', 'property.phpDocType', has(' is not the same as PHPDoc type ')],
  ['reportPossiblyNonexistentGeneralArrayOffset', 'offsetAccess.notFound', mayLackKeyOf(/^[^{]*(?:<.*>)?$/s)],
  [
    'reportPossiblyNonexistentConstantArrayOffset',
    'offsetAccess.notFound',
    mayLackKeyOf(/^\w+\{(?!.*(?:\?:|\.\.\.))/s),
  ],
  ['strictRules.closureUsesThis', 'closure.useThis', has(' assigned to variable ')],
  [BLEEDING_EDGE, 'argument.type', has(' expects an array of values castable to number')],
  [BLEEDING_EDGE, 'argument.type', has(' by placeholder ')],
  [
    BLEEDING_EDGE,
    `${INTERNAL_USES} ${UNUSED_VALUES} assign.[redundant|byRefForeachExpr] new.staticInAbstractClassStaticMethod
    [function|method].unusedParameter [function|method|constructor].unusedParameterFlow closure.unusedUseFlow
    function.impossibleHaystackValue nullCoalesce.unnecessary new.[nonObject|dateInterval] label.unused
    switch.[alwaysFalse|alwaysTrue|duplicateCase] sortArray.[empty|list|noop] argument.replaceCount`,
  ],
];

let byIdentifier: Map<string, OptionRow[]> | undefined;

/** The option without which no level reports this error. Null if it needs none. */
export function optionBehind(identifier: string, message: string): string | null {
  byIdentifier ??= indexOptions();
  return byIdentifier.get(identifier)?.find(([, , applies]) => applies?.(message) ?? true)?.[0] ?? null;
}

function indexOptions(): Map<string, OptionRow[]> {
  const index = new Map<string, OptionRow[]>();
  for (const row of OPTIONS) {
    for (const identifier of expandIdentifiers(row[1])) index.set(identifier, [...(index.get(identifier) ?? []), row]);
  }
  return index;
}

/** Level 7 reports a key that some member of a union surely lacks. Without a union, only an option reports a key. */
function mayLackKeyOf(arrayForm: RegExp): Test {
  return (message) => {
    if (!message.includes(' might not exist on ')) return false;
    const { slots } = readMessage(message, 'offsetAccess.notFound');
    const [offset = '', type = ''] = [slots.get('offset'), slots.get('type')];
    const isOneArray = /^(?:non-empty-)?(?:array|list)\b/.test(type) && membersOf(type).length === 1;
    return isOneArray && arrayForm.test(type) && !/[|<]|^bool$/.test(offset);
  };
}
