import { messageOf } from '../../../core/base/problem.ts';
import { notify } from '../../../ui/notices.ts';
import { storage } from '../state/services.ts';
import { useViewState } from '../state/view.ts';
import { inputNames, isEmpty, useWorkspace } from '../state/workspace.ts';
import type { WorkspaceRecord } from '../storage/record.ts';
import { isServedWorkspace, restore } from './restore.ts';
import { fetchServed, type Served } from './served.ts';

/** Brings back the user's workspace, the first time that no shared view is in the way. */
export async function resumeOnce(): Promise<void> {
  const workspace = useWorkspace.getState();
  if (workspace.hasResumed || workspace.shared) return;
  useWorkspace.setState({ hasResumed: true });
  if (!isEmpty(workspace)) return;
  const [served, records] = await Promise.all([askServer(), storage.database.listRecords()]);
  await (served ? resumeServed(served, records) : resumeStored(records));
}

function askServer(): Promise<Served | null> {
  return fetchServed().catch((error: unknown) => {
    notify({ tone: 'danger', title: 'The project could not be loaded', detail: messageOf(error) });
    return null;
  });
}

function resumeServed(served: Served, records: readonly WorkspaceRecord[]): Promise<void> {
  const last = storage.ownership.lastShown();
  const shown = records.find(({ id }) => id === last?.id);
  if (shown && shown.id === storage.ownership.ownedBeforeReload())
    return restore(shown.id, { served: isServedWorkspace(served, shown) ? served : null });
  // A new run takes over the project's pending edits, but not the reports of the run before.
  // Standard input alone does not tell which project it is of.
  const located = { ...served, files: served.files.filter((file) => file.served !== '-') };
  const earlier = [shown ?? [], records].flat().find((record) => isServedWorkspace(located, record));
  return restore(earlier?.id, { served, keeps: ({ name }) => /\.(?:neon|php)(?:\.dist)?$/i.test(name) });
}

/** A bare address in a new tab stays empty, and so does a tab that had closed everything. */
async function resumeStored(records: readonly WorkspaceRecord[]): Promise<void> {
  const { needs } = useWorkspace.getState();
  const last = storage.ownership.lastShown();
  const mayGuess = needs.length > 0 || (last === null && useViewState.getState().tab !== null);
  const record = [...records.filter(({ id }) => id === last?.id), ...(mayGuess ? records : [])].find((each) =>
    needs.every((need) => inputNames(each).includes(need)),
  );
  if (record) await restore(record.id);
}
