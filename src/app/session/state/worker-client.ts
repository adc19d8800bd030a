import { proxy, type Remote, wrap } from 'comlink';
import type { AnswerOf, ParamsOf, QueryName } from '../../../engine/features.ts';
import type { FileToLoad } from '../../../engine/load-file.ts';
import { notify } from '../../../ui/notices.ts';
import type { WorkerApi } from '../../../worker/main.ts';
import { type PendingStore, usePendingStore } from './pending.ts';
import { type Inputs, ownInputs, useWorkspace } from './workspace.ts';

/** Rejects the calls that were under way when the worker was replaced. */
export class WorkerStopped extends Error {
  override message = 'The background worker stopped.';
}

const MAX_CRASHES_A_MINUTE = 3;

/** The calls to one worker, for as long as it lives. */
class Connection {
  readonly #worker: Worker;
  readonly #remote: Remote<WorkerApi>;
  // A call to a dead worker would never settle by itself.
  readonly #waiting = new Set<(error: Error) => void>();
  #stopped = false;

  constructor(worker: Worker, onCrash: (cause: string) => void) {
    this.#worker = worker;
    this.#remote = wrap<WorkerApi>(worker);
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

  arrange(inputs: Inputs, isFolderUnchanged = false): Promise<string | null> {
    const { folder, chosenRoot, shared } = inputs;
    const arrangement = {
      files: ownInputs(inputs).files.map(({ key, name, live }) => ({ key, name, live })),
      folder: folder && {
        root: folder.path ?? `/${folder.name}`,
        hidesLinks: folder.path === null && !folder.sample,
        gitUrl: folder.gitUrl,
      },
      chosenRoot,
      shared: shared !== null,
      isFolderUnchanged,
    };
    return this.call(async (remote) => await remote.arrange(arrangement, folder && proxy({ ...folder.tree })));
  }

  stop(): void {
    this.#stopped = true;
    this.#worker.terminate();
    for (const reject of this.#waiting) reject(new WorkerStopped());
  }
}

interface ArrangeOptions {
  isFolderUnchanged?: boolean;
  /** Can ask about the new workspace before any view does. What it gives is run in the instant that they switch. */
  prepare?: () => Promise<() => void>;
}

interface WorkerClientOptions {
  createWorker: () => Worker;
  readStoredFile: (key: string) => Promise<Blob | undefined>;
  now: () => number;
}

/** The page's side of the worker. It replaces a worker that stops, and gives the new one the same inputs. */
export class WorkerClient {
  readonly #options: WorkerClientOptions;
  #connection: Connection;
  /** Settles once a new worker has its inputs. */
  #ready: Promise<void> = Promise.resolve();
  #crashTimes: number[] = [];

  constructor(options: WorkerClientOptions) {
    this.#options = options;
    this.#connection = this.#connect();
  }

  async load(file: FileToLoad, onProgress?: (share: number) => void) {
    await this.#ready;
    return this.#connection.load(file, onProgress);
  }

  async loadShared(packed: string) {
    await this.#ready;
    return this.#connection.loadShared(packed);
  }

  /**
   * Makes these inputs the workspace, in the worker first so that no view asks about data that is not there.
   * Other pending edits take over in the same instant, so that none are ever stored with the wrong workspace.
   */
  async arrange(change: Partial<Inputs>, pending?: PendingStore, options: ArrangeOptions = {}): Promise<void> {
    await this.#ready;
    const root = await this.#connection.arrange({ ...useWorkspace.getState(), ...change }, options.isFolderUnchanged);
    const finish = await options.prepare?.();
    useWorkspace.setState(({ revision }) => ({ ...change, root, revision: revision + 1 }));
    if (pending) usePendingStore.setState(pending, true);
    finish?.();
  }

  async ask<N extends QueryName>(name: N, params: ParamsOf<N>): Promise<AnswerOf<N>> {
    await this.#ready;
    return this.#connection.call(async (remote) => (await remote.ask(name, params)) as AnswerOf<N>);
  }

  /** Ends whatever the worker is doing, and gives a new one the same inputs. */
  restart(): void {
    this.#connection.stop();
    this.#connection = this.#connect();
    this.#ready = this.#loadInputs(this.#connection).catch(() => {
      // Only a further stop can fail this, and that starts its own recovery.
    });
  }

  #connect(): Connection {
    return new Connection(this.#options.createWorker(), (cause) => this.#recover(cause));
  }

  async #loadInputs(connection: Connection): Promise<void> {
    const inputs = useWorkspace.getState();
    for (const file of ownInputs(inputs).files) {
      if ('kind' in (await connection.load(file))) continue;
      // A browser refuses to read a file that has changed since it was chosen.
      const blob = await this.#options.readStoredFile(file.key);
      if (blob && 'kind' in (await connection.load({ ...file, blob }))) continue;
      notify({ tone: 'warn', title: `${file.name} changed on disk`, detail: 'Open it again to go on with it.' });
    }
    if (inputs.shared) await connection.loadShared(inputs.shared.packed);
    await connection.arrange(inputs);
    useWorkspace.setState(({ revision }) => ({ revision: revision + 1 }));
  }

  #recover(cause: string): void {
    const now = this.#options.now();
    this.#crashTimes = [...this.#crashTimes.filter((time) => now - time < 60_000), now];
    if (this.#crashTimes.length <= MAX_CRASHES_A_MINUTE) {
      notify({
        tone: 'warn',
        title: 'The background worker stopped and was restarted',
        detail: `${cause}\nYour pending edits are intact.`,
      });
      return this.restart();
    }
    this.#connection.stop();
    notify({
      tone: 'danger',
      title: 'The background worker keeps stopping',
      detail: cause,
      action: { label: 'Restart it', run: () => this.restart() },
    });
  }
}
