import { join } from '../../files/paths.ts';
import { foldersBelow } from './folders.ts';
import type { Loader } from './loader.ts';

const MAX_DEPTH = 4;

/** `config/`, `config/a/` and `config/a/b/` for the environment `a/b`, and every environment there is a folder for. */
export async function environmentFolders(loader: Loader): Promise<{ folders: string[]; environments: string[] }> {
  const { tree, configFolder, options } = loader;
  const parts = options.env?.split('/').filter(Boolean) ?? [];
  const folders = [configFolder, ...parts.map((_, index) => join(configFolder, ...parts.slice(0, index + 1)))];
  const environments = await foldersBelow(tree, configFolder, MAX_DEPTH);
  if (parts.length > 0 && (await tree.kind(folders.at(-1)!)) !== 'folder') {
    loader.report(null, `There is no folder ${folders.at(-1)}, and the library does not say so.`, 'warning');
  }
  return { folders, environments };
}
