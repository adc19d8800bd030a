import { walkFiles } from '../../files/file-tree.ts';
import { dirname, extension, normalize, relative, resolve, within } from '../../files/paths.ts';
import { commonFolder } from '../../filter/folders.ts';
import { readAutoloading, textAt } from '../../php/project/autoloading.ts';
import type { Place } from '../read/read.ts';

const ANONYMOUS = /@anonymous\/(.+?):\d+(?::\d+)?$/;

// Comments and strings are taken too, so that nothing inside them passes for a declaration.
const TOKEN =
  /\/\*[^]*?\*\/|(?:\/\/|#(?!\[)).*|'[^'\\]*(?:\\[^][^'\\]*)*'|"[^"\\]*(?:\\[^][^"\\]*)*"|<<<\s*['"]?(\w+)[^]*?\n\s*\1\b|\bnamespace\s*([\w\\\x80-\uffff]*)\s*[;{]|(?<![$:>\w])(?:class|enum)\s+(?!extends\b|implements\b)([\w\x80-\uffff]+)/gi;

function declaredIn(code: string): string[] {
  const names: string[] = [];
  let namespace = '';
  for (const [, , opened, name] of code.matchAll(TOKEN)) {
    if (opened !== undefined) namespace = opened && `${opened}\\`;
    if (name !== undefined) names.push(namespace + name);
  }
  return names;
}

/** The absolute file of each class that can be found: through composer's autoloading, else in the folder's sources. */
export async function findClassFiles(classes: readonly string[], { root, tree }: Place): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  const missing = (): string[] => classes.filter((name) => !found.has(name) && !/[@ ]/.test(name));
  if (!tree || missing().length === 0) return found;

  const guess = await readAutoloading(tree);
  for (const name of missing()) {
    for (const path of guess(name))
      if (!found.has(name) && declaredIn(await textAt(tree, path)).includes(name)) found.set(name, resolve(root, path));
  }
  if (missing().length === 0) return found;

  const declaring = new Map(missing().map((name) => [name, [] as string[]]));
  for await (const path of walkFiles(tree)) {
    if (!SOURCE_EXTENSIONS.has(extension(path))) continue;
    for (const name of new Set(declaredIn(await textAt(tree, path)))) declaring.get(name)?.push(path);
  }
  // Of two files that declare a class, either may be the one that was analysed.
  for (const [name, paths] of declaring) if (paths.length === 1) found.set(name, resolve(root, paths[0]!));
  return found;
}

/**
 * The file of an anonymous class. Its name has the path, but from the folder that all analysed paths share, which is
 * one of those above the `reported` files. Null unless just one of them has such a file.
 */
export async function findAnonymousClass(
  name: string,
  reported: readonly string[],
  { root, tree }: Place,
): Promise<string | null> {
  const path = ANONYMOUS.exec(name)?.[1];
  if (path === undefined) return null;
  const candidates = new Set([resolve(root, path)]);
  for (let folder = normalize(commonFolder(reported)); within(root, folder); folder = dirname(folder))
    candidates.add(resolve(folder, path));
  const existing: string[] = [];
  for (const file of candidates)
    if (reported.includes(file) || (await tree?.kind(relative(root, file))) === 'file') existing.push(file);
  return existing.length === 1 ? existing[0]! : null;
}

const SOURCE_EXTENSIONS = new Set(['php', 'inc', 'module', 'phtml']);
