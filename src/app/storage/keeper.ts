import { messageOf } from '../../core/problem.ts';
import { notify } from '../../ui/notices.ts';
import { usePendingStore } from '../state/pending.ts';
import { useViewState } from '../state/view.ts';
import { ownPending } from '../workspace/shared.ts';
import { type Inputs, isEmpty, type OpenFile, randomId, useWorkspace } from '../workspace/store.ts';
import { claim } from './claim.ts';
import { prune, writeBlob, writeRecord } from './database.ts';
import { hasUnsavedEdits, RECORD_VERSION, type WorkspaceRecord } from './record.ts';

/** The URL has the view too, so storing it can wait for a pause. */
const VIEW_DELAY_MS = 800;

/** A file's key in storage. Workspaces that were forked from one another share their files. */
export const blobKeys = new WeakMap<Blob, string>();

let editsAreStored = true;
let warned = false;

function blobKeyOf({ mayHoldSecrets, blob }: OpenFile): string | null {
  if (mayHoldSecrets) return null;
  if (!blobKeys.has(blob)) blobKeys.set(blob, randomId());
  return blobKeys.get(blob)!;
}

function toRecord({ id, files, folder, awaited, chosenRoot }: Inputs): WorkspaceRecord {
  const place = folder ?? awaited.folder;
  const pending = Object.entries(usePendingStore.getState()).filter(([, slice]) => !slice.secret);
  return {
    version: RECORD_VERSION,
    id,
    savedAt: Date.now(),
    files: [
      ...awaited.files.map((name) => ({ id: name, name, blob: null, served: false })),
      ...files.map((file) => ({
        id: file.id,
        name: file.name,
        blob: blobKeyOf(file),
        served: file.served !== undefined,
      })),
    ],
    folder: place && { name: place.name, path: place.path, sample: place.sample ?? false },
    chosenRoot,
    view: useViewState.getState(),
    pending: Object.fromEntries(pending.map(([name, { value, unsaved }]) => [name, { value, unsaved }])),
  };
}

function warn(title: string, error: unknown): void {
  if (warned) return;
  warned = true;
  const full = error instanceof Error && error.name === 'QuotaExceededError';
  const cause = full ? 'The browser’s storage is full.' : `The browser refused to store it: ${messageOf(error)}`;
  notify({ tone: 'warn', title, detail: `${cause}\nEverything else works as usual.` });
}

async function store(inputsChanged: boolean): Promise<void> {
  const inputs = useWorkspace.getState();
  if (inputs.shared) return;
  const record = toRecord(inputs);
  if (!record.folder && record.files.length === 0 && !hasUnsavedEdits(record)) {
    if (inputsChanged) await prune([record.id]).catch(() => {});
    return;
  }
  try {
    void claim(record.id);
    await writeRecord(record, (inputs.folder ?? inputs.awaited.folder)?.handle);
    editsAreStored = true;
  } catch (error) {
    editsAreStored = false;
    return warn('This workspace will not survive a reload', error);
  }
  if (inputsChanged) void storeFiles(inputs.files);
}

async function storeFiles(files: readonly OpenFile[]): Promise<void> {
  try {
    for (const file of files) {
      const key = blobKeyOf(file);
      if (key !== null) await writeBlob(key, file.blob);
    }
    await prune();
  } catch (error) {
    warn('The open files will not survive a reload', error);
  }
}

function wouldLoseEdits(): boolean {
  return Object.values(ownPending()).some(({ unsaved, secret }) => unsaved && (secret || !editsAreStored));
}

/** Asks first if edits would be lost. Stored ones are not: the workspace stays among the recent ones. */
export function mayLeaveWorkspace(): boolean {
  if (wouldLoseEdits()) return confirm('Discard your unsaved edits?');
  if (hasUnsavedEdits({ pending: ownPending() }) && !isEmpty(useWorkspace.getState())) {
    notify({ tone: 'accent', title: 'Your unsaved edits are kept among the recent workspaces' });
  }
  return true;
}

/** Stores the workspace whenever it changes. */
export function keepWorkspace(): void {
  let due: { inputsChanged: boolean } | null = null;
  let viewTimer: ReturnType<typeof setTimeout> | undefined;
  // Once the current changes are all in, since inputs and edits are replaced together.
  const soon = (inputsChanged: boolean): void => {
    if (!due) {
      queueMicrotask(() => {
        void store(due!.inputsChanged);
        due = null;
      });
    }
    due = { inputsChanged: inputsChanged || (due?.inputsChanged ?? false) };
  };
  useWorkspace.subscribe((now, before) => now.revision !== before.revision && soon(true));
  usePendingStore.subscribe(() => soon(false));
  useViewState.subscribe(() => {
    clearTimeout(viewTimer);
    viewTimer = setTimeout(() => soon(false), VIEW_DELAY_MS);
  });
  addEventListener('beforeunload', (event) => wouldLoseEdits() && event.preventDefault());
}
