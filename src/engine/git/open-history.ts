import { cached } from '../../core/base/memo.ts';
import { choosePhpVersion, type ConfigChoice } from '../../core/baseline/read/project.ts';
import type { Git, Repository } from '../../core/git/git.ts';
import { History, type HistoryOptions } from '../../core/history/history.ts';
import { savedProject } from '../config/resolved.ts';
import type { Workspace } from '../workspace.ts';
import { gitOf } from './revisions.ts';

export interface HistoryParams {
  config?: ConfigChoice;
  /** One baseline to follow, in place of the project's. */
  file?: string;
}

/** Kept with git and not with the workspace, so that it outlasts a change of the working tree. */
const historyOf = cached(
  (git: Git, { repository, options }: { repository: Repository; options: HistoryOptions }) =>
    new History(git, repository, options),
  1,
);

/** The history as far as it has been read. Throws if there is no repository. */
export const openHistory = cached(async (workspace: Workspace, { config = {}, file }: HistoryParams) => {
  const git = gitOf(workspace);
  const project = savedProject(workspace);
  const repository = await git.repository();
  const subject = { folder: '', file: file ?? null, entry: config.entry };
  const phpVersion = (await choosePhpVersion(project, config))?.id;
  return historyOf(git, { repository, options: { subject, root: project.root, phpVersion } });
}, 1);
