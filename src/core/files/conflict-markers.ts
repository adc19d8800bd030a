import type { Problem } from '../base/problem.ts';
import type { Source } from './source.ts';

/** For a file that could not be read: git's conflict markers explain that better than the syntax error they cause. */
export function conflictProblem(source: Source): Problem | null {
  const offset = source.text.search(/^(?:<{7}|={7}|>{7})(?: |$)/m);
  if (offset === -1) return null;
  return source.problemAt(offset, 'This is a git conflict marker: the file has a merge conflict that is not resolved.');
}
