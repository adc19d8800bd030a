import { formatProblem, messageOf, type Problem } from '../../../core/base/problem.ts';
import type { Refusal } from '../../../engine/load-file.ts';
import { type Notice, notify } from '../../../ui/notices.ts';
import { loadInWorker, WorkerStopped } from './connection.ts';
import { type IncomingFile, type OpenFile, randomId, useWorkspace } from './store.ts';

/** The topic of notices about what could not be opened. The next try takes them back. */
export const OPENING = 'opening';

let queue: Promise<void> = Promise.resolve();

/** Changes to the workspace run one at a time, and a failure is shown rather than thrown. */
export function inTurn(change: () => Promise<void>): Promise<void> {
  queue = queue
    .then(change)
    .catch((error: unknown) => {
      if (!(error instanceof WorkerStopped))
        notify({ tone: 'danger', topic: OPENING, title: 'That could not be opened', detail: messageOf(error) });
    })
    .finally(() => useWorkspace.setState({ busy: null }));
  return queue;
}

type Read = { file: OpenFile; uselessAlone: Problem | null } | Refusal;

/** Has the worker read a file, with progress shown. Only a stored one comes with its key. */
export async function readFile(incoming: IncomingFile, key = randomId()): Promise<Read> {
  const label = `Reading ${incoming.name}`;
  useWorkspace.setState({ busy: { label, share: null } });
  const result = await loadInWorker({ ...incoming, key }, (share) =>
    useWorkspace.setState(({ busy }) => ({ busy: busy && { label, share } })),
  );
  if ('problem' in result) return result;
  const { uselessAlone, ...found } = result;
  return { file: { ...incoming, ...found, key }, uselessAlone };
}

export function reportRefusal(name: string, problem: Problem, action?: Notice['action']): void {
  const detail = problem.line === null ? problem.message : formatProblem(problem);
  notify({ tone: 'danger', topic: OPENING, title: `Could not load “${name}”`, detail, action });
}
