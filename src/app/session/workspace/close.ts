import { dismissTopic } from '../../../ui/notices.ts';
import { changeQueue, worker } from '../state/services.ts';
import { emptyInputs, randomId, useWorkspace } from '../state/workspace.ts';
import { staleTopic } from './refresh.ts';
import { mayLeaveWorkspace } from './store-changes.ts';

/** A file with edits stays behind with them among the recent workspaces, and the rest goes on as a new one. */
export function closeFile(name: string): Promise<void> {
  return changeQueue.add(async () => {
    const { files, folder, toReopen } = useWorkspace.getState();
    const rest = files.filter((file) => file.name !== name);
    const isEditable = files.some((file) => file.name === name && file.kind !== 'report');
    const dropEdits =
      isEditable && (await import('./file-edits.ts')).editsTo(name, (folder ?? toReopen.folder) !== null);
    if (dropEdits && !(await mayLeaveWorkspace())) return;
    await worker.arrange({ files: rest, ...(dropEdits && { id: randomId(), copyOf: null }) });
    if (dropEdits) dropEdits();
    dismissTopic(staleTopic(name));
  });
}

export function closeFolder(): Promise<void> {
  return changeQueue.add(async () => {
    const { files, shared } = useWorkspace.getState();
    if (!shared && (await mayLeaveWorkspace())) await worker.arrange({ ...emptyInputs(), files }, {});
  });
}
