import { formatProblem, messageOf } from '../../core/problem.ts';
import type { Tab } from '../../core/share/view-state.ts';
import { notify } from '../../ui/notices.ts';
import { hasUnsavedWork, usePendingStore } from '../state/pending.ts';
import { useViewState } from '../state/view.ts';
import { arrange, loadInWorker, WorkerStopped } from './connection.ts';
import { isEmpty, type OpenFile, type OpenFolder, useWorkspace } from './store.ts';

export type IncomingFile = Omit<OpenFile, 'id' | 'kind'>;

export interface Incoming {
  files?: readonly IncomingFile[];
  folder?: OpenFolder;
}

const TAB_OF_KIND = { report: 'errors', baseline: 'baseline', config: 'config' } as const;

let queue: Promise<void> = Promise.resolve();

/** Changes to the workspace run one at a time, and a failure is shown rather than thrown. */
export function inTurn(change: () => Promise<void>): Promise<void> {
  queue = queue
    .then(change)
    .catch((error: unknown) => {
      if (!(error instanceof WorkerStopped))
        notify({ tone: 'danger', title: 'That could not be opened', detail: messageOf(error) });
    })
    .finally(() => useWorkspace.setState({ busy: null }));
  return queue;
}

async function load(file: IncomingFile): Promise<OpenFile | null> {
  const id = crypto.getRandomValues(new Uint32Array(1))[0]!.toString(36);
  const label = `Reading ${file.name}`;
  useWorkspace.setState({ busy: { label, share: null } });
  const loaded = await loadInWorker({ ...file, id }, (share) =>
    useWorkspace.setState(({ busy }) => ({ busy: busy && { label, share } })),
  );
  if ('kind' in loaded) return { ...file, ...loaded, id };
  notify({ tone: 'danger', title: `${file.name} was not loaded`, detail: formatProblem(loaded.problem) });
  return null;
}

export function open({ files = [], folder }: Incoming): Promise<void> {
  return inTurn(async () => {
    const added: OpenFile[] = [];
    for (const file of files) added.push(...[await load(file)].filter((loaded) => loaded !== null));
    if (added.length === 0 && !folder) return;
    const before = useWorkspace.getState();
    if (folder && before.folder) {
      if (hasUnsavedWork() && !confirm('Discard your unsaved edits?')) return;
      usePendingStore.setState({}, true);
    }
    const kept = before.files.filter((old) => old.kind === 'report' || !added.some(({ name }) => name === old.name));
    await arrange({ files: [...kept, ...added], folder: folder ?? before.folder });
    const tab: Tab = added.some(({ kind }) => kind === 'report')
      ? 'errors'
      : folder
        ? 'config'
        : TAB_OF_KIND[added[0]!.kind];
    // A link's tab holds until its data has arrived.
    if (!isEmpty(before) || useViewState.getState().tab === null) useViewState.setState({ tab });
  });
}

export function closeFile(id: string): Promise<void> {
  return inTurn(() => arrange({ files: useWorkspace.getState().files.filter((file) => file.id !== id) }));
}

/** Corrects where the folder lay when PHP ran; null goes back to inferring it. */
export function chooseRoot(chosenRoot: string | null): Promise<void> {
  return inTurn(() => arrange({ chosenRoot }));
}

/** Reads the folder and the files again, after they changed on disk. */
export function refresh(): Promise<void> {
  return inTurn(async () => {
    const files: OpenFile[] = [];
    for (const file of useWorkspace.getState().files) {
      const fresh = file.disk && file.kind !== 'report' ? { ...file, blob: await file.disk.read() } : file;
      files.push(fresh === file || 'kind' in (await loadInWorker(fresh)) ? fresh : file);
    }
    await arrange({ files });
  });
}
