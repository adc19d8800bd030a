import { messageOf } from '../../core/problem.ts';
import { notify } from '../../ui/notices.ts';
import { useViewState } from '../state/view.ts';
import { fetchServed, followServedChanges, type Served, SERVER_TOKEN } from '../workspace/served.ts';
import { inputNames, useWorkspace } from '../workspace/store.ts';
import { lastClaimed } from './claim.ts';
import { listRecords } from './database.ts';
import type { WorkspaceRecord } from './record.ts';
import { restore } from './restore.ts';

function isOf(served: Served, record: WorkspaceRecord): boolean {
  if (served.folder) return record.folder?.path === served.folder.path;
  return served.files.every(({ name }) => record.files.some((file) => file.served && file.id === name));
}

async function askServer(): Promise<Served | null> {
  if (SERVER_TOKEN === null) return null;
  return fetchServed().catch((error: unknown) => {
    notify({ tone: 'danger', title: 'The project could not be loaded', detail: messageOf(error) });
    return null;
  });
}

/** Decides what a page that has just loaded shows. A bare address in a new tab stays empty. */
export async function resume(): Promise<void> {
  const [served, records] = await Promise.all([askServer(), listRecords()]);
  const reloaded = records.find(({ id }) => id === lastClaimed());

  if (served) {
    followServedChanges();
    if (reloaded && isOf(served, reloaded)) return restore(reloaded, served);
    // A new run takes over the project's pending edits, but not the reports of the run before.
    const earlier = records.find((record) => isOf(served, record));
    return restore(
      earlier && { ...earlier, files: earlier.files.filter(({ name }) => /\.(?:neon|php)$/i.test(name)) },
      served,
    );
  }

  const { needs } = useWorkspace.getState();
  const fitting = [reloaded ?? [], records]
    .flat()
    .filter((record) => needs.every((need) => inputNames(record).includes(need)));
  const record = needs.length > 0 || useViewState.getState().tab !== null ? fitting[0] : reloaded;
  if (record) await restore(record);
}
