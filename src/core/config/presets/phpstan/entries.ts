import type { FileTree } from '../../../files/file-tree.ts';
import { join } from '../../../files/paths.ts';

/** PHPStan reads the first of these that exists, and only that one. */
export const ENTRY_NAMES = [
  '.phpstan.neon',
  'phpstan.neon',
  '.phpstan.neon.dist',
  'phpstan.neon.dist',
  '.phpstan.dist.neon',
  'phpstan.dist.neon',
];

export async function discoverEntry(tree: FileTree, folder = ''): Promise<string | null> {
  for (const name of ENTRY_NAMES) {
    if ((await tree.kind(join(folder, name))) === 'file') return join(folder, name);
  }
  return null;
}
