import type { ViewState } from '../../../core/share/view-state.ts';
import { notify } from '../../../ui/notices.ts';
import { OPENING_TOPIC } from '../state/change-queue.ts';
import { type PendingStore, usePendingStore } from '../state/pending.ts';
import { worker } from '../state/services.ts';
import { useViewState } from '../state/view.ts';
import { emptyInputs, ownInputs, useWorkspace } from '../state/workspace.ts';

export function ownPending(): PendingStore {
  return useWorkspace.getState().shared?.covered.pending ?? usePendingStore.getState();
}

/** Resolves to whether the data could be opened. `view` overrules the one that the data carries. */
export async function enterShared(
  packed: string,
  { inUrl, view }: { inUrl: boolean; view?: ViewState },
): Promise<boolean> {
  useWorkspace.setState({ busy: { label: 'Opening the shared view', share: null } });
  const loaded = await worker.loadShared(packed);
  if ('problem' in loaded) {
    const title = `This ${inUrl ? 'link' : 'shared view'} cannot be opened`;
    notify({ tone: 'danger', topic: OPENING_TOPIC, title, detail: loaded.problem });
    return false;
  }
  const { id, shared } = useWorkspace.getState();
  const covered = shared?.covered ?? { inputs: ownInputs(), pending: ownPending(), view: useViewState.getState() };
  const { view: ownView, ...facts } = loaded;
  await worker.arrange({ ...emptyInputs(), id, shared: { ...facts, packed, inUrl, covered } }, {});
  useViewState.setState(view ?? ownView);
  return true;
}

/** Uncovers the user's own work. */
export async function returnFromShared(): Promise<void> {
  const covered = useWorkspace.getState().shared?.covered;
  if (!covered) return;
  await worker.arrange(covered.inputs, covered.pending);
  useViewState.setState(covered.view);
}
