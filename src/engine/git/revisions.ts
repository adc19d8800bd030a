import { cached } from '../../core/base/memo.ts';
import type { ConfigRequest } from '../../core/config-view/request.ts';
import { resolveRequest } from '../../core/config-view/resolved.ts';
import type { Project } from '../../core/files/project.ts';
import { earlierTree } from '../../core/git/earlier-tree.ts';
import { type ChangedFile, commitTree, type Git, HOW_TO_GET_GIT } from '../../core/git/git.ts';
import { findBase, requireCommit } from '../../core/git/revisions.ts';
import type { ConfigSides } from '../../core/review/config-changes.ts';
import { resolved, savedProject } from '../config/resolved.ts';
import type { Workspace } from '../workspace.ts';

/** Throws if the workspace has none. */
export function gitOf({ git, shared }: Workspace): Git {
  if (!git || shared) throw new Error(HOW_TO_GET_GIT);
  return git;
}

export const changedSince = cached((workspace: Workspace, commit: string) => gitOf(workspace).changedSince(commit));

/** The base of the branch, and the files that differ from it. `named` is `''` for the usual base. */
export const branchOf = cached(async (workspace: Workspace, named: string) => {
  const base = await findBase(gitOf(workspace), named || undefined);
  return { base, files: await changedSince(workspace, base.commit) };
});

export async function changedPaths(workspace: Workspace, base: string): Promise<ReadonlySet<string>> {
  return new Set((await branchOf(workspace, base)).files.map(({ path }) => path));
}

/** The project at a commit. Files with one of the `absent` statuses came after it; other untracked ones are as now. */
export async function projectAt(
  workspace: Workspace,
  commit: string,
  absent: readonly ChangedFile['status'][],
): Promise<Project> {
  const now = savedProject(workspace);
  const newFiles = (await changedSince(workspace, commit)).filter(({ status }) => absent.includes(status));
  const paths = newFiles.map(({ path }) => path);
  return { ...now, tree: earlierTree(commitTree(gitOf(workspace), commit), now.tree, paths) };
}

const resolvedIn = cached((project: Project, request: ConfigRequest) => resolveRequest(project, request), 12);

/** The config now and at a commit, which is called `revision` in messages. */
export const configSides = cached(
  async (workspace: Workspace, { commit, revision }: { commit: string; revision: string }): Promise<ConfigSides> => {
    const earlier = await projectAt(workspace, commit, ['added']);
    const tracked = (await changedSince(workspace, commit)).filter(({ status }) => status !== 'untracked');
    return {
      revision,
      earlier: (request) => resolvedIn(earlier, request),
      now: (request) => resolved(workspace, request),
      changedFiles: new Set(tracked.map(({ path }) => path)),
    };
  },
  1,
);

/** The same for any revision. Throws if git does not know it. */
export const configSidesSince = cached(async (workspace: Workspace, revision: string) => {
  const commit = await requireCommit(gitOf(workspace), revision);
  return { ...(await configSides(workspace, { commit, revision })), commit };
}, 1);
