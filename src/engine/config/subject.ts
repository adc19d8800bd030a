import { cached } from '../../core/base/memo.ts';
import type { ConfigRequest } from '../../core/config-view/request.ts';
import { type ConfigSnapshot, sharedPartFor, snapshotAsSubject } from '../../core/config-view/snapshot.ts';
import { projectSubject, type Subject } from '../../core/config-view/subject.ts';
import { resolversFor } from '../git/config.ts';
import type { Workspace } from '../workspace.ts';

/** A snapshot has passed `checkSnapshot` before it is in the workspace. */
export const subjectOf = cached(async (workspace: Workspace, request: ConfigRequest): Promise<Subject> => {
  const shared = workspace.shared?.config as ConfigSnapshot | undefined;
  if (shared) return snapshotAsSubject(sharedPartFor(shared, request.options)?.config ?? shared);
  const { now, earlier } = await resolversFor(workspace, request);
  return projectSubject(now, request, earlier);
});
