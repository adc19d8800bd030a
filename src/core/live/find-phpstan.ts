import type { FileTree } from '../files/file-tree.ts';
import { dirname, join } from '../files/paths.ts';
import { readComposer } from '../php/project/composer.ts';

/** Where projects install their tools apart from their own dependencies. */
const TOOL_FOLDERS = ['vendor-bin', 'tools'];

/**
 * Finds the project's own PHPStan: in Composer's `bin-dir`, then under `vendor-bin/` and `tools/`, then in the Composer
 * project that the config lies in. Gives its path from the project's folder, or null.
 */
export async function findPhpstan(tree: FileTree, config: string): Promise<string | null> {
  for await (const folder of foldersToSearch(tree, config)) {
    for (const name of ['phpstan', 'phpstan.phar']) {
      if ((await tree.kind(join(folder, name))) === 'file') return join(folder, name);
    }
  }
  return null;
}

async function* foldersToSearch(tree: FileTree, config: string): AsyncGenerator<string> {
  const binDirOf = async (folder: string): Promise<string> => (await readComposer(tree, folder)).binDir;
  yield binDirOf('');
  for (const tools of TOOL_FOLDERS) {
    const entries = (await tree.list(tools)) ?? [];
    const names = entries.filter(({ kind }) => kind === 'folder').map(({ name }) => name);
    // Other tools, such as Rector, bring a PHPStan of their own that lacks the project's extensions.
    const own = names.filter((name) => /stan/i.test(name)).sort();
    const others = names.filter((name) => !own.includes(name)).sort();
    for (const name of own) yield binDirOf(join(tools, name));
    yield binDirOf(tools);
    yield tools;
    for (const name of others) yield binDirOf(join(tools, name));
  }
  yield binDirOf(dirname(config));
}
