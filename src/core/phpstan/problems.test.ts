import { expect, test } from 'vitest';
import { faultOfPattern } from './checks/patterns.ts';
import { including, parameters, resolve } from './fixtures/resolve.ts';

const typed = (type, value) => `${parameters(`own: ${value}`)}parametersSchema:\n\town: ${type}`;

test.each([
  [parameters('excludePath: []'), ':3 error: Unknown parameter excludePath. Did you mean excludePaths?'],
  [
    parameters('checkMissingIterableValueType: false'),
    'removed in PHPStan 2.0. To silence these errors, add "- identifier: missingType.iterableValue"',
  ],
  [parameters('includes: [a.neon]'), ':3 error: includes is a section of its own.'],
  [parameters('noModelMake: false'), 'It belongs to larastan/larastan'],
  [`${parameters()}paths: [src]`, ':3 error: paths is no section. Indent it under parameters.'],
  [`${parameters()}rule: []`, 'no section rule. Did you mean rules?'],
  [`${parameters()}rules: [{class: A}]`, ':3 error: rules must be a list of class names.'],
  [`${parameters()}services: [{class: A, tag: [b]}]`, 'A service has no setting tag. Did you mean tags?'],
  [`${parameters()}services: ['A', B(%gone%)]`, ':3 error: There is no parameter %gone%.'],
  [`${parameters()}includes: a.neon`, ':3 error: includes must be a plain list'],
  [parameters() + including('phar://phpstan.phar/conf/bleedingedge.neon'), 'Did you mean bleedingEdge.neon?'],
  [
    parameters() + including('phpstan.neon'),
    ':4 error: These includes go round in a circle: phpstan.neon → phpstan.neon.',
  ],
  [parameters('parallel: {processTimeout: 300}'), 'must be float, not 300. Write 300.0.'],
  [parameters('phpVersion: 8.0'), 'Write it as 80000.'],
  [parameters('phpVersion: 50600'), 'must be from 70100 to 80599'],
  [parameters('phpVersion: {min: 80300, max: 80100}'), 'phpVersion.max, 80100, is below'],
  [
    parameters('tips!: {discoveringSymbols: false}'),
    ':3 error: tips.treatPhpDocTypesAsCertain must be set. The "!" discards the defaults too.',
  ],
  [parameters('tipsOfTheDay!: false'), ':3 error: "!" works on lists and maps only.'],
  [parameters('paths!: []'), ':3 error: PHPStan crashes on paths!'],
  [parameters('excludePaths!: [a/*]'), ':3 error: excludePaths! does not take a plain list.'],
  [parameters('excludePaths: [gone, maybe (?), a/*]'), ':3 error: The excluded path gone does not exist.'],
  [parameters('excludePaths: [*/a (?)]'), 'error: PHPStan crashes on (?)'],
  [
    parameters('excludePaths: {analyze: [a]}'),
    'warning: PHPStan drops excludePaths.analyze without a word. Did you mean analyse?',
  ],
  [parameters('ignoreErrors: [{identifier: a, path: gone}]'), ':3 error: The ignored path gone does not exist.'],
  [parameters('ignoreErrors: [{identifier: a, path: 5%%}]'), 'The ignored path 5% stays relative'],
  [parameters('ignoreErrors: [{identifier: a, identifiers: [b]}]'), 'cannot have both identifier and identifiers'],
  [parameters('ignoreErrors: [{identifier: a, count: 1}]'), 'An ignore with count needs path'],
  [parameters('ignoreErrors: [{reportUnmatched: false}]'), 'error: An ignore needs a message'],
  [parameters('ignoreErrors: [{path: a/*}]'), 'warning: With neither a message nor an identifier'],
  [parameters('ignoreErrors:', '\t- #unquoted#'), ':4 error: This ignore is empty.'],
  [parameters("ignoreErrors: [{rawMessage: '@var'}]"), 'error: A value that starts with one @'],
  [parameters("editorUrl: '%file%'"), 'To keep the percent signs, write %%file%%.'],
  [parameters('editorUrl: %env.URL%'), 'error: The environment variable URL is not set'],
  [parameters('tmpDir: %sysGetTempDir%/a'), '%sysGetTempDir% cannot be used in tmpDir'],
  [
    parameters('typeAliases: %tips%', 'editorUrl: %typeAliases.discoveringSymbols%', '__validate: false'),
    'There is no parameter %typeAliases.discoveringSymbols%.',
  ],
  [parameters('bootstrapFiles: [gone.php]'), ':3 error: The bootstrap file gone.php does not exist.'],
  [parameters('scanDirectories: [phpstan.neon]'), 'The scanned folder phpstan.neon is a file.'],
  [parameters('stubFiles: [phpstan.neon, ./phpstan.neon]'), 'is listed twice'],
  [parameters('paths: [gone]'), 'warning: The analysed path gone does not exist.'],
  [parameters('rootDir: /x'), ':3 warning: PHPStan sets rootDir itself'],
  ['parameters:\n\tlevel: 11', ':2 error: There is no level 11.'],
  ['# nothing\n', ':1 error: No level is set'],
  [`${parameters()}parametersSchema:\n\town: bool()`, ':4 error: own is declared, but no file sets it.'],
  [typed('structure([a: int(), ?b: int()])', '{b: 1}'), 'own.a must be set.'],
  [typed("anyOf('x', int())", 'y'), "own must be 'x'|int, not 'y'."],
  [typed('arrayOf(int(), string())', '[1]'), 'own must be array<string, int>, not a list.'],
  [typed("schema(string(), pattern('a+'))", 'ab'), "own must match a+, which 'ab' does not."],
  [typed('mixed()', '{inner!: [a]}'), 'warning: No lower layer has the parent of own.inner'],
])('%j', async (config, problem) => {
  expect((await resolve(config)).problems).toEqual([expect.stringContaining(problem)]);
  // The second time, what was cached must not hide the problem.
  expect((await resolve(config)).problems).toHaveLength(1);
});

test.each([
  'parameters: {customRulesetUsed: true}',
  parameters(
    'reportUnmatchedIgnoredErrors: false',
    "ignoreErrors: [{message: '#(#', count: 1, path: gone}, {rawMessages: ['@@var']}]",
  ),
  parameters('phpVersion: ::constant(PHP_VERSION_ID)', 'paths:', 'parallel:'),
  parameters('excludePaths: [/outside]'),
  parameters('tipsOfTheDay: %featureToggles.unusedLabel%'),
  typed('schema(listOf(string()), nullable())', 'null'),
])('accepts %j', async (config) => {
  expect((await resolve(config)).problems).toEqual([]);
});

test('problems of different stages come all at once', async () => {
  const { problems } = await resolve(
    parameters('nope: 1', "ignoreErrors: ['x']", 'editorUrl: %gone%', 'scanFiles: [gone.php]'),
  );
  expect(problems.map((problem) => problem.split(' ')[0])).toEqual([3, 4, 5, 6].map((line) => `phpstan.neon:${line}`));
});

test('a file included twice is shown with both routes and the line to delete', async () => {
  const { problems } = await resolve({
    'phpstan.neon': including('b.neon', 'x/a.neon') + parameters(),
    'x/a.neon': including('../b.neon'),
    'b.neon': '',
  });
  expect(problems).toEqual([
    'phpstan.neon:2 error: b.neon is included twice: through phpstan.neon:2, and through phpstan.neon:3 → x/a.neon:2. Delete line 2 of phpstan.neon.',
  ]);
});

test("an included file's schema beats its includer's", async () => {
  const { problems } = await resolve({
    'phpstan.neon': including('a.neon') + typed('int()', '1'),
    'a.neon': 'parametersSchema: {own: string()}',
  });
  expect(problems).toEqual([expect.stringContaining('own must be string')]);
});

test('a broken file leaves the others resolved', async () => {
  const { problems, values } = await resolve({
    'phpstan.neon': including('a.neon') + parameters('editorUrl: kept'),
    'a.neon': 'a: [',
  });
  expect([values.editorUrl, problems]).toEqual(['kept', [expect.stringMatching(/^a.neon:1 error/)]]);
});

test('includes stop at the limit', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 150 }, (_, depth) => [`${depth}.neon`, including(`${depth + 1}.neon`) + parameters()]),
  );
  expect((await resolve(files, { entry: '0.neon' })).problems).toEqual([
    '100.neon:2 error: Includes nest more than 100 deep here, which is the limit.',
  ]);
});

test('a baseline that nothing includes is pointed out', async () => {
  const files = { 'phpstan.neon': `#includes: [phpstan-baseline.neon]\n${parameters()}`, 'phpstan-baseline.neon': '' };
  expect((await resolve(files)).problems).toEqual([
    expect.stringContaining('phpstan-baseline.neon:1 warning: Nothing includes this baseline'),
  ]);
  expect((await resolve({ ...files, 'ci.neon': including('phpstan-baseline.neon') })).problems).toEqual([]);
});

test('a stale baseline is summed up after a hundred paths', async () => {
  const entries = Array.from({ length: 130 }, (_, index) => `\t- {identifier: a, count: 1, path: ${index}.php}`);
  const { problems } = await resolve(parameters('ignoreErrors:', ...entries));
  expect([problems.length, problems.at(-1)]).toEqual([
    101,
    expect.stringContaining('30 more ignored paths do not exist'),
  ]);
});

test.each([
  ['#a || b#', '||'],
  ['#run() fails#', '()'],
  ['#expects int|false given#', 'mentions false'],
  ['#^$a is#', '$ in the middle'],
  ['no delimiters', 'Put it between # signs'],
  [String.raw`#a \|\| b\(\) [|$()]$#`, null],
  ['#(int|string) given|Foo$#', null],
  ['#a$|integer$#', null],
  ['#item(s|)#', null],
])('the pattern %s', (pattern, fault) => {
  expect(faultOfPattern(pattern)?.message ?? null).toEqual(fault && expect.stringContaining(fault));
});
