import type { Git } from './git.ts';

export const HOW_TO_DEEPEN = 'Run git fetch --unshallow, or set fetch-depth: 0 in a GitHub workflow.';

/** The commit that a revision names. Throws if there is none. */
export async function requireCommit(git: Git, revision: string): Promise<string> {
  const { isShallow } = await git.repository();
  const commit = await git.findCommit(revision);
  if (commit !== null) return commit;
  const unknown = `Git knows no revision ${JSON.stringify(revision)}.`;
  if (await git.findCommit(`origin/${revision}`)) throw new Error(`${unknown} Did you mean origin/${revision}?`);
  throw new Error(isShallow ? `${unknown} This is a shallow clone, which may lack it. ${HOW_TO_DEEPEN}` : unknown);
}

/** Where the work on a branch began. */
export interface Base {
  revision: string;
  /** The merge base of that revision and HEAD. */
  commit: string;
}

const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'develop', 'trunk'];

async function findUsualBase(git: Git): Promise<string> {
  for (const revision of USUAL_BASES) if (await git.findCommit(revision)) return revision;
  throw new Error('There is no branch named main or master, so the base branch must be named.');
}

/** Without a revision it takes the remote's default branch, else main or master. Throws if there is no base. */
export async function findBase(git: Git, named?: string): Promise<Base> {
  const { head, isShallow } = await git.repository();
  const revision = named ?? (await findUsualBase(git));
  const commit = await git.mergeBase(head.id, await requireCommit(git, revision));
  if (commit !== null) return { revision, commit };
  throw new Error(
    isShallow
      ? `This shallow clone ends before the commit where HEAD and ${revision} part. ${HOW_TO_DEEPEN}`
      : `HEAD and ${revision} have no commit in common.`,
  );
}
