import { normalize } from '../files/paths.ts';
import { compileFnmatch, hasWildcard } from '../php/fnmatch.ts';

/**
 * PHPStan's test of an absolute, tidy file path against a member of `path`, `paths` or `excludePaths`: fnmatch if it
 * has a wildcard, else that file or anything below that folder.
 */
export function compilePathPattern(pattern: string): (file: string) => boolean {
  const tidy = normalize(pattern);
  if (hasWildcard(tidy)) return compileFnmatch(tidy);
  const folder = tidy.endsWith('/') ? tidy : `${tidy}/`;
  return (file) => file === tidy || file.startsWith(folder);
}
