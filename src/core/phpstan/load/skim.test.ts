import { expect, test } from 'vitest';
import { childrenOf, nodeAt } from '../../config/nodes.ts';
import { memoryTree } from '../../files/memory-tree.ts';
import { resolveConfig } from '../../presets/resolve.ts';

const entry = (at, fields) => {
  const all = { message: `'#^Error ${at}$#'`, count: 1, path: `src/${at >> 4}.php`, ...fields };
  const written = Object.entries(all).filter(([, value]) => value !== undefined);
  return `\t\t- {${written.map((field) => field.join(': ')).join(', ')}}\n`;
};

/** Resolves a project whose 150th baseline entry has these fields, whole and skimmed. */
function resolveBoth(fields, files = {}) {
  const entries = Array.from({ length: 160 }, (_, at) => entry(at, at === 150 ? fields : {}));
  const tree = memoryTree({
    'phpstan.neon': 'includes: [baseline.neon]\nparameters: {level: 5, ignoreErrors: [{identifier: own.rule}]}',
    'baseline.neon': `parameters:\n\tignoreErrors:\n${entries.join('')}`,
    ...Object.fromEntries(Array.from({ length: 9 }, (_, at) => [`src/${at}.php`, ''])),
    ...files,
  });
  const resolve = (skimmedBaselines) => resolveConfig({ tree, root: '/app' }, { preset: 'phpstan', skimmedBaselines });
  return Promise.all([resolve(undefined), resolve('all')]);
}

const ALL_THERE = { 'src/9.php': '' };

test('a sound baseline keeps its length, though fewer of its entries are worked through', async () => {
  const lists = (await resolveBoth({}, ALL_THERE)).map(({ root }) =>
    childrenOf(nodeAt(root, 'ignoreErrors')).map(({ value }) => value),
  );
  expect(lists.map((list) => [list.length, new Set(list).size])).toEqual([
    [161, 161],
    [161, 104],
  ]);
});

test.each([
  [{ count: 'many' }, ALL_THERE],
  [{ message: "'#%unknown%#'" }, ALL_THERE],
  [{ message: "'@service'" }, ALL_THERE],
  [{ message: "'#(#'", count: undefined }, ALL_THERE],
  [{ path: 'gone.php' }, ALL_THERE],
  [{ colour: 'red' }, ALL_THERE],
  [{}, {}],
])('the problems are the same with %j and the files %j', async (fields, files) => {
  const [whole, skimmed] = await resolveBoth(fields, files);
  expect(whole.problems.map(({ file }) => file)).toContain('baseline.neon');
  expect(skimmed.problems).toEqual(whole.problems);
});
