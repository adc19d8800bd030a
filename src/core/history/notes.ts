import { fileProblem, type Problem } from '../base/problem.ts';
import { shortHash } from '../git/git.ts';
import { HOW_TO_DEEPEN } from '../git/revisions.ts';
import type { History } from './history.ts';

/** What a history lacks, and why. */
export function problemsOfHistory({ repository, unreadable, failure }: History): Problem[] {
  const shallow = `This is a shallow clone, so older versions may be missing. ${HOW_TO_DEEPEN}`;
  return [
    ...(failure === null ? [] : [fileProblem(null, `The history ends early. ${failure}`)]),
    ...(repository.isShallow ? [fileProblem(null, shallow, 'warning')] : []),
    ...unreadable.map(({ commit, problem }): Problem => {
      const message = `The version of ${shortHash(commit.id)} cannot be read and is left out. ${problem.message}`;
      return { ...problem, message, severity: 'warning' };
    }),
  ];
}
