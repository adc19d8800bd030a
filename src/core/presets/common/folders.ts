import type { FileTree, FolderEntry } from '../../files/file-tree.ts';
import { dirname, join } from '../../files/paths.ts';
import { decodeText } from '../../files/text.ts';
import { readIfPossible } from '../../php/project/composer.ts';

const CONFIG_FOLDERS = ['config', 'app/Config', 'app/config', 'application/config'];

/** The usual config folder that is there, or the top of the tree where that folder itself, or loose files, were opened. */
export async function configFolderOf(tree: FileTree): Promise<string> {
  const moved = await folderNamedByLaravel(tree);
  for (const folder of moved === undefined ? CONFIG_FOLDERS : [moved, ...CONFIG_FOLDERS]) {
    if ((await tree.kind(folder)) !== 'folder') continue;
    // An `app` folder with a composer.json is an application of its own, and the config is that one's.
    const owner = dirname(folder);
    if (owner === '' || (await tree.kind(join(owner, 'composer.json'))) === null) return folder;
  }
  return '';
}

/** The path in a call such as `$app->useConfigPath(dirname(__DIR__) . '/etc')`. */
async function folderNamedByLaravel(tree: FileTree): Promise<string | undefined> {
  const bytes = await readIfPossible(tree, 'bootstrap/app.php');
  const call = /^(?![ \t]*(?:\/\/|#|\*)).*?->useConfigPath\(([^;'"]*)['"]([\w./-]+)['"]\s*\)/m;
  const [, before = '', path] = (bytes && call.exec(decodeText(bytes).text)) ?? [];
  return path && join(/^\s*(?:realpath\()?__DIR__/.test(before) ? 'bootstrap' : '', path.replace(/^\//, ''));
}

/** In byte order and without dot files, as `glob('*')` lists them. The project's dependencies are left out. */
export async function listVisible(tree: FileTree, folder: string): Promise<(FolderEntry & { path: string })[]> {
  return ((await tree.list(folder)) ?? [])
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules' && join(folder, name) !== 'vendor')
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((entry) => ({ ...entry, path: join(folder, entry.name) }));
}

export async function filesIn(tree: FileTree, folder: string): Promise<string[]> {
  return (await listVisible(tree, folder)).filter(({ kind }) => kind === 'file').map(({ path }) => path);
}

/** The folders below `folder`, relative to it, parents first. */
export async function foldersBelow(tree: FileTree, folder: string, depth: number): Promise<string[]> {
  const found: string[] = [];
  for (const { name, kind, path } of depth > 0 ? await listVisible(tree, folder) : []) {
    if (kind === 'folder')
      found.push(name, ...(await foldersBelow(tree, path, depth - 1)).map((each) => join(name, each)));
  }
  return found;
}

/** Deep enough for any config tree, and an end to links that lead in a circle. */
export const MAX_FOLDER_DEPTH = 8;

export async function filesBelow(tree: FileTree, folder: string, depth = MAX_FOLDER_DEPTH): Promise<string[]> {
  const folders = [folder, ...(await foldersBelow(tree, folder, depth)).map((each) => join(folder, each))];
  return (await Promise.all(folders.map((each) => filesIn(tree, each)))).flat();
}

export async function envFilesOf(tree: FileTree): Promise<string[]> {
  return ((await tree.list('')) ?? [])
    .filter(({ name, kind }) => kind === 'file' && /^\.env(?:\.|$)/.test(name) && !/\.(?:php|encrypted)$/.test(name))
    .map(({ name }) => name)
    .toSorted();
}

/** PHP's natural order: runs of digits compare as numbers, and all else by code. */
export function compareNaturally(a: string, b: string): number {
  const [left, right] = [a, b].map((text) => text.replace(/\d+/g, (digits) => digits.padStart(20, '0')));
  return left! < right! ? -1 : left === right ? 0 : 1;
}
