import type { Problem } from '../base/problem.ts';
import type { Source } from './source.ts';

/** What git holds of a file that it could not merge. */
export interface Stages {
  /** Null if both sides added the file. */
  base: Uint8Array | null;
  ours: Uint8Array;
  theirs: Uint8Array;
  /** The file as git wrote it, with markers. Null where git kept no record of that. */
  marked: Uint8Array | null;
}

/** For a file that could not be read: git's conflict markers explain that better than the syntax error they cause. */
export function conflictProblem(source: Source): Problem | null {
  const offset = source.text.search(/^(?:<{7}|={7}|>{7})(?: |$)/m);
  if (offset === -1) return null;
  return source.problemAt(offset, 'This is a git conflict marker: the file has a merge conflict that is not resolved.');
}
