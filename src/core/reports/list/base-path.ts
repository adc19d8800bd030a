import { isAbsolute } from '../../files/paths.ts';
import { commonFolder } from '../../filter/folders.ts';

type Paths = readonly (string | null)[];

/** A source folder and the namespaces below it are the project's own, even if every error lies in them. */
const SOURCE_FOLDER = /\/(?:src|lib|tests?)(?:\/[A-Z][^/]*)*$|(?<=.)\/app(?:\/[A-Z][^/]*)+$/;

/** The folder to cut from absolute paths: the project's root if any lies in it, else the best guess at it. */
export function baseOf(paths: Paths, root: string | null): string {
  const absolute = paths.filter((path): path is string => path !== null && isAbsolute(path));
  if (root && absolute.some((path) => path.startsWith(`${root}/`))) return root;
  const folder = commonFolder(absolute).slice(0, -1);
  return folder.replace(SOURCE_FOLDER, '') || folder;
}

/**
 * Rewrites one run's paths to another's, where the two ran in different places or their formats shorten paths
 * differently. Of the ways to swap one leading folder for another, it takes that under which most files meet.
 */
export function alignPaths(from: Paths, to: Paths): (path: string) => string {
  const own = from.filter((path) => path !== null);
  const others = to.filter((path) => path !== null);
  const known = new Set(others);
  let best = { cut: '', added: '', met: 0 };
  for (const cut of leadingFolders(own)) {
    for (const added of leadingFolders(others)) {
      const met = own.reduce((sum, path) => sum + Number(known.has(added + path.slice(cut.length))), 0);
      if (met > best.met) best = { cut, added, met };
      if (met === own.length) break;
    }
    if (best.met === own.length || (best.met > 0 && best.cut === best.added)) break;
  }
  return (path) => best.added + path.slice(best.cut.length);
}

/** `''`, `/`, `/app/`, `/app/src/`: the folders that all the paths start with. */
function leadingFolders(paths: readonly string[]): string[] {
  const common = commonFolder(paths);
  return ['', ...[...common.matchAll(/\//g)].map(({ index }) => common.slice(0, index + 1))];
}
