import type { Json } from '../../tree/to-json.ts';
import {
  anyOf,
  arrayOf,
  BOOL,
  FLOAT,
  INT,
  listOf,
  literal,
  nullable,
  type Schema,
  STRING,
  STRINGS,
  structure,
} from '../schema/schema.ts';
import { PHAR, type Row } from './row.ts';

export const words = (text: string): string[] => text.trim().split(/\s+/);

export const runtimeStubs = (names: string): string[] =>
  words(names).map((name) => `${PHAR}/stubs/runtime/${name}.php`);
export const stubs = (names: string): string[] => words(names).map((name) => `${PHAR}/stubs/${name}.stub`);

const BOOTSTRAP_FILES = runtimeStubs('ReflectionUnionType ReflectionAttribute Attribute85 ReflectionIntersectionType');

/** The stub files after `ReflectionAttribute` that 1.12 has too. */
export const SHARED_STUBS = `
  ReflectionClassConstant ReflectionFunctionAbstract ReflectionMethod ReflectionParameter ReflectionProperty iterable
  ArrayObject WeakReference ext-ds ImagickPixel PDOStatement date ibm_db2 mysqli zip dom spl SplObjectStorage Exception
  arrayFunctions core typeCheckingFunctions`;

const STUB_FILES = stubs(
  `ReflectionAttribute ${SHARED_STUBS} Countable file stream_socket_client stream_socket_server`,
);

export const DYNAMIC_CONSTANTS = words(`
  ICONV_IMPL LIBXML_VERSION LIBXML_DOTTED_VERSION Memcached::HAVE_ENCODING Memcached::HAVE_IGBINARY Memcached::HAVE_JSON
  Memcached::HAVE_MSGPACK Memcached::HAVE_SASL Memcached::HAVE_SESSION PHP_VERSION PHP_MAJOR_VERSION PHP_MINOR_VERSION
  PHP_RELEASE_VERSION PHP_VERSION_ID PHP_EXTRA_VERSION PHP_WINDOWS_VERSION_MAJOR PHP_WINDOWS_VERSION_MINOR
  PHP_WINDOWS_VERSION_BUILD PHP_ZTS PHP_DEBUG PHP_MAXPATHLEN PHP_OS PHP_OS_FAMILY PHP_SAPI PHP_EOL PHP_INT_MAX
  PHP_INT_MIN PHP_INT_SIZE PHP_FLOAT_DIG PHP_FLOAT_EPSILON PHP_FLOAT_MIN PHP_FLOAT_MAX DEFAULT_INCLUDE_PATH
  PEAR_INSTALL_DIR PEAR_EXTENSION_DIR PHP_EXTENSION_DIR PHP_PREFIX PHP_BINDIR PHP_BINARY PHP_MANDIR PHP_LIBDIR
  PHP_DATADIR PHP_SYSCONFDIR PHP_LOCALSTATEDIR PHP_CONFIG_FILE_PATH PHP_CONFIG_FILE_SCAN_DIR PHP_SHLIB_SUFFIX
  PHP_FD_SETSIZE OPENSSL_VERSION_NUMBER ZEND_DEBUG_BUILD ZEND_THREAD_SAFE E_ALL
`);

export const notInvalidatingCache = (last: string): Json[] => [
  ...words(`
    editorUrl editorUrlTitle errorFormat ignoreErrors reportUnmatchedIgnoredErrors tipsOfTheDay parallel
    internalErrorsCountLimit cache ${last}
  `).map((name) => ['parameters', name]),
  'parametersSchema',
];

export const EXCLUDE_PATHS = anyOf(
  structure({ analyse: STRINGS, '?analyseAndScan': STRINGS }),
  structure({ '?analyse': STRINGS, analyseAndScan: STRINGS }),
);

export const IGNORE_FIELDS = {
  '?message': STRING,
  '?messages': STRINGS,
  '?identifier': STRING,
  '?path': STRING,
  '?paths': STRINGS,
  '?count': INT,
  '?reportUnmatched': BOOL,
};

const IGNORE_ENTRY = structure({
  ...IGNORE_FIELDS,
  '?rawMessage': STRING,
  '?rawMessages': STRINGS,
  '?identifiers': STRINGS,
});

export function phpVersionUpTo(max: number): Schema {
  const version = { ...INT, min: 70100, max };
  return nullable(anyOf(version, structure({ min: version, max: version })));
}

/** What is analysed, how the run goes and what it prints, as of PHPStan 2.1. */
// oxfmt-ignore
export const GENERAL: Row[] = [
  ['level', nullable(anyOf(INT, STRING)), null, 'How strict the analysis is, from 0 to max. Each level adds rules to the one below.'],
  ['customRulesetUsed', nullable(BOOL), null, 'Lets PHPStan run with no level, on only the rules that the config registers.'],
  ['paths', STRINGS, [], 'The files and folders to analyse when the command line names none.'],
  ['excludePaths', EXCLUDE_PATHS, { analyseAndScan: [], analyse: [] }, 'Files, folders and fnmatch patterns to leave out. A plain list means analyseAndScan.'],
  ['fileExtensions', STRINGS, ['php'], 'The extensions of the files that are picked up inside folders.'],
  ['scanFiles', STRINGS, [], 'Files that are read for their symbols but not analysed.'],
  ['scanDirectories', STRINGS, [], 'Folders that are read for their symbols but not analysed.'],
  ['bootstrapFiles', STRINGS, BOOTSTRAP_FILES, 'PHP files that are run before the analysis, to define constants or an autoloader.'],
  ['stubFiles', STRINGS, STUB_FILES, 'Files whose PHPDoc replaces that of the code they mirror.'],
  ['ignoreErrors', listOf(anyOf(STRING, IGNORE_ENTRY)), [], 'Errors that are not reported, by pattern, text, identifier and path. Baselines add to this list.'],
  ['reportUnmatchedIgnoredErrors', BOOL, true, 'Reports each ignore that no error needed.'],
  ['phpVersion', phpVersionUpTo(80599), null, 'The PHP version to analyse for, as an id such as 80300, or a min and max. Null follows composer.json or the running PHP.'],
  ['typeAliases', arrayOf(STRING), [], 'Names for types that every PHPDoc may use.'],
  ['universalObjectCratesClasses', STRINGS, ['stdClass'], 'Classes on which any property may be read and written.'],
  ['earlyTerminatingMethodCalls', arrayOf(STRINGS), [], 'By class, the methods that never return.'],
  ['earlyTerminatingFunctionCalls', STRINGS, [], 'The functions that never return.'],
  ['dynamicConstantNames', arrayOf(STRING), DYNAMIC_CONSTANTS, 'Constants whose value differs between machines, so that only their type is trusted.'],
  ['additionalConstructors', STRINGS, [], 'Methods, as Class::method, that count as constructors when they initialise properties.'],
  ['mixinExcludeClasses', STRINGS, [], 'Classes that are passed over when a @mixin tag names them.'],
  ['propertyAlwaysWrittenTags', STRINGS, [], 'PHPDoc tags that mark a private property as written from outside.'],
  ['propertyAlwaysReadTags', STRINGS, [], 'PHPDoc tags that mark a private property as read from outside.'],
  ['exceptions.implicitThrows', BOOL, true, 'Assumes that a function with no @throws tag may throw anything.'],
  ['exceptions.reportUncheckedExceptionDeadCatch', BOOL, true, 'Reports a catch that nothing reaches even if its exception is unchecked.'],
  ['exceptions.uncheckedExceptionRegexes', STRINGS, [], 'Patterns for the names of exceptions that need no @throws tag.'],
  ['exceptions.uncheckedExceptionClasses', STRINGS, [], 'Exceptions that need no @throws tag, with their subclasses.'],
  ['exceptions.checkedExceptionRegexes', STRINGS, [], 'Patterns for the names of checked exceptions. Once any is listed, all others are unchecked.'],
  ['exceptions.checkedExceptionClasses', STRINGS, [], 'Checked exceptions, with their subclasses. Once any is listed, all others are unchecked.'],
  ['exceptions.check.missingCheckedExceptionInThrows', BOOL, false, 'Reports a checked exception that is neither caught nor declared in @throws.'],
  ['exceptions.check.tooWideThrowType', BOOL, true, 'Reports a @throws type that is never thrown.'],
  ['exceptions.check.throwTypeCovariance', BOOL, false, 'Reports a method that declares wider exceptions than the method it overrides.'],
  ['exceptions.check.tooWideImplicitThrowType', BOOL, false, 'Also reports an inherited @throws type that is never thrown.'],
  ['parallel.jobSize', INT, 20, 'How many files a worker process takes at a time.'],
  ['parallel.processTimeout', FLOAT, 600, 'The seconds that one job may take. It must be written as a float, such as 300.0.'],
  ['parallel.maximumNumberOfProcesses', anyOf(INT, literal('auto')), 32, 'The most worker processes that run at once; 1 switches parallel analysis off.'],
  ['parallel.minimumNumberOfJobsPerProcess', INT, 2, 'A worker is started only if it gets this many jobs.'],
  ['parallel.buffer', INT, 134217728, 'The largest message, in bytes, that a worker may send back.'],
  ['tmpDir', STRING, undefined, 'Where the caches are kept.'],
  ['resultCachePath', STRING, '%tmpDir%/resultCache.php', 'The file of the result cache. A relative path is not made relative to the config file.'],
  ['resultCacheSkipIfOlderThanDays', INT, 7, 'After this many days the result cache is dropped and everything is analysed again.'],
  ['resultCacheChecksProjectExtensionFilesDependencies', BOOL, false, 'Also drops the result cache when a file that a project extension depends on changes.'],
  ['parametersNotInvalidatingCache', listOf(anyOf(STRING, STRINGS)), notInvalidatingCache('memoryLimitFile pro'), 'Settings that may change without dropping the result cache.'],
  ['cache.nodesByStringCountMax', INT, 256, 'How many parsed files are kept in memory.'],
  ['internalErrorsCountLimit', INT, 50, 'The run stops after this many internal errors.'],
  ['errorFormat', nullable(STRING), null, 'The output format when the command line names none.'],
  ['editorUrl', nullable(STRING), null, 'The link printed with each error in tables. Write %%file%% and %%line%% for its place.'],
  ['editorUrlTitle', nullable(STRING), null, 'The text shown for that link.'],
  ['tipsOfTheDay', BOOL, true, 'Now and then prints a tip after a clean run.'],
  ['tips.discoveringSymbols', BOOL, true, 'Adds the tip about discovering symbols to errors about unknown ones.'],
  ['tips.treatPhpDocTypesAsCertain', BOOL, true, 'Adds the tip about treatPhpDocTypesAsCertain to errors that rest on PHPDoc.'],
  ['pro.dnsServers', { ...STRINGS, min: 1 }, ['1.1.1.2'], 'The DNS servers through which PHPStan Pro is downloaded.'],
  ['pro.tmpDir', STRING, '%sysGetTempDir%/phpstan-fixer', 'Where PHPStan Pro keeps its files.'],
  ['sourceLocatorPlaygroundMode', BOOL, false, 'Internal: finds symbols as the online playground does.'],
  ['sysGetTempDir', STRING, undefined, "The system's temporary folder: TMPDIR if that is set, else taken to be /tmp."],
  ['rootDir', STRING, undefined, 'The folder of the phpstan/phpstan package. No config file can change it.'],
  ['currentWorkingDirectory', STRING, undefined, 'The folder that PHPStan runs in. No config file can change it.'],
  ['usedLevel', STRING, undefined, "The level whose rules run: that of the command line, else the entry's."],
  ['analysedPathsFromConfig', STRINGS, undefined, 'The paths that are really analysed. They differ from paths where an extension adds some or paths! is used.'],
  ['env', arrayOf(STRING), undefined, 'The process variables, for %env.NAME%.'],
  ['generateBaselineFile', nullable(STRING), undefined, 'The file named by --generate-baseline.'],
  ['cliAutoloadFile', nullable(STRING), undefined, 'The file named by --autoload-file.'],
];

/** Keys that hold other keys, and the fields of list items, where `*` stands for any item. */
// oxfmt-ignore
export const GROUP_DESCRIPTIONS: Record<string, string> = {
  'excludePaths.analyse': 'Not analysed, but still read for the symbols they define.',
  'excludePaths.analyseAndScan': 'Neither analysed nor read for symbols.',
  'ignoreErrors.*.message': 'A regular expression that the message must match.',
  'ignoreErrors.*.messages': 'Regular expressions, each ignored by itself.',
  'ignoreErrors.*.rawMessage': 'The exact text of the message.',
  'ignoreErrors.*.rawMessages': 'Exact texts, each ignored by itself.',
  'ignoreErrors.*.identifier': 'The identifier that the error must have, such as argument.type.',
  'ignoreErrors.*.identifiers': 'Identifiers, each ignored by itself.',
  'ignoreErrors.*.path': 'The file, folder or fnmatch pattern where the ignore applies.',
  'ignoreErrors.*.paths': 'The files, folders or fnmatch patterns where the ignore applies.',
  'ignoreErrors.*.count': 'How many times the error is expected. It needs path.',
  'ignoreErrors.*.reportUnmatched': 'Overrules reportUnmatchedIgnoredErrors for this entry.',
  'phpVersion.min': 'The lowest PHP version that the code runs on.',
  'phpVersion.max': 'The highest PHP version that the code runs on.',
  exceptions: 'Which exceptions are checked, and what is reported about @throws.',
  'exceptions.check': 'The rules about @throws.',
  featureToggles: 'Behaviour of the next major version. Bleeding edge switches these on.',
  parallel: 'How the work is shared among processes.',
  cache: 'The sizes of the caches in memory.',
  tips: 'Which tips are printed with errors.',
  pro: 'Settings of PHPStan Pro.',
  strictRules: 'Switches the rules of phpstan-strict-rules.',
  shipmonkDeadCode: 'Settings of the dead-code detector.',
  'shipmonkDeadCode.detect': 'Which kinds of member are reported as dead.',
  'shipmonkDeadCode.usageProviders': 'Sources of usages that the code does not show, such as a framework calling it.',
  'shipmonkDeadCode.usageExcluders': 'Usages that do not keep a member alive.',
  sfpPsrLog: 'Settings of the PSR-3 log rules.',
};
