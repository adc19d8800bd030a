import { expect, test } from 'vitest';
import { memoryTree } from '../../core/files/memory-tree.ts';
import { tryRead } from '../../core/reports/fixtures/read.ts';
import { readRefusal } from '../../core/reports/refusal.ts';
import { refusalProblems } from './refusal.ts';

const CONFIG = `includes:
\t- more.neon
parameters:
\t# src/gone.php was here
\tcheckMisingTypehints: true
\tbootstrapFiles: [%nope%/x.php]
\tignoreErrors:
\t\t- '#a(#'
\t\t- {message: '#b#', path: src/gone.php, foo: 1}
rules:
\t- App\\Gone
foo:
\ta: 1
`;
const FILES = {
  'phpstan.neon': CONFIG,
  'more.neon': "parameters:\n\tignoreErrors:\n\t\t- {message: '#c#', count: 1}\n",
};

async function placesOf(output, files = FILES) {
  const project = { tree: memoryTree(files), root: '/app' };
  const problems = await refusalProblems({ project }, { reasons: readRefusal(output) });
  return problems.map(({ file, line }) => `${file}:${line}`);
}

const invalid = (reason) => `Invalid configuration:\n${reason}\n`;

test.each([
  [invalid("Unexpected item 'parameters › checkMisingTypehints', did you mean 'x'?"), 'phpstan.neon:5'],
  [invalid("Unexpected item 'parameters › ignoreErrors › 2 › foo'.").repeat(3), 'phpstan.neon:9'],
  [invalid("The mandatory item 'parameters › ignoreErrors › 0 › path' is missing."), 'more.neon:3'],
  [invalid("Found section 'foo' in configuration, but corresponding extension is missing."), 'phpstan.neon:12'],
  [invalid('Something of next year.'), 'null:null'],
  ['Invalid entry in ignoreErrors:\nCompilation failed: missing ) at offset 2 in pattern: #a(#', 'phpstan.neon:8'],
  ['Path "C:\\app\\src\\gone.php" is neither a directory, nor a file path, nor a fnmatch pattern.', 'phpstan.neon:9'],
  ['This file is included multiple times:\n- /app/more.neon\n\nIt can lead to unexpected results.', 'phpstan.neon:2'],
  ["In Helpers.php line 62:\n      \n  Missing parameter 'nope'.  \n      \n\nanalyse [-c]", 'phpstan.neon:6'],
  ["In Resolver.php line 1:\n \n  Service 'rules.1': Class 'App\\G  \n  one' not found.  \n \n", 'phpstan.neon:11'],
])('leads from %j to its line', async (output, place) => {
  expect(await placesOf(output)).toEqual([place]);
});

test('a file that does not parse is placed where PHPStan says', async () => {
  const output =
    'In NeonAdapter.php line 55:\n \n  Error while loading /app/phpstan.neon: Unexpected end o  \n  n line 2, column 3.  \n';
  expect(await placesOf(output, { 'phpstan.neon': 'parameters:\n\ta: [' })).toEqual(['phpstan.neon:2']);
});

test('a pasted refusal is named, and is no report', async () => {
  const { problem } = await tryRead(invalid("Unexpected item 'parameters › level2'."));
  expect(problem.message).toBe("PHPStan refused to run, so there is no report. Unexpected item 'parameters › level2'.");
});
