import { expect, test } from 'vitest';
import { completeAt, hoverAt } from './assist.ts';
import { parameters, resolve } from './fixtures/resolve.ts';

/** Asks at the `|`. */
async function ask(question, marked) {
  const { resolution } = await resolve(
    `${parameters('own: {depth: 1}')}parametersSchema: {own: structure([depth: int()])}`,
  );
  const before = marked.split('|')[0].split('\n');
  return question(resolution, marked.replace('|', ''), { line: before.length, column: before.at(-1).length + 1 });
}

test.each([
  ['par|', 'parameters', 'level'],
  ['parameters:\n\tpaths:\n\t\t- src\n\n\t# note\n\ttre|', 'treatPhpDocTypesAsCertain', 'rootDir'],
  ['parameters:\r\n  exceptions:\r\n    check:\r\n      |', 'tooWideThrowType', 'implicitThrows'],
  ['parameters:\n\town:\n\t\t|', 'depth', 'level'],
  ['parameters:\n\tignoreErrors:\n\t\t-\n\t\t\tmessage: a\n\t\t\t|', 'identifier', 'level'],
  ['parameters:\n  ignoreErrors:\n  - message: a\n  - |', 'rawMessage', 'level'],
  ['parameters:\n  ignoreErrors:\n    - message: a\n      |', 'path', 'level'],
  ['parameters:\n\ttipsOfTheDay: f|', 'false', 'level'],
  ['parameters:\n\ttmpDir: %ro|', 'rootDir', 'jobSize'],
  ['parameters:\n\ttmpDir: %level%/%parallel.|', 'jobSize', 'level'],
])('%j offers %s, not %s', async (text, offered, withheld) => {
  const labels = (await ask(completeAt, text)).map(({ label }) => label);
  expect(labels).toContain(offered);
  expect(labels).not.toContain(withheld);
});

test('nothing is offered outside parameters', async () => {
  expect(await ask(completeAt, 'services:\n\tlev|')).toEqual([]);
});

test('hover tells type, meaning, default and value', async () => {
  expect(await ask(hoverAt, 'parameters:\n\tle|vel: 0')).toEqual([
    'level: int|string|null',
    expect.stringContaining('How strict'),
    'Default: null',
    'Resolves to: 0',
  ]);
  expect(await ask(hoverAt, 'parameters:\n\ttmpDir: %own.de|pth%')).toEqual(['own.depth: int', 'Resolves to: 1']);
  expect(await ask(hoverAt, 'parameters:\n\tlevel: m|ax')).toEqual([]);
});
