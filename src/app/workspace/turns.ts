import { formatProblem, messageOf } from '../../core/problem.ts';
import { notify } from '../../ui/notices.ts';
import { loadInWorker, WorkerStopped } from './connection.ts';
import { type OpenFile, useWorkspace } from './store.ts';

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

/** Has the worker read files, with progress shown. One that it refuses is reported and left out. */
export async function loadFiles(files: readonly Omit<OpenFile, 'kind'>[]): Promise<OpenFile[]> {
  const loaded: OpenFile[] = [];
  for (const file of files) {
    const label = `Reading ${file.name}`;
    useWorkspace.setState({ busy: { label, share: null } });
    const result = await loadInWorker(file, (share) =>
      useWorkspace.setState(({ busy }) => ({ busy: busy && { label, share } })),
    );
    if ('kind' in result) {
      loaded.push({ ...file, ...result });
    } else {
      const { problem } = result;
      notify({
        tone: 'danger',
        title: `Could not load “${file.name}”`,
        detail: problem.line === null ? problem.message : formatProblem(problem),
      });
    }
  }
  return loaded;
}
