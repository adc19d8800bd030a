import type { ViewState } from '../../core/share/view-state.ts';
import { notify } from '../../ui/notices.ts';
import { type PendingStore, usePendingStore } from '../state/pending.ts';
import { useViewState } from '../state/view.ts';
import { arrange, loadSharedInWorker } from './connection.ts';
import { emptyInputs, type Inputs, type OpenFile, useWorkspace } from './store.ts';
import { loadFiles } from './turns.ts';

/** The user's own work, which a shared view covers but never replaces. */
let setAside: { inputs: Inputs; pending: PendingStore; view: ViewState } | null = null;

export function ownInputs(): Inputs {
  return setAside?.inputs ?? useWorkspace.getState();
}

export function ownPending(): PendingStore {
  return setAside?.pending ?? usePendingStore.getState();
}

/** Resolves to whether the data could be opened. `view` overrules the one that the data carries. */
export async function enterShared(
  packed: string,
  { inUrl, view }: { inUrl: boolean; view?: ViewState },
): Promise<boolean> {
  useWorkspace.setState({ busy: { label: 'Opening the shared view', share: null } });
  const loaded = await loadSharedInWorker(packed);
  if ('problem' in loaded) {
    notify({
      tone: 'danger',
      title: `This ${inUrl ? 'link' : 'shared view'} cannot be opened`,
      detail: loaded.problem,
    });
    return false;
  }
  const { id, files, folder, chosenRoot, awaited } = ownInputs();
  const inputs = { id, files, folder, chosenRoot, awaited, shared: null };
  const own = setAside ?? { inputs, pending: ownPending(), view: useViewState.getState() };
  await arrange({ ...emptyInputs(), id, shared: { title: loaded.title, tabs: loaded.tabs, packed, inUrl } }, {});
  setAside = own;
  useViewState.setState(view ?? loaded.view);
  return true;
}

/** Uncovers the user's own work. `justLoaded` are files that the worker must keep although they are not open yet. */
export async function returnFromShared(justLoaded: readonly OpenFile[] = []): Promise<void> {
  if (!setAside) return;
  const { inputs, pending, view } = setAside;
  const files = await loadFiles(inputs.files.filter(({ id }) => !justLoaded.some((file) => file.id === id)));
  await arrange({ ...inputs, files: [...files, ...justLoaded] }, pending);
  setAside = null;
  useViewState.setState(view);
}
