import type { Git } from '../../../core/git/git.ts';
import { servedGit } from '../../../worker/served-git.ts';
import { refresh } from './refresh.ts';

async function describeState(git: Git): Promise<string> {
  const { head } = await git.repository();
  return JSON.stringify([head.id, await git.changedSince(head.id)]);
}

/**
 * A commit, or an edit of a file that the page never read, changes nothing that the server watches. So git is asked
 * whenever the user comes back to the page.
 */
export function followGit(url: string): void {
  const look = (): Promise<string> => describeState(servedGit(url)).catch(() => '');
  let last: Promise<string> | undefined;
  addEventListener('blur', () => void (last ??= look()));
  addEventListener('focus', () => {
    const before = last;
    last = undefined;
    if (before) void Promise.all([before, look()]).then(([left, found]) => (left === found ? undefined : refresh()));
  });
}
