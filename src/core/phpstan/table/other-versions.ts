import { anyOf, BOOL, INT, listOf, nullable, STRING, STRINGS, structure } from '../schema/schema.ts';
import {
  DYNAMIC_CONSTANTS,
  EXCLUDE_PATHS,
  IGNORE_FIELDS,
  runtimeStubs,
  SHARED_STUBS,
  stubs,
  words,
} from './general.ts';
import type { Row } from './row.ts';

function toggles(names: string, initial: boolean | undefined, description: string): Row[] {
  return words(names).map((name) => [`featureToggles.${name}`, BOOL, initial, description]);
}

/** Parameters that 1.12 has and 2.x has not, or has with another type or default. */
// oxfmt-ignore
export const IN_VERSION_1: Row[] = [
  ['excludePaths', nullable(EXCLUDE_PATHS), null, 'Files, folders and fnmatch patterns to leave out. A plain list means analyseAndScan.'],
  ['excludes_analyse', STRINGS, [], 'The older form of excludePaths.'],
  ['ignoreErrors', listOf(anyOf(STRING, structure(IGNORE_FIELDS))), [], 'Errors that are not reported, by pattern, identifier and path. Baselines add to this list.'],
  ['phpVersion', nullable({ ...INT, min: 70100, max: 80499 }), null, 'The PHP version to analyse for, as an id such as 80300. Null follows composer.json or the running PHP.'],
  ['exceptions.check.tooWideThrowType', BOOL, false, 'Reports a @throws type that is never thrown.'],
  ['checkAlwaysTrueCheckTypeFunctionCall', BOOL, '%featureToggles.alwaysTrueAlwaysReported%', 'Reports calls such as is_int() that are always true.'],
  ['checkAlwaysTrueInstanceof', BOOL, '%featureToggles.alwaysTrueAlwaysReported%', 'Reports an instanceof that is always true.'],
  ['checkAlwaysTrueStrictComparison', BOOL, '%featureToggles.alwaysTrueAlwaysReported%', 'Reports a === or !== that is always true.'],
  ['checkAlwaysTrueLooseComparison', BOOL, '%featureToggles.alwaysTrueAlwaysReported%', 'Reports a == or != that is always true.'],
  ['checkGenericClassInNonGenericObjectType', BOOL, false, 'Reports generic classes used without their type arguments.'],
  ['checkMissingIterableValueType', BOOL, false, 'Reports arrays and iterables that have no item type.'],
  ['cache.nodesByFileCountMax', INT, 1024, 'Not used.'],
  ['scopeClass', STRING, 'PHPStan\\Analyser\\MutatingScope', 'The class that tracks types through the code.'],
  ['memoryLimitFile', STRING, '%tmpDir%/.memory_limit', 'Not used.'],
  ['tempResultCachePath', STRING, '%tmpDir%/resultCaches', 'Where temporary result caches are kept.'],
  ['staticReflectionClassNamePatterns', STRINGS, [], 'Not used.'],
  ['fixerTmpDir', STRING, '%pro.tmpDir%', 'The older name of pro.tmpDir.'],
  ...toggles('narrowPregMatches', true, 'Infers the shape of the matches of preg_match().'),
  ...toggles('disableRuntimeReflectionProvider nodeConnectingVisitorCompatibility', true, 'Keeps extensions written for earlier versions working.'),
  ...toggles(`
    explicitMixedInUnknownGenericNew explicitMixedForGlobalVariables explicitMixedViaIsArray arrayFilter arrayUnpacking
    arrayValues nodeConnectingVisitorRule illegalConstructorMethodCall disableCheckMissingIterableValueType
    strictUnnecessaryNullsafePropertyFetch looseComparison consistentConstructor checkUnresolvableParameterTypes
    readOnlyByPhpDoc phpDocParserRequireWhitespaceBeforeDescription phpDocParserIncludeLines
    enableIgnoreErrorsWithinPhpDocs runtimeReflectionRules notAnalysedTrait curlSetOptTypes listType abstractTraitMethod
    missingMagicSerializationRule nullContextForVoidReturningFunctions unescapeStrings
    alwaysCheckTooWideReturnTypeFinalMethods duplicateStubs logicalXor betterNoop invarianceComposition
    alwaysTrueAlwaysReported disableUnreachableBranchesRules varTagType closureDefaultParameterTypeRule
    newRuleLevelHelper instanceofType paramOutVariance allInvalidPhpDocs strictStaticMethodTemplateTypeVariance
    propertyVariance genericPrototypeMessage invalidPhpDocTagLine detectDeadTypeInMultiCatch zeroFiles
    projectServicesNotInAnalysedPaths callUserFunc finalByPhpDoc magicConstantOutOfContext paramOutType pure
    checkParameterCastableToStringFunctions uselessReturnValue printfArrayParameters preciseMissingReturn
    validatePregQuote noImplicitWildcard tooWidePropertyType explicitThrow absentTypeChecks
    requireFileExists
  `, false, 'A preview of PHPStan 2.0, switched on by bleeding edge.'),
];

/** The lists that 1.12 fills in another way. */
export const DEFAULTS_OF_VERSION_1 = new Map(
  Object.entries({
    bootstrapFiles: runtimeStubs('ReflectionUnionType ReflectionAttribute Attribute ReflectionIntersectionType'),
    stubFiles: stubs(`ReflectionAttribute ReflectionClass ${SHARED_STUBS}`),
    dynamicConstantNames: DYNAMIC_CONSTANTS.filter((name) => name !== 'E_ALL'),
    'featureToggles.skipCheckGenericClasses': words(`
    DatePeriod CallbackFilterIterator FilterIterator RecursiveCallbackFilterIterator AppendIterator NoRewindIterator
    LimitIterator InfiniteIterator CachingIterator RegexIterator ReflectionEnum
  `),
  }),
);

export const NOT_IN_VERSION_1 = new Set([
  'exceptions.check.throwTypeCovariance',
  'exceptions.check.tooWideImplicitThrowType',
  'featureToggles.checkNonStringableDynamicAccess',
  'featureToggles.checkParameterCastableToNumberFunctions',
  'featureToggles.reportPreciseLineForUnusedFunctionParameter',
  'featureToggles.checkPrintfParameterTypes',
  'featureToggles.internalTag',
  'featureToggles.newStaticInAbstractClassStaticMethod',
  'featureToggles.checkExtensionsForComparisonOperators',
  'featureToggles.reportTooWideBool',
  'featureToggles.rawMessageInBaseline',
  'featureToggles.reportNestedTooWideType',
  'featureToggles.assignToByRefForeachExpr',
  'featureToggles.curlSetOptArrayTypes',
  'checkTooWideParameterOutInProtectedAndPublicMethods',
  'checkTooWideThrowTypesInProtectedAndPublicMethods',
  'strictRulesInstalled',
  'checkStrictPrintfPlaceholderTypes',
  'tips.discoveringSymbols',
  'checkMissingOverridePropertyAttribute',
  'polluteScopeWithBlock',
  'resultCacheSkipIfOlderThanDays',
  'parametersNotInvalidatingCache',
  'narrowMethodScopeFromConstructor',
]);

const SINCE_VERSION_2_0 = words(`
  featureToggles.checkParameterCastableToNumberFunctions featureToggles.reportPreciseLineForUnusedFunctionParameter
  strictRulesInstalled polluteScopeWithBlock
`);

/** The parameters of the main table that no release of 2.0 has. */
export const NOT_IN_VERSION_2_0 = [...NOT_IN_VERSION_1].filter((name) => !SINCE_VERSION_2_0.includes(name));

const ALWAYS_ON = 'The check is always on now, so delete the line.';

/** What to write in place of an option that 2.0 removed. */
export const REPLACEMENTS = new Map([
  [
    'checkMissingIterableValueType',
    'To silence these errors, add "- identifier: missingType.iterableValue" to ignoreErrors.',
  ],
  [
    'checkGenericClassInNonGenericObjectType',
    'To silence these errors, add "- identifier: missingType.generics" to ignoreErrors.',
  ],
  ['checkAlwaysTrueCheckTypeFunctionCall', ALWAYS_ON],
  ['checkAlwaysTrueInstanceof', ALWAYS_ON],
  ['checkAlwaysTrueStrictComparison', ALWAYS_ON],
  ['checkAlwaysTrueLooseComparison', ALWAYS_ON],
  ['excludes_analyse', 'Use excludePaths.'],
  ['fixerTmpDir', 'Use pro.tmpDir.'],
]);
