import { dirname, isAbsolute, join, normalize, relative } from '../files/paths.ts';
import { type IgnoreEntry, mapPaths, type Syntax } from './entry.ts';

/** The file that an entry stands in, which decides what its paths mean. */
export interface Home {
  path: string;
  syntax: Syntax;
}

/** Whether a written path was meant to start at its file's folder. */
export function isRelative(written: string, entry?: IgnoreEntry): boolean {
  return !entry?.unanchored && !/^(?:\*|%[\w.-]+%)/.test(written) && !isAbsolute(written);
}

/** A written path as seen from the project's folder, and as people read it. */
export function projectPath(written: string, home: Home, entry?: IgnoreEntry): string {
  if (!isRelative(written, entry)) return written;
  const plain = home.syntax === 'neon' && written.startsWith('@@') ? written.slice(1) : written;
  return join(dirname(home.path), plain.replaceAll('%%', '%')) || '.';
}

/** The inverse of `projectPath`. */
export function writtenPath(path: string, home: Home): string {
  if (!isRelative(path)) return path;
  const way = relative(dirname(home.path), normalize(path)).replaceAll('%', '%%') || '.';
  return home.syntax === 'neon' && way.startsWith('@') ? `@${way}` : way;
}

/** The same entry, written for another file. */
export function rehomed(entry: IgnoreEntry, from: Home, to: Home): IgnoreEntry {
  if (entry.unanchored || (from.syntax === to.syntax && dirname(from.path) === dirname(to.path))) return entry;
  return mapPaths(entry, (path) => {
    if (!isRelative(path)) return path;
    const found = projectPath(path, from);
    return writtenPath(isRelative(found) ? found : `./${found}`, to).replace(/^\*/, './*');
  });
}
