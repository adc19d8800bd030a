import type { FileTree } from '../files/file-tree.ts';
import { isAbsolute, join, normalize, within } from '../files/paths.ts';
import type { Project } from '../files/project.ts';

const SAMPLES = 12;
const DEEPEST = 4;
const MOST_FOLDERS = 400;
const NEVER_SEARCHED = /^(?:vendor|node_modules|\..*)$/;

/** The path inside the folder of a file that a report names, or null if it is not there. Relative paths start at `base`. */
export async function locateSource({ tree, root }: Project, path: string, base = ''): Promise<string | null> {
  const inside = isAbsolute(path) ? within(withUpperDrive(root), withUpperDrive(path)) : within('', join(base, path));
  return inside !== null && (await tree.kind(inside)) === 'file' ? inside : null;
}

function withUpperDrive(path: string): string {
  return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/**
 * The folder that a report's relative paths start at. PHPStan's table cuts off what the analysed paths have in common,
 * often `src`. Null if no folder has any of the files, or if two are as likely.
 */
export async function inferBase(tree: FileTree, reportPaths: readonly string[]): Promise<string | null> {
  const relative = reportPaths.filter((path) => !isAbsolute(path));
  const step = Math.ceil(relative.length / SAMPLES);
  const samples = relative.filter((_, index) => index % step === 0).map(normalize);
  const score = async (folder: string) =>
    (await Promise.all(samples.map((path) => locateSource({ tree, root: '/' }, path, folder)))).filter(Boolean).length;

  let best = { folders: [] as string[], found: 0 };
  let level = [''];
  for (let depth = 0; depth <= DEEPEST && best.found < samples.length; depth++) {
    if (depth > 0)
      level = (await Promise.all(level.map((folder) => foldersIn(tree, folder)))).flat().slice(0, MOST_FOLDERS);
    const scores = await Promise.all(level.map(score));
    const found = Math.max(0, ...scores);
    if (found > best.found) best = { folders: level.filter((_, index) => scores[index] === found), found };
  }
  return best.folders.length === 1 ? best.folders[0]! : null;
}

async function foldersIn(tree: FileTree, folder: string): Promise<string[]> {
  const entries = (await tree.list(folder)) ?? [];
  return entries
    .filter(({ name, kind }) => kind === 'folder' && !NEVER_SEARCHED.test(name))
    .map(({ name }) => join(folder, name));
}
