import { notify } from '../../../ui/notices.ts';
import { usePendingStore } from '../state/pending.ts';
import { storage } from '../state/services.ts';
import { useViewState } from '../state/view.ts';
import { type Inputs, isEmpty, LARGE_BYTES, useWorkspace } from '../state/workspace.ts';
import { hasUnsavedEdits, type WorkspaceRecord } from '../storage/record.ts';
import type { WorkspaceToStore } from '../storage/workspace-storage.ts';
import { ownPending } from './shared.ts';

/** The URL has the view too, so storing it can wait for a pause. */
const VIEW_DELAY_MS = 800;

function pendingWithoutSecrets(): WorkspaceRecord['pending'] {
  const pending: WorkspaceRecord['pending'] = {};
  for (const [name, slice] of Object.entries(usePendingStore.getState())) {
    const storable = slice.secret ? slice.lastWithoutSecret : slice;
    if (storable) pending[name] = { value: storable.value, unsaved: storable.unsaved };
  }
  return pending;
}

/** Picks what storage may hold of the workspace. A file that may hold secrets is stored by its name alone. */
function storablePart({ id, copyOf, files: open, folder, toReopen, chosenRoot }: Inputs): WorkspaceToStore {
  const files = open.filter(({ isFromWatch }) => !isFromWatch);
  const place = folder ?? toReopen.folder;
  const references = files.map(({ name, key, mayHoldSecrets, served = null }) => ({
    name,
    key: mayHoldSecrets ? null : key,
    served,
  }));
  return {
    contents: {
      id,
      files: [...toReopen.files, ...references],
      folder: place && { name: place.name, path: place.path, mark: place.mark ?? null, sample: place.sample ?? false },
      chosenRoot,
      view: useViewState.getState(),
      pending: pendingWithoutSecrets(),
    },
    files: files
      .filter(({ mayHoldSecrets }) => !mayHoldSecrets)
      .map(({ key, blob, kind }) => ({ key, blob, isReport: kind === 'report', isLarge: blob.size > LARGE_BYTES })),
    handle: place?.handle,
    copyOf,
  };
}

/** Whether there are unsaved edits that storage does not hold. */
export function wouldLoseEdits(): boolean {
  return Object.values(ownPending()).some(({ unsaved, secret }) => unsaved && (secret || !storage.areEditsStored));
}

/** Asks first if edits would be lost. Stored ones are not: the workspace stays among the recent ones. */
export async function mayLeaveWorkspace(): Promise<boolean> {
  if (!hasUnsavedEdits({ pending: ownPending() })) return true;
  await storage.waitForEdits();
  if (wouldLoseEdits()) return confirm('Discard your unsaved edits?');
  if (!isEmpty(useWorkspace.getState())) {
    notify({ tone: 'accent', title: 'Your unsaved edits are kept among the recent workspaces' });
  }
  return true;
}

/** Stores the workspace whenever it changes. */
export function storeChanges(): void {
  let isScheduled = false;
  let inputsChanged = false;
  let viewTimer: ReturnType<typeof setTimeout> | undefined;

  function storeNow(): void {
    const inputs = useWorkspace.getState();
    if (!inputs.shared) void storage.store(storablePart(inputs), { inputsChanged });
    isScheduled = false;
    inputsChanged = false;
  }

  // Waits until the current changes are all in, since inputs and edits are replaced together.
  function schedule(): void {
    if (!isScheduled) queueMicrotask(storeNow);
    isScheduled = true;
  }

  useWorkspace.subscribe((now, before) => {
    if (now.revision === before.revision) return;
    inputsChanged = true;
    schedule();
  });
  usePendingStore.subscribe(schedule);
  useViewState.subscribe(() => {
    clearTimeout(viewTimer);
    viewTimer = setTimeout(schedule, VIEW_DELAY_MS);
  });
}
