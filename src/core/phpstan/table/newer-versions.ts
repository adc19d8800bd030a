/** What came after the release of the main table, read from PHPStan's source and not run. */
import type { Json } from '../../tree/to-json.ts';
import { anyOf, BOOL, FLOAT, INT, literal, nullable } from '../schema/schema.ts';
import { notInvalidatingCache, phpVersionUpTo, stubs, words } from './general.ts';
import type { Row } from './row.ts';

function previews(names: string): Row[] {
  return words(names).map((name) => [`featureToggles.${name}`, BOOL, false, 'A preview of the next major version.']);
}

/** Some of these came in late releases of 2.1, where they are accepted without a default. */
// oxfmt-ignore
export const IN_VERSION_2_2: Row[] = [
  ['reportIgnoresWithoutComments', BOOL, false, 'Reports inline ignores that give no reason.'],
  ['reportNonIntStringArrayKey', BOOL, false, 'Reports array keys that are neither integers nor strings.'],
  ['reportUnsafeArrayStringKeyCasting', nullable(anyOf(literal('detect'), literal('prevent'))), null, 'Guards against string keys that PHP turns into integers.'],
  ['tips.possiblyImpure', BOOL, true, 'Adds the tip about impure functions to errors that rest on a remembered value.'],
  ['parallel.loadLimit', nullable(FLOAT), 1, "Limits the worker processes by the machine's load."],
  ['cache.nodesByStringSourceBytesMax', INT, 4194304, 'How many bytes of source the parsed files in memory may have.'],
  ['cache.resolvedPhpDocBlockCacheCountMax', INT, 2048, 'How many resolved PHPDoc blocks are kept in memory.'],
  ['cache.nameScopeMapMemoryCacheCountMax', INT, 512, "How many files' name scopes are kept in memory."],
  ['cache.phpStormStubsNodesCountMax', INT, 128, "How many parsed stubs of PHP's own symbols are kept in memory."],
  ['cache.memberCacheKeysMax', INT, 2048, 'How many look-ups of class members are kept in memory.'],
  ['cache.resolvedLocalTypeAliasesCountMax', INT, 2048, 'How many resolved local type aliases are kept in memory.'],
  ...previews(`
    checkGenericIterableClasses magicDirInInclude checkDateIntervalConstructor reportMethodPurityOverride
    checkDynamicConstantNameValues unusedLabel newOnNonObject unnecessaryNullCoalesce finiteTypesInHaystack
    switchConditionAlwaysFalse checkImportedClassNameCase sortWithoutEffect
  `),
];

export const IN_VERSION_2_3: Row[] = previews(`
  unnecessaryTernary unresolvedTemplateArguments closureSignaturesFromUsages staticVariablesFromUsages
  backedEnumFromParameterType unusedVariable unusedParameters reuseCollectedDataRuleErrors
`);

export const NEWER: Row[] = [...IN_VERSION_2_2, ...IN_VERSION_2_3];

/** Parameters that take more values in later versions. */
export const NEWER_TYPES = new Map([['phpVersion', phpVersionUpTo(80699)]]);

const stubsWith = (afterReflection: string) =>
  stubs(`
    Memcached Redis ReflectionAttribute ReflectionClassConstant ReflectionFunctionAbstract ReflectionMethod
    ReflectionParameter ReflectionProperty ${afterReflection} iterable ArrayObject WeakReference SensitiveParameterValue
    ImagickPixel PDOStatement date ibm_db2 mysqli zip dom spl SplObjectStorage Exception arrayFunctions core
    typeCheckingFunctions Countable file stream_socket_client stream_socket_server ctype
  `);

/** The defaults that differ from the main table's. Undefined is for a parameter that is gone, and is still accepted. */
export const DEFAULTS_OF_VERSION_2_2 = new Map<string, Json | undefined>([
  ['stubFiles', stubsWith('')],
  ['checkMissingOverridePropertyAttribute', null],
  ['parallel.maximumNumberOfProcesses', 'auto'],
  ['parametersNotInvalidatingCache', notInvalidatingCache('memoryLimitFile tmpDir pro')],
  ['narrowMethodScopeFromConstructor', undefined],
  [
    'featureToggles.skipCheckGenericClasses',
    words(
      'DOMNamedNodeMap ParentIterator RecursiveCachingIterator RecursiveFilterIterator RecursiveRegexIterator ReflectionObject',
    ),
  ],
]);

export const DEFAULTS_OF_VERSION_2_3 = new Map<string, Json | undefined>([
  ...DEFAULTS_OF_VERSION_2_2,
  ['stubFiles', stubsWith('ReflectionType')],
  ['exceptions.uncheckedExceptionClasses', ['Error']],
]);
