import type { Entry } from './entry.ts';

/** Errors about the analysis itself. */
export const TOOLING_ENTRIES: Entry[] = [
  {
    for: 'ignore.unmatched',
    meaning:
      'An entry in `ignoreErrors` or the baseline no longer matches any error. The error was fixed, or its message or file changed.',
    fixes: [
      'Delete the entry. The Baseline tab drops all such entries at once, without adding new ones.',
      'If the error depends on the PHP version or platform, add `reportUnmatched: false` to the entry.',
    ],
  },
  {
    for: 'ignore.count',
    when: /occurred only/,
    meaning: 'The baseline allows more of this error than are left.',
    fixes: ['Lower the entry’s `count`. The Baseline tab does that for all entries at once.'],
  },
  {
    for: 'ignore.count',
    meaning:
      'The file has more of this error than the baseline allows. The baseline holds no line numbers, so the line shown need not be the new one.',
    fixes: ['Look at what changed in the file, and fix the new occurrence.'],
  },
  {
    for: 'ignore.unmatched[Identifier|Line]',
    meaning: 'An ignore comment has nothing to ignore: the error is gone, has moved, or has another identifier.',
    fixes: [
      'Delete the comment, or correct its identifier. Rules that need the whole project, such as dead-code detection, are off when single files are analysed.',
    ],
  },
  {
    for: 'ignore.parseError',
    meaning: 'PHPStan cannot read this ignore comment.',
    fixes: ['List identifiers with commas between them, and put a reason in parentheses.'],
  },
  {
    for: 'phpstan.parse',
    meaning:
      'The file is not valid PHP. While any file fails to parse, PHPStan reports nothing else, so this report is incomplete.',
    fixes: [
      'Fix the syntax; `php -l` finds the same place. If the syntax is just newer than PHPStan expects, update PHPStan or correct `phpVersion`.',
      'Put templates and broken fixtures under `excludePaths`.',
    ],
  },
  {
    for: 'phpstan.[dumpType|dumpNativeType|dumpPhpDocType|debugScope]',
    meaning: 'This is no fault: it is the output of a debugging call such as `\\PHPStan\\dumpType()`.',
    fixes: ['Remove the call when you are done. The function does not exist at run time.'],
  },
  {
    for: 'phpstan.internal',
    meaning: 'PHPStan or an extension failed while it analysed this file, so errors in it may be missing.',
    fixes: ['Run again with `--debug -v` to see where it fails.'],
  },
  {
    for: 'phpstan.reflection',
    meaning: 'PHPStan could not load a class, function or constant that it needs to analyse this file.',
    fixes: [],
  },
  {
    for: 'phpstan.php',
    meaning: 'PHP itself raised this while PHPStan was running, in code that was executed and not only read.',
    fixes: [],
  },
  {
    for: 'phpstan.path',
    meaning: 'PHPStan was given a file to analyse that does not exist or is a folder.',
    fixes: ['Correct the path in `paths` or on the command line.'],
  },
  {
    for: 'phpstan.[classNotFound|traitNotFound]',
    meaning: 'A test of a rule analyses a class or trait that PHPStan cannot find by its name.',
    fixes: ['Add the test’s data folder to `autoload-dev` in composer.json, and dump the autoloader.'],
  },
  {
    for: 'phpstan.unknownExpectation',
    meaning: 'PHPStan cannot tell what this `assertVariableCertainty()` call expects.',
    fixes: [],
  },
  {
    for: 'phpstanApi.phpstanNamespace',
    meaning: 'The namespace `PHPStan` is kept for PHPStan’s own packages.',
    fixes: ['Move the code into a namespace of your own.'],
  },
  {
    for: 'phpstan.[type|nativeType|superType|variable]',
    meaning: 'A type assertion such as `assertType()` expects something other than what PHPStan infers.',
    fixes: ['Correct the expectation, or the declaration or extension that it tests.'],
  },
  {
    for: 'constant.attributesRuleCannotRun',
    meaning: 'PHPStan can check attributes on constants only while it runs on PHP 8.5 or later.',
    fixes: ['Run PHPStan with a newer PHP.'],
  },
  {
    for: 'phpstanApi.[class|classConstant|constructor|enum|interface|method|trait|instanceofAssumption]',
    meaning: 'Your extension relies on a part of PHPStan that may change in any minor release.',
    fixes: ['Keep to what is marked `@api`, and have services injected instead of creating them.'],
  },
  {
    for: 'phpstanApi.instanceofType',
    meaning: '`instanceof` on a PHPStan type misses unions, intersections and templates that mean the same.',
    fixes: ['Ask the type, with the method that the message names or with `isSuperTypeOf()`.'],
  },
  {
    for: 'phpstanApi.runtimeReflection',
    meaning: 'PHPStan does not load the code that it analyses, so PHP’s own reflection may not find it.',
    fixes: ['Inject `ReflectionProvider` and ask that.'],
  },
  {
    for: 'phpstanApi.getTemplateType',
    meaning: 'The class has no template of this name.',
    fixes: ['Use the name from its `@template` tag.'],
  },
  {
    for: 'phpParser.classRenamed',
    meaning: '{class} has another name in PHP-Parser 5, which PHPStan 2 uses.',
    fixes: ['Use the name that the message gives.'],
  },
  {
    for: 'phpParser.nodeConnectingAttribute',
    meaning: 'PHPStan no longer links a syntax node to its parent and siblings.',
    fixes: ['Write the rule for the parent node, or set an attribute of your own in a node visitor.'],
  },
];
