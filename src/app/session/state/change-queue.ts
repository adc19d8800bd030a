import { messageOf } from '../../../core/base/problem.ts';
import { notify } from '../../../ui/notices.ts';
import { WorkerStopped } from './worker-client.ts';
import { useWorkspace } from './workspace.ts';

/** The topic of notices about what could not be opened. The next try takes them back. */
export const OPENING_TOPIC = 'opening';

/** Runs changes to the workspace one at a time, so that a slow one cannot land on top of a later one. */
export class ChangeQueue {
  #last: Promise<void> = Promise.resolve();

  /** Runs a change after all those before it. A failure is shown, never thrown. */
  add(change: () => Promise<void>): Promise<void> {
    this.#last = this.#last
      .then(change)
      .catch(reportFailure)
      .finally(() => useWorkspace.setState({ busy: null }));
    return this.#last;
  }
}

function reportFailure(error: unknown): void {
  if (error instanceof WorkerStopped) return;
  notify({ tone: 'danger', topic: OPENING_TOPIC, title: 'That could not be opened', detail: messageOf(error) });
}
