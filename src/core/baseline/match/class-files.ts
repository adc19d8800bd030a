import { dirname, normalize, relative, resolve, within } from '../../files/paths.ts';
import { commonFolder } from '../../filter/folders.ts';
import { classIndexOf } from '../../php/project/class-index.ts';
import type { Place } from '../read/read.ts';

const ANONYMOUS = /@anonymous\/(.+?):\d+(?::\d+)?$/;

/** The absolute file of each of the project's classes that can be found. */
export async function findClassFiles(classes: readonly string[], { root, tree }: Place): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  if (!tree) return files;
  for (const name of classes) {
    const found = await classIndexOf(tree).findOwn(name);
    if (found) files.set(name, resolve(root, found.file));
  }
  return files;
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
