import type { Json } from '../../tree/to-json.ts';
import { anyOf, arrayOf, BOOL, nullable, STRING, STRINGS } from '../schema/schema.ts';
import type { Row } from './row.ts';

/** What we know of an extension: it describes its parameters, and stands in for its file when `vendor/` is absent. */
export interface KnownExtension {
  packages: string[];
  /** The config file, inside the package. */
  file: string;
  rows: Row[];
  /** What it sets of PHPStan's own parameters. */
  sets: Record<string, Json>;
}

const SWITCH = anyOf(BOOL, arrayOf(BOOL));
const strictRule = (name: string, description: string): Row => [
  `strictRules.${name}`,
  SWITCH,
  '%strictRules.allRules%',
  description,
];

// oxfmt-ignore
const STRICT_RULES: KnownExtension = {
  packages: ['phpstan/phpstan-strict-rules'],
  file: 'rules.neon',
  sets: {
    strictRulesInstalled: true,
    checkFunctionNameCase: true,
    checkInternalClassCaseSensitivity: true,
    checkExplicitMixedMissingReturn: true,
    checkDynamicProperties: true,
    checkStrictPrintfPlaceholderTypes: true,
    reportMaybesInMethodSignatures: true,
    reportMaybesInPropertyPhpDocTypes: true,
    reportStaticMethodSignatures: true,
    reportWrongPhpDocTypeInVarTag: true,
    polluteScopeWithLoopInitialAssignments: false,
    polluteScopeWithAlwaysIterableForeach: false,
    polluteScopeWithBlock: false,
  },
  rows: [
    ['strictRules.allRules', SWITCH, true, 'The default of every other switch here. Set it to false to adopt the rules one by one.'],
    strictRule('disallowedLooseComparison', 'Forbids == and !=.'),
    strictRule('booleansInConditions', 'Wants booleans in if, elseif and ternary conditions and beside !, && and ||.'),
    ['strictRules.booleansInLoopConditions', SWITCH, ['%strictRules.allRules%', '%featureToggles.bleedingEdge%'], 'Wants booleans in while and do-while conditions. A list is on if all of it is true.'],
    strictRule('uselessCast', 'Reports a cast to the type that the value has already.'),
    strictRule('requireParentConstructorCall', "Wants a constructor to call its parent's."),
    strictRule('disallowedBacktick', 'Forbids running commands with backticks.'),
    strictRule('disallowedEmpty', 'Forbids empty().'),
    strictRule('disallowedImplicitArrayCreation', 'Forbids making an array by writing to an undefined variable.'),
    strictRule('disallowedShortTernary', 'Forbids ?:.'),
    strictRule('overwriteVariablesWithLoop', 'Reports loop variables that overwrite existing ones.'),
    strictRule('closureUsesThis', 'Reports closures that take $this under another name.'),
    strictRule('matchingInheritedMethodNames', 'Wants an overriding method to keep the case of its name.'),
    strictRule('numericOperandsInArithmeticOperators', 'Wants numbers in arithmetic.'),
    strictRule('strictFunctionCalls', 'Wants the strict argument of in_array, array_search, array_keys and base64_decode.'),
    strictRule('dynamicCallOnStaticMethod', 'Reports static methods called through an object.'),
    strictRule('switchConditionsMatchingType', 'Wants each case to have the type of the switch subject.'),
    strictRule('noVariableVariables', 'Forbids variable names of variables, properties and methods.'),
    strictRule('strictArrayFilter', 'Wants a callback for array_filter where values could be loosely false.'),
    strictRule('illegalConstructorMethodCall', "Forbids calling __construct() except for a parent's, from a constructor."),
  ],
};

const provider = (name: string, what: string, initial: true | null): Row => [
  `shipmonkDeadCode.usageProviders.${name}.enabled`,
  initial === null ? nullable(BOOL) : BOOL,
  initial,
  `Counts as used ${what}.${initial === null ? ' Null switches it on if the library is installed.' : ''}`,
];

// oxfmt-ignore
const DEAD_CODE: KnownExtension = {
  packages: ['shipmonk/dead-code-detector'],
  file: 'rules.neon',
  sets: {},
  rows: [
    ['shipmonkDeadCode.detect.deadMethods', BOOL, true, 'Reports methods that nothing calls.'],
    ['shipmonkDeadCode.detect.deadConstants', BOOL, true, 'Reports class constants that nothing reads.'],
    ['shipmonkDeadCode.detect.deadEnumCases', BOOL, true, 'Reports enum cases that nothing uses.'],
    ['shipmonkDeadCode.detect.deadProperties.neverRead', BOOL, true, 'Reports properties that nothing reads.'],
    ['shipmonkDeadCode.detect.deadProperties.neverWritten', BOOL, true, 'Reports properties that nothing writes.'],
    ['shipmonkDeadCode.reportTransitivelyDeadMethodAsSeparateError', BOOL, false, 'Gives what only dead code uses an error of its own, in place of a tip.'],
    ['shipmonkDeadCode.trackMixedAccess', nullable(BOOL), null, 'Replaced by usageExcluders.usageOverMixed.enabled.'],
    ['shipmonkDeadCode.cache.offloadCollectorData', BOOL, true, 'Keeps the collected usages in files, to save memory.'],
    provider('apiPhpDoc', 'whatever is marked @api', true),
    provider('enum', 'the cases that from(), tryFrom() and cases() reach', true),
    provider('vendor', 'methods that override one from a dependency', true),
    provider('builtin', "methods that override one of PHP's own", true),
    provider('reflection', 'members that are reached through reflection', true),
    provider('phpstan', 'the constructors of PHPStan services', true),
    provider('streamWrapper', 'the methods of registered stream wrappers', true),
    provider('composer', 'the methods that Composer scripts call', true),
    provider('phpat', 'PHPat architecture tests', null),
    provider('phpunit', 'PHPUnit tests, hooks and data providers', null),
    provider('phpbench', 'PHPBench benchmarks', null),
    provider('behat', 'Behat steps and hooks', null),
    provider('symfony', 'what Symfony calls: services, controllers, listeners and commands', null),
    provider('twig', 'what Twig templates and extensions reach', null),
    provider('doctrine', 'what Doctrine calls or fills', null),
    provider('eloquent', 'what Eloquent calls on models', null),
    provider('laravel', 'what Laravel calls: routes, jobs, listeners and the like', null),
    provider('blade', 'what Blade views reach', null),
    provider('nette', 'what Nette calls on presenters and components', null),
    provider('netteTester', 'Nette Tester tests', null),
    ['shipmonkDeadCode.usageProviders.symfony.configDir', nullable(STRING), null, "The folder of Symfony's config. Null finds it."],
    ['shipmonkDeadCode.usageProviders.symfony.containerXmlPaths', STRINGS, [], 'Dumps of the Symfony container to read service calls from.'],
    ['shipmonkDeadCode.usageProviders.blade.deduplicateAcrossViews', BOOL, true, 'Records a usage once, however many views have it.'],
    ['shipmonkDeadCode.usageProviders.nette.containerNeonPaths', STRINGS, [], "Nette's container files to read services from."],
    ['shipmonkDeadCode.usageProviders.composer.composerJsonPath', nullable(STRING), null, 'The composer.json to read scripts from. Null finds it.'],
    ['shipmonkDeadCode.usageExcluders.tests.enabled', BOOL, false, 'Reports code that only tests use.'],
    ['shipmonkDeadCode.usageExcluders.tests.devPaths', nullable(STRINGS), null, 'Where the tests are. Null takes autoload-dev of composer.json.'],
    ['shipmonkDeadCode.usageExcluders.usageOverMixed.enabled', BOOL, false, 'Stops a call on an unknown type from keeping every method of that name alive.'],
    ['shipmonkDeadCode.debug.usagesOf', STRINGS, [], 'Members whose usages are printed with -vvv.'],
    ['shipmonkDeadCode.filterOutUnmatchedInlineIgnoresDuringPartialAnalysis.wrappedErrorFormatter', STRING, 'table', 'The format printed after unmatched dead-code ignores are dropped from a partial run.'],
    ['shipmonkDeadCode.filterOutUnmatchedInlineIgnoresDuringPartialAnalysis.identifiers', STRINGS, undefined, 'The identifiers whose unmatched ignores are dropped from a partial run.'],
  ],
};

// oxfmt-ignore
const PSR_LOG: KnownExtension = {
  packages: ['struggle-for-php/sfp-phpstan-psr-log'],
  file: 'rules.neon',
  sets: {},
  rows: [
    ['sfpPsrLog.enableMessageStaticStringRule', BOOL, true, 'Wants each log message to be a fixed string, with its data in the context.'],
    ['sfpPsrLog.enableContextRequireExceptionKeyRule', BOOL, false, 'Wants an exception that is in scope to be logged under the key "exception".'],
    ['sfpPsrLog.reportContextExceptionLogLevel', nullable(STRING), 'debug', 'The lowest log level at which the exception key is wanted.'],
    ['sfpPsrLog.contextKeyOriginalPattern', nullable(STRING), null, 'A regular expression that every context key must match.'],
    ['sfpPsrLog.enableLogMethodLevelRule', BOOL, false, 'Wants log() to get one of the eight PSR-3 levels.'],
    ['sfpPsrLog.enableContextTypeRule', BOOL, false, 'Checks the type of the context array.'],
  ],
};

// oxfmt-ignore
const LARASTAN: KnownExtension = {
  packages: ['larastan/larastan', 'nunomaduro/larastan'],
  file: 'extension.neon',
  sets: {
    universalObjectCratesClasses: ['Illuminate\\Http\\Request', 'Illuminate\\Support\\Optional'],
    earlyTerminatingFunctionCalls: ['abort', 'dd'],
    mixinExcludeClasses: ['Eloquent'],
  },
  rows: [
    ['checkOctaneCompatibility', BOOL, false, 'Reports bindings that would keep a stale container or request under Octane.'],
    ['noEnvCallsOutsideOfConfig', BOOL, true, 'Reports env() outside config files, where it gives null once the config is cached.'],
    ['noModelMake', BOOL, true, 'Reports Model::make() in place of new.'],
    ['noUnnecessaryCollectionCall', BOOL, true, 'Reports collection calls that the query could have done.'],
    ['noUnnecessaryCollectionCallOnly', STRINGS, [], 'Limits that rule to these methods.'],
    ['noUnnecessaryCollectionCallExcept', STRINGS, [], 'Spares these methods from that rule.'],
    ['noUnnecessaryEnumerableToArrayCalls', BOOL, false, 'Reports toArray() where all() would do.'],
    ['databaseMigrationsPath', STRINGS, [], 'The folders of the migrations from which model properties are learnt.'],
    ['squashedMigrationsPath', STRINGS, [], 'The folders of schema dumps from which model properties are learnt.'],
    ['disableMigrationScan', BOOL, false, 'Leaves migrations unread.'],
    ['disableSchemaScan', BOOL, false, 'Leaves schema dumps unread.'],
    ['enableMigrationCache', BOOL, true, 'Keeps what was learnt from migrations between runs.'],
    ['configDirectories', STRINGS, [], 'The folders that count as config.'],
    ['viewDirectories', STRINGS, [], 'The folders that are searched for views.'],
    ['translationDirectories', STRINGS, [], 'The folders that are searched for translations.'],
    ['checkModelProperties', BOOL, false, 'Checks that a string given as a model property names one.'],
    ['checkModelAppends', BOOL, true, 'Checks that each name in $appends is a computed property.'],
    ['checkModelMethodVisibility', BOOL, false, 'Reports scopes and accessors that are public.'],
    ['parseModelCastsMethod', BOOL, false, 'Reads the body of casts() in place of its return type.'],
    ['checkUnusedViews', BOOL, false, 'Reports views that nothing renders.'],
    ['checkMissingTranslations', BOOL, false, 'Reports translation keys that have no translation.'],
    ['generalizeEnvReturnType', BOOL, false, 'Gives env() the general type of its default.'],
    ['checkConfigTypes', BOOL, false, 'Gives config() the type that the config files hold.'],
    ['checkAuthCallsWhenInRequestScope', BOOL, false, 'Reports the Auth facade and auth() where a request is at hand.'],
    ['checkUniqueJobUniqueFor', BOOL, false, 'Wants a unique job to declare uniqueFor.'],
    ['checkUniqueJobUniqueId', BOOL, false, 'Wants a unique job to declare uniqueId.'],
    ['noBatchedUniqueJob', BOOL, false, 'Reports unique jobs dispatched in a batch.'],
    ['checkJobSerializesModels', BOOL, false, 'Wants a job that holds a model to use SerializesModels.'],
    ['checkBatchedJobIsBatchable', BOOL, false, 'Wants a job in a batch to use Batchable.'],
    ['checkBatchableJobChecksCancellation', BOOL, false, 'Wants a batchable job to check whether its batch was cancelled.'],
    ['checkDispatchInTransactionAfterCommit', BOOL, false, 'Wants a job dispatched in a transaction to wait for the commit.'],
  ],
};

export const KNOWN_EXTENSIONS = [STRICT_RULES, DEAD_CODE, PSR_LOG, LARASTAN];

export function extensionAt(file: string): KnownExtension | undefined {
  return KNOWN_EXTENSIONS.find((known) => known.packages.some((name) => file.endsWith(`/${name}/${known.file}`)));
}
