import type { Workspace } from '../../engine/workspace.ts';
import { withGit } from './local-git.ts';

/** Does some work on a workspace that also has the git of its folder. */
export function withGitIn<T>(
  workspace: Workspace,
  folder: string,
  work: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  return withGit(folder, (git) => work({ ...workspace, git }));
}
