/** The lowest level of PHPStan 2 that reports each identifier. Rules that an option or extension adds have none. */
export const LOWEST_LEVELS: Record<number, string> = {
  0: `
    argument.[duplicate|fscanf|missing|namedNotSupported|nonUnpackAfterUnpacked|positionalAfterNamed|printf|sprintf]
    argument.[sscanf|unknown|unpackAfterNamed|unused|vprintf|vsprintf] arguments.count array.duplicateKey
    assign.[invalidExpr|propertyPrivateSet|propertyReadOnly|readOnlyProperty|readOnlyPropertyByPhpDoc]
    assign.[staticPropertyPrivateSet|staticPropertyProtectedSet|this] goto.labelUndefined parameter.invalidExpr
    attribute.[abstract|constructorNotPublic|enum|interface|noConstructor|nonRepeatable|notAttribute|notFound|target]
    attribute.trait backtick.deprecated [break|continue].outOfLoop
    callable.[inVoidCast|nonNativeMethod|notSupported|resultDiscarded] cast.[deprecated|unset|void] catch.notThrowable
    class.[allowDynamicPropertiesReadonly|deprecatedAttribute|disallowedSubtype|duplicateConstant|duplicateMethod]
    class.[duplicateProperty|extendsEnum|extendsFinal|extendsFinalByPhpDoc|extendsInterface|extendsTrait|nameCase]
    class.[nameInUse|noParent|nonReadOnly|notFound|prefixed|readOnly|serializable]
    classConstant.[class|dynamicFetch|final|finalNotSupported|finalPrivate|inTrait|missingNativeType|nativeType]
    classConstant.[nativeTypeNotSupported|nonFinal|notFound|onTrait|private|protected|value|visibility]
    [classImplements|enumImplements|interfaceExtends].[class|enum|trait] closure.[useDuplicate|useSuperGlobal|useThis]
    consistentConstructor.private constant.[attributesNotSupported|attributesRuleCannotRun|notFound]
    constructor.returnType declareStrictTypes.[notFirst|value]
    enum.[allowDynamicProperties|backingType|caseType|caseWithValue|constructor|deprecatedAttribute|destructor]
    enum.[duplicateConstant|duplicateEnumCase|duplicateValue|magicMethod|methodRedeclaration|missingCase|nameCase]
    enum.serializable function.[inVoidCast|inner|notFound|resultDiscarded|void] generics.notGeneric
    [include|includeOnce|require|requireOnce].fileNotFound [instanceof|selfOut].trait
    interface.[allowDynamicProperties|deprecatedAttribute|disallowedSubtype|nameCase|nameInUse|notFound|traitUse]
    magicConstant.[outOfClass|outOfFunction|outOfNamespace|outOfTrait]
    method.[abstract|abstractPrivate|callToAbstract|childParameterType|childReturnType|finalPrivate|inVoidCast]
    method.[nonAbstract|nonStatic|notFound|override|parentMethodFinal|parentMethodFinalByPhpDoc|private]
    method.[resultDiscarded|static|staticCall|templateTypeNotInParameter|tentativeReturnType|visibility|void]
    new.[abstract|enum|interface|noConstructor|privateConstructor|protectedConstructor|static]
    [nullableType|unionType].[mixed|never|void] nullsafe.[assign|byRef] offsetAccess.noDim
    outOfClass.[parent|self|static]
    parameter.[byRef|duplicate|implicitlyNullable|missing|noParent|notByRef|notOptional|notVariadic]
    parameter.[requiredAfterOptional|trait|unionTypeNotSupported|unresolvableNativeType|variadicNotLast|void]
    phpParser.[classRenamed|nodeConnectingAttribute]
    phpstan.[debugScope|dumpNativeType|dumpPhpDocType|dumpType|nativeType|superType|type|variable]
    phpstanApi.[class|classConstant|constructor|getTemplateType|instanceofAssumption|instanceofType|interface|method]
    phpstanApi.[runtimeReflection|trait] [postDec|postInc].expr
    property.[abstract|abstractFinal|abstractFinalHook|abstractInInterface|abstractNonHooked|abstractPrivate]
    property.[abstractWithoutAbstractHook|assignByRef|callableType|extraNativeType|final|finalInInterface]
    property.[finalPrivate|finalPrivateHook|hookBodyInInterface|hookReadOnly|hookWithoutBody|hookedStatic]
    property.[inInterface|invalidPromoted|missingNativeType|nativeType|nonHookedInInterface|nonPublicInInterface]
    property.[nonStatic|notFound|notReadable|notWritable|override|parentPropertyFinal|parentPropertyFinalByPhpDoc]
    property.[private|promotedNotSupported|readOnly|readOnlyByPhpDocDefaultValue|readOnlyDefaultValue]
    property.[readOnlyInInterface|readOnlyNoNativeType|readOnlyStatic|readWrite|static|staticAccess|trait]
    property.[uninitializedReadonly|uninitializedReadonlyByPhpDoc|unresolvableNativeType|virtualDefault|visibility]
    property.writeOnly propertySetHook.nativeParameterType regexp.pattern
    return.[missing|never|noParent|trait|unionTypeNotSupported|unresolvableNativeType] sealed.onTrait
    staticMethod.[callToAbstract|inVoidCast|notFound|private|protected|resultDiscarded|void]
    staticProperty.[nonStaticAccess|notFound|private|protected] throw.notSupported
    trait.[allowDynamicProperties|nameCase|nameInUse|notFound] traitUse.[enum|interface]
    typeAlias.[circular|duplicate|invalidName|invalidType|notFound|trait|unresolvableType]
    unset.[hookedProperty|offset|possiblyHookedProperty|readOnlyProperty|readOnlyPropertyByPhpDoc|variable]
    use.nameInUse variable.undefined whitespace.[bom|fileEnd]`,
  1: `
    closure.unusedUse constructor.unusedParameter empty.[initializedProperty|variable]
    [isset|nullCoalesce].[initializedProperty|offset|variable]`,
  2: `
    assert.[alreadyNarrowedType|impossibleType|trait|unknownExpr|unresolvableType] assign.propertyProtectedSet
    [assignOp|binaryOp|equal|greater|greaterOrEqual|notEqual|smaller|smallerOrEqual|spaceship|unaryOp].invalid
    callable.[inaccessibleMethod|nonCallable|shadowTemplate|void] cast.[double|int|string]
    class.[missingExtends|missingImplements]
    classConstant.[dynamicString|nameType|nonObject|phpDocType|unresolvableType]
    conditionalType.[alwaysFalse|alwaysTrue|subjectNotFound] [echo|encapsedStringPart|print].nonString enum.generic
    function.variance
    generics.[callSiteVarianceConflict|callSiteVarianceNotAllowed|callSiteVarianceRedundant|existingClass]
    generics.[existingTypeAlias|interfaceConflict|lessTypes|moreTypes|noParent|notCompatible|notSubtype]
    generics.[notSupportedBound|requiredTypeAfterOptional|templateDefaultOutOfBounds|trait|unresolvable|variance]
    generics.wrongParent impure.[betweenPhpTags|die|echo|exit|functionCall|global|methodCall|new|propertyAssign|static]
    impure.[staticPropertyAccess|superglobal|yield] [impureFunction|impureMethod|void].pure match.void
    method.[nonObject|protected|shadowTemplate|variance] methodTag.[shadowTemplate|unresolvableType]
    mixin.[nonObject|trait|unresolvableType] paramClosureThis.nonClosure
    [paramImmediatelyInvokedCallable|paramLaterInvokedCallable].nonCallable
    parameter.[defaultValue|notFound|phpDocType|unresolvableType] phpDoc.[parseError|phpstanTag]
    phpstanApi.varTagAssumption pipe.byRef possiblyImpure.[functionCall|methodCall|new|propertyAssignByRef]
    [postDec|postInc|preDec|preInc].type property.[nonObject|phpDocType|protected|unresolvableType]
    propertyTag.unresolvableType [pureFunction|pureMethod].[parameterByRef|void]
    requireExtends.[duplicate|enum|finalClass|interface|nonObject|onClass|onEnum|trait]
    requireImplements.[class|enum|nonObject|onClass|onEnum|trait] return.[phpDocType|unresolvableType] sealed.onEnum
    selfOut.[static|type|unresolvableType] staticClassAccess.[privateConstant|privateMethod|privateProperty]
    [staticMethod|staticProperty].nonObject throws.notThrowable
    varTag.[differentVariable|misplaced|multipleTags|nativeType|noVariable|trait|type|unresolvableType]
    varTag.variableNotFound`,
  3: `
    array.invalidKey [arrayUnpacking|foreach].nonIterable assign.propertyType
    [classConstant|paramOut|parameterByRef].type clone.nonObject
    generator.[keyType|nonIterable|outOfFunction|returnType|sendType|valueType|void]
    offsetAccess.[invalidOffset|nonArray|nonOffsetAccessible|notFound] offsetAssign.[dimType|valueType]
    property.[defaultValue|readOnlyAssignByRef|readOnlyAssignNotInConstructor|readOnlyAssignNotOnThis]
    property.[readOnlyAssignOutOfClass|readOnlyByPhpDocAssignByRef|readOnlyByPhpDocAssignNotInConstructor]
    property.[readOnlyByPhpDocAssignNotOnThis|readOnlyByPhpDocAssignOutOfClass] propertyGetHook.noRead
    propertySetHook.[noAssign|parameterType] return.[byRefFinally|empty|type|void] throw.notThrowable`,
  4: `
    [booleanAnd|booleanOr|logicalAnd|logicalOr].[alwaysFalse|alwaysTrue|leftAlwaysFalse|leftAlwaysTrue|resultUnused]
    [booleanAnd|booleanOr|logicalAnd|logicalOr].[rightAlwaysFalse|rightAlwaysTrue]
    [booleanNot|doWhile|elseif|equal|greater|greaterOrEqual|identical|if|notEqual|notIdentical|smaller|smallerOrEqual|while].alwaysFalse
    [booleanNot|doWhile|elseif|equal|greater|greaterOrEqual|identical|if|notEqual|notIdentical|smaller|smallerOrEqual|while].alwaysTrue
    catch.[alreadyCaught|neverThrown] [classConstant|trait].unused deadCode.unreachable empty.[expr|offset|property]
    [expr|new].resultUnused finally.exitPoint foreach.emptyArray
    function.[alreadyNarrowedType|impossibleType|resultUnused|uselessReturnValue]
    instanceof.[alwaysFalse|alwaysTrue|invalidExprType] [isset|nullCoalesce].[expr|property]
    logicalXor.[leftAlwaysFalse|leftAlwaysTrue|resultUnused|rightAlwaysFalse|rightAlwaysTrue]
    match.[alwaysFalse|alwaysTrue|unhandled] method.[alreadyNarrowedType|impossibleType|resultUnused|unused]
    nullsafe.neverNull [paramOut|parameterByRef|return|throws].unusedType
    property.[neverRead|neverWritten|onlyRead|onlyWritten|unused|unusedType]
    staticMethod.[alreadyNarrowedType|impossibleType|resultUnused] ternary.[alwaysFalse|alwaysTrue|resultUnused]`,
  5: `
    argument.[byRef|invalidPregQuote|named|staticClosure|type|unpackNonIterable|unresolvableType]
    arrayFilter.[alwaysEmpty|empty|same] arrayValues.[empty|list] new.[dateTime|dateTimeImmutable]`,
  6: `
    argument.templateType method.unresolvableReturnType missingType.[generics|iterableValue|parameter|property|return]`,
};
