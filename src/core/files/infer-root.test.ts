import { expect, test } from 'vitest';
import { inferRoot } from './infer-root.ts';
import { memoryTree } from './memory-tree.ts';

const tree = memoryTree({ 'app/Models/User.php': '', 'app/index.php': '', 'index.php': '' });

test.each([
  [['/app/app/Models/User.php', '/app/index.php', '/app/app/index.php'], '/app'],
  [['C:\\work\\shop\\app\\Models\\User.php'], 'C:/work/shop'],
  [['/app/Models/User.php'], '/'],
  [['/srv/other/Thing.php', 'app/index.php'], null],
])('%j lay in %s', async (paths, root) => {
  expect(await inferRoot(tree, paths)).toBe(root);
});
