import { messageOf } from '../../../core/base/problem.ts';
import { notify } from '../../../ui/notices.ts';
import { usePendingStore } from '../state/pending.ts';
import { useViewState } from '../state/view.ts';
import { ownPending } from '../workspace/shared.ts';
import { type Inputs, isEmpty, LARGE_BYTES, useWorkspace } from '../workspace/store.ts';
import { settleOn } from './claim.ts';
import { prune, writeBlob, writeRecord } from './database.ts';
import { bridgeReload } from './last-write.ts';
import { hasUnsavedEdits, RECORD_VERSION, type WorkspaceRecord } from './record.ts';

/** The URL has the view too, so storing it can wait for a pause. */
const VIEW_DELAY_MS = 800;
/** Copying a large report into storage would compete with drawing its first rows. */
const FIRST_ROWS_MS = 200;

let editsAreStored = true;
let writesUnderWay = 0;
let warned = false;
/** A copy as it began. It gets no record of its own before it differs. */
let copy = { id: '', contents: '' };

function toRecord({ id, files, folder, awaited, chosenRoot }: Inputs): WorkspaceRecord {
  const place = folder ?? awaited.folder;
  const pending = Object.entries(usePendingStore.getState()).flatMap(([name, slice]) => {
    const storable = slice.secret ? slice.lastCleared : slice;
    return storable ? [[name, { value: storable.value, unsaved: storable.unsaved }] as const] : [];
  });
  return {
    version: RECORD_VERSION,
    id,
    savedAt: Date.now(),
    files: [
      ...awaited.files,
      ...files.map(({ name, key, mayHoldSecrets, served = null }) => ({
        name,
        key: mayHoldSecrets ? null : key,
        served,
      })),
    ],
    folder: place && { name: place.name, path: place.path, mark: place.mark ?? null, sample: place.sample ?? false },
    chosenRoot,
    view: useViewState.getState(),
    pending: Object.fromEntries(pending),
  };
}

function isUnchangedCopy({ id, files, folder, chosenRoot, pending }: WorkspaceRecord): boolean {
  if (copy.id === id && copy.contents === '') return false;
  const contents = JSON.stringify([files.map(({ name }) => name), folder?.name, chosenRoot, pending]);
  copy = { id, contents: copy.id !== id || copy.contents === contents ? contents : '' };
  return copy.contents !== '';
}

function warn(title: string, error: unknown): void {
  if (warned) return;
  warned = true;
  const full = error instanceof Error && error.name === 'QuotaExceededError';
  const cause = full ? 'The browser’s storage is full.' : `The browser refused to store it: ${messageOf(error)}`;
  notify({ tone: 'warn', title, detail: `${cause}\nEverything else works as usual.` });
}

/** Resolves to whether it was stored. */
async function attempt(write: Promise<void>, warning: string): Promise<boolean> {
  return write.then(
    () => true,
    (error: unknown) => {
      warn(warning, error);
      return false;
    },
  );
}

async function store(inputsChanged: boolean): Promise<void> {
  const inputs = useWorkspace.getState();
  if (inputs.shared) return;
  const record = toRecord(inputs);
  if (inputs.copyOf !== null && isUnchangedCopy(record)) return settleOn({ id: inputs.copyOf, isOwn: false });
  if (!record.folder && record.files.length === 0 && !hasUnsavedEdits(record)) {
    if (inputsChanged) await prune([record.id]).catch(() => {});
    return;
  }
  settleOn({ id: record.id, isOwn: true });
  const handle = (inputs.folder ?? inputs.awaited.folder)?.handle;
  const needed = [
    attempt(bridgeReload(record, writeRecord(record, handle)), 'This workspace will not survive a reload'),
  ];
  // Every time, since another tab may have dropped them. Reports come last, as the edits can do without them.
  const files = inputs.files.filter(({ mayHoldSecrets }) => !mayHoldSecrets);
  for (const { key, blob, kind } of files.toSorted(
    (a, b) => Number(a.kind === 'report') - Number(b.kind === 'report'),
  )) {
    const mayWait = kind === 'report' && blob.size > LARGE_BYTES;
    const turn = mayWait ? new Promise((resolve) => setTimeout(resolve, FIRST_ROWS_MS)) : null;
    const written = attempt(
      turn?.then(() => writeBlob(key, blob)) ?? writeBlob(key, blob),
      'The open files will not survive a reload',
    );
    if (kind !== 'report') needed.push(written);
  }
  writesUnderWay++;
  editsAreStored = (await Promise.all(needed)).every(Boolean);
  writesUnderWay--;
  if (inputsChanged) await prune().catch(() => {});
}

function wouldLoseEdits(isLeavingPage = false): boolean {
  const isStored = editsAreStored && !(isLeavingPage && writesUnderWay > 0);
  return Object.values(ownPending()).some(({ unsaved, secret }) => unsaved && (secret || !isStored));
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
  addEventListener('beforeunload', (event) => wouldLoseEdits(true) && event.preventDefault());
}
