import { proxy, type Remote, wrap } from 'comlink';
import type { AnswerOf, ParamsOf, QueryName } from '../../../engine/features.ts';
import type { FileToLoad } from '../../../engine/load-file.ts';
import { notify } from '../../../ui/notices.ts';
import type { WorkerApi } from '../../../worker/main.ts';
import { type PendingStore, usePendingStore } from '../state/pending.ts';
import { readBlob } from '../storage/database.ts';
import { createWorker } from './create-worker.ts';
import { type Inputs, ownInputs, useWorkspace } from './store.ts';

/** Rejects the calls that were under way when the worker was replaced. */
export class WorkerStopped extends Error {
  override message = 'The background worker stopped.';
}

const MAX_CRASHES_A_MINUTE = 3;

class Connection {
  readonly #worker = createWorker();
  readonly #remote = wrap<WorkerApi>(this.#worker);
  // A call to a dead worker would never settle by itself.
  readonly #waiting = new Set<(error: Error) => void>();
  #stopped = false;

  constructor(onCrash: (cause: string) => void) {
    this.#worker.addEventListener('error', (event) => onCrash(event.message || 'It could not be loaded.'));
  }

  call<T>(run: (remote: Remote<WorkerApi>) => Promise<T>): Promise<T> {
    if (this.#stopped) return Promise.reject(new WorkerStopped());
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      void run(this.#remote)
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
  }

  load({ key, name, blob }: FileToLoad, onProgress: (share: number) => void = () => {}) {
    return this.call(async (remote) => await remote.load({ key, name, blob }, proxy(onProgress)));
  }

  loadShared(packed: string) {
    return this.call(async (remote) => await remote.loadShared(packed));
  }

  arrange(inputs: Inputs): Promise<string | null> {
    const { folder, chosenRoot, shared } = inputs;
    const arrangement = {
      files: ownInputs(inputs).files.map(({ key, name }) => ({ key, name })),
      folder: folder && { root: folder.path ?? `/${folder.name}` },
      chosenRoot,
      shared: shared !== null,
    };
    return this.call(async (remote) => await remote.arrange(arrangement, folder && proxy({ ...folder.tree })));
  }

  stop(): void {
    this.#stopped = true;
    this.#worker.terminate();
    for (const reject of this.#waiting) reject(new WorkerStopped());
  }
}

let crashTimes: number[] = [];
let connection = new Connection(recover);
let ready: Promise<unknown> = Promise.resolve();

function recover(cause: string): void {
  crashTimes = [...crashTimes.filter((time) => Date.now() - time < 60_000), Date.now()];
  if (crashTimes.length <= MAX_CRASHES_A_MINUTE) {
    notify({
      tone: 'warn',
      title: 'The background worker stopped and was restarted',
      detail: `${cause}\nYour pending edits are intact.`,
    });
    return restartWorker();
  }
  connection.stop();
  notify({
    tone: 'danger',
    title: 'The background worker keeps stopping',
    detail: cause,
    action: { label: 'Restart it', run: restartWorker },
  });
}

/** Ends whatever the worker is doing, and gives a new one the same inputs. */
export function restartWorker(): void {
  connection.stop();
  const fresh = (connection = new Connection(recover));
  ready = (async () => {
    const inputs = useWorkspace.getState();
    for (const file of ownInputs(inputs).files) {
      if ('kind' in (await fresh.load(file))) continue;
      // A browser refuses to read a file that has changed since it was chosen.
      const blob = await readBlob(file.key);
      if (blob && 'kind' in (await fresh.load({ ...file, blob }))) continue;
      notify({ tone: 'warn', title: `${file.name} changed on disk`, detail: 'Open it again to go on with it.' });
    }
    if (inputs.shared) await fresh.loadShared(inputs.shared.packed);
    await fresh.arrange(inputs);
    useWorkspace.setState(({ revision }) => ({ revision: revision + 1 }));
  })().catch(() => {
    // Only a further stop can fail this, and that starts its own recovery.
  });
}

export async function loadInWorker(file: FileToLoad, onProgress?: (share: number) => void) {
  await ready;
  return connection.load(file, onProgress);
}

export async function loadSharedInWorker(packed: string) {
  await ready;
  return connection.loadShared(packed);
}

/**
 * Makes these inputs the workspace, in the worker first so that no view asks about data that is not there.
 * Other pending edits take over in the same instant, so that none are ever stored with the wrong workspace.
 */
export async function arrange(change: Partial<Inputs>, pending?: PendingStore): Promise<void> {
  await ready;
  const root = await connection.arrange({ ...useWorkspace.getState(), ...change });
  useWorkspace.setState(({ revision }) => ({ ...change, root, revision: revision + 1 }));
  if (pending) usePendingStore.setState(pending, true);
}

/** Asks the worker once, as for an action. Views use `useAnswer`. */
export async function ask<N extends QueryName>(name: N, params: ParamsOf<N>): Promise<AnswerOf<N>> {
  await ready;
  return connection.call(async (remote) => (await remote.ask(name, params)) as AnswerOf<N>);
}
