import type { FileTree } from '../../files/file-tree.ts';
import { join } from '../../files/paths.ts';
import { decodeText } from '../../files/text.ts';
import { type Autoload, type Composer, type NamespaceFolder, readIfPossible } from './composer.ts';

/** Gives the files in which Composer would look for a class, in its order. They need not exist. */
export type Autoloader = (className: string) => string[];

/** For the project's own classes. */
export async function readOwnAutoloader(tree: FileTree, composer: Composer): Promise<Autoloader> {
  const classMap = await readGenerated(tree, composer, 'autoload_classmap.php', 'baseDir');
  return (name) => [...(classMap.get(name) ?? []), ...filesByNamespace(composer.autoload, name)];
}

/** The files that a manifest's PSR-4 and PSR-0 folders would hold a class in. */
export function filesByNamespace({ psr4, psr0 }: Autoload, name: string): string[] {
  const ofPsr0 = psr0.filter(({ prefix }) => name.startsWith(prefix));
  return [...psr4Files(psr4, name), ...ofPsr0.map(({ folder }) => join(folder, `${name}.php`))];
}

/** For the classes of installed packages. */
export async function readPackageAutoloader(tree: FileTree, composer: Composer): Promise<Autoloader> {
  const classMap = await readGenerated(tree, composer, 'autoload_classmap.php', 'vendorDir');
  const prefixes = await readGenerated(tree, composer, 'autoload_psr4.php', 'vendorDir');
  const psr4 = [...prefixes].flatMap(([prefix, folders]) => folders.map((folder) => ({ prefix, folder })));
  return (name) => [...(classMap.get(name) ?? []), ...psr4Files(psr4, name)];
}

function psr4Files(folders: NamespaceFolder[], name: string): string[] {
  return folders
    .filter(({ prefix }) => name.startsWith(prefix))
    .map(({ prefix, folder }) => join(folder, `${name.slice(prefix.length)}.php`));
}

/**
 * Reads a map that Composer generated, with lines such as `'Acme\\' => array($vendorDir . '/acme/src'),`.
 * It keeps the paths that start with `variable`.
 */
async function readGenerated(
  tree: FileTree,
  composer: Composer,
  file: string,
  variable: 'baseDir' | 'vendorDir',
): Promise<Map<string, string[]>> {
  const bytes = await readIfPossible(tree, join(composer.vendorDir, 'composer', file));
  const text = bytes ? decodeText(bytes).text : '';
  const base = variable === 'baseDir' ? composer.folder : composer.vendorDir;
  const entry = /'([^'\n]*)' => ((?:array\()?(?:\$\w+ \. '[^']*'(?:, )?)+)/g;
  const path = new RegExp(`[$]${variable} [.] '/([^']*)'`, 'g');
  const paths = new Map<string, string[]>();
  for (const [, name = '', value = ''] of text.matchAll(entry)) {
    if (!value.includes(variable)) continue;
    const found = Array.from(value.matchAll(path), ([, below = '']) => join(base, below));
    paths.set(name.replaceAll('\\\\', '\\'), found);
  }
  return paths;
}
