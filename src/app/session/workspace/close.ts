import { dismissTopic } from '../../../ui/notices.ts';
import { mayLeaveWorkspace } from '../storage/keeper.ts';
import { arrange } from './connection.ts';
import { staleTopic } from './refresh.ts';
import { emptyInputs, randomId, useWorkspace } from './store.ts';
import { inTurn } from './turns.ts';

/** A file with edits stays behind with them among the recent workspaces, and the rest goes on as a new one. */
export function closeFile(name: string): Promise<void> {
  return inTurn(async () => {
    const { files, folder, awaited } = useWorkspace.getState();
    const rest = files.filter((file) => file.name !== name);
    const isEditable = files.some((file) => file.name === name && file.kind !== 'report');
    const dropEdits =
      isEditable && (await import('./file-edits.ts')).editsTo(name, (folder ?? awaited.folder) !== null);
    if (dropEdits && !mayLeaveWorkspace()) return;
    await arrange({ files: rest, ...(dropEdits && { id: randomId(), copyOf: null }) });
    if (dropEdits) dropEdits();
    dismissTopic(staleTopic(name));
  });
}

export function closeFolder(): Promise<void> {
  return inTurn(async () => {
    const { files, shared } = useWorkspace.getState();
    if (!shared && mayLeaveWorkspace()) await arrange({ ...emptyInputs(), files }, {});
  });
}
