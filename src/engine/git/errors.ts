import { cached } from '../../core/base/memo.ts';
import { messageOf } from '../../core/base/problem.ts';
import { cannotBeTold } from '../../core/filter/git-states.ts';
import type { ErrorList } from '../../core/reports/list/error-list.ts';
import type { Workspace } from '../workspace.ts';
import { changedPaths } from './revisions.ts';

/** The list, knowing which of its files differ from the base. */
export const withChangedFiles = cached(
  async (list: ErrorList, { workspace, base }: { workspace: Workspace; base: string }): Promise<ErrorList> => ({
    ...list,
    changed: await changedPaths(workspace, base).catch((error: unknown) => cannotBeTold(messageOf(error))),
  }),
  1,
  ({ base }) => base,
);
