import type { ViewState } from '../../../core/share/view-state.ts';
import { notify } from '../../../ui/notices.ts';
import { type PendingStore, usePendingStore } from '../state/pending.ts';
import { useViewState } from '../state/view.ts';
import { arrange, loadSharedInWorker } from './connection.ts';
import { emptyInputs, ownInputs, useWorkspace } from './store.ts';
import { OPENING } from './turns.ts';

export function ownPending(): PendingStore {
  return useWorkspace.getState().shared?.covered.pending ?? usePendingStore.getState();
}

/** Resolves to whether the data could be opened. `view` overrules the one that the data carries. */
export async function enterShared(
  packed: string,
  { inUrl, view }: { inUrl: boolean; view?: ViewState },
): Promise<boolean> {
  useWorkspace.setState({ busy: { label: 'Opening the shared view', share: null } });
  const loaded = await loadSharedInWorker(packed);
  if ('problem' in loaded) {
    const title = `This ${inUrl ? 'link' : 'shared view'} cannot be opened`;
    notify({ tone: 'danger', topic: OPENING, title, detail: loaded.problem });
    return false;
  }
  const { id, shared } = useWorkspace.getState();
  const covered = shared?.covered ?? { inputs: ownInputs(), pending: ownPending(), view: useViewState.getState() };
  const { title, tabs } = loaded;
  await arrange({ ...emptyInputs(), id, shared: { title, tabs, packed, inUrl, covered } }, {});
  useViewState.setState(view ?? loaded.view);
  return true;
}

/** Uncovers the user's own work. */
export async function returnFromShared(): Promise<void> {
  const covered = useWorkspace.getState().shared?.covered;
  if (!covered) return;
  await arrange(covered.inputs, covered.pending);
  useViewState.setState(covered.view);
}
