/**
 * Keeps a project's result up to date for `strata --watch`, with one PHPStan process at a time.
 *
 * A change during a run does not end it: PHPStan saves its result cache only at the end, so on a large project a run
 * that every save restarts would never get warm. The run finishes, its result is marked as old, and the next begins.
 */
import { countOf } from '../../core/base/numbers.ts';
import { messageOf } from '../../core/base/problem.ts';
import { encodeText } from '../../core/files/text.ts';
import { compareLevels, countChange } from '../../core/live/compare.ts';
import { failureOf } from '../../core/live/failure.ts';
import type { RunProgress } from '../../core/live/output.ts';
import { BEFORE_FIRST_RUN, type LevelTrial, type LiveState, type RunResult } from '../../core/live/state.ts';
import { findWatchTargets, fingerprintConfig, LOCK_FILE, targetsWithoutConfig } from '../../core/live/watch-targets.ts';
import { toJsonExport } from '../../core/reports/export/phpstan-json.ts';
import type { PhpstanFlags } from '../phpstan/flags.ts';
import { PhpstanRunner, type WholeRun } from '../phpstan/runner.ts';
import { type ProjectChange, ProjectWatcher } from './project-watcher.ts';

const FILES_CHANGED = 'Files have changed since this run.';
const LAST_RUN_FAILED = 'The latest run failed.';

export class LiveSession {
  readonly #runner: PhpstanRunner;
  readonly #watcher: ProjectWatcher;
  readonly #entry: string | undefined;
  readonly #onState: (state: LiveState) => void;
  #state = BEFORE_FIRST_RUN;
  #latest: (Pick<WholeRun, 'report' | 'json'> & Omit<RunResult, 'whyOld'>) | null = null;
  /** The errors that the level of a finished trial adds. */
  #trialJson: Uint8Array | null = null;
  #lastId = 0;

  /** The run that is due, if any. */
  #next: { cause: string | null } | null = { cause: null };
  /** Counts the changes that call for a run. A result is current if none came after its run began. */
  #changes = 0;
  #changesSeen = 0;
  /** True from a write on disk until it is known whether that calls for a run. */
  #isInDoubt = false;
  /** Of the config that the latest run began with; null if there was none. */
  #configSeen: string | null = null;
  #controller: AbortController | null = null;
  #working: Promise<void> | null = null;
  #isClosed = false;

  constructor(folder: string, flags: PhpstanFlags, onState: (state: LiveState) => void) {
    this.#runner = new PhpstanRunner(folder, flags);
    this.#entry = flags.entry;
    this.#onState = onState;
    this.#watcher = new ProjectWatcher({
      folder,
      onTouched: () => this.#noticeWrite(),
      onSettled: (change) => this.#noticeChange(change),
      onProblem: (watchProblem) => this.#update({ watchProblem }),
    });
  }

  get state(): LiveState {
    return this.#state;
  }

  /** The JSON of the result or the trial with this id; null once another has taken its place. */
  reportOf(id: number): Uint8Array | null {
    const { trial } = this.#state;
    if (trial?.status === 'done' && trial.id === id) return this.#trialJson;
    return this.#latest?.id === id ? this.#latest.json : null;
  }

  /** Starts a run, unless one is under way. */
  run(): void {
    if (this.#state.running && this.#working) return;
    this.#next ??= { cause: null };
    this.#interruptTrial();
    this.#work();
  }

  /** Ends what is running, and drops what was to follow. */
  cancel(): void {
    const { running, trial } = this.#state;
    this.#next = null;
    this.#controller?.abort();
    const isTrialOver = trial?.status === 'done' || trial?.status === 'failed';
    this.#update({ running: null, wasCancelled: running !== null, trial: isTrialOver ? trial : null });
  }

  /** Runs PHPStan at this level, as soon as there is a current result to compare with. */
  tryLevel(level: number): void {
    const { trial, running, result } = this.#state;
    if (trial?.level === level && trial.status !== 'failed') return;
    this.#interruptTrial();
    this.#update({ trial: { level, status: 'waiting' } });
    if (!running && result?.whyOld !== null) this.#next ??= { cause: null };
    this.#work();
  }

  /** Resolves once no process of ours is left. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#watcher.close();
    this.#controller?.abort();
    await this.#working;
  }

  #update(change: Partial<LiveState> = {}): void {
    const state = { ...this.#state, ...change };
    const hasChanged = this.#isInDoubt || this.#changes > this.#changesSeen;
    const whyOld = state.failure ? LAST_RUN_FAILED : hasChanged ? FILES_CHANGED : null;
    const latest = this.#latest;
    state.result = latest && { id: latest.id, endedAt: latest.endedAt, change: latest.change, whyOld };
    if (JSON.stringify(state) === JSON.stringify(this.#state)) return;
    this.#state = state;
    this.#onState(state);
  }

  #noticeWrite(): void {
    if (this.#isInDoubt) return;
    this.#isInDoubt = true;
    this.#update();
  }

  async #noticeChange({ sources, configs }: ProjectChange): Promise<void> {
    const isLockChanged = configs.includes(LOCK_FILE);
    if (isLockChanged) this.#runner.forgetVersions();
    // A baseline is applied without a run, unless it stopped the last one or sources may have changed unseen with it.
    const needsRunAnyway = this.#state.failure?.kind === 'config' || this.#state.watchProblem !== null;
    const isConfigChanged = configs.length > 0 && ((await this.#readConfig()) !== this.#configSeen || needsRunAnyway);
    if (sources.length > 0 || isLockChanged || isConfigChanged) {
      this.#changes++;
      this.#next = { cause: describeFiles([...sources, ...configs]) };
      this.#interruptTrial();
      // Its figures were of other code. The page asks again if it still wants them.
      if (this.#state.trial?.status !== 'waiting') this.#update({ trial: null });
    }
    this.#isInDoubt = this.#watcher.isUnsettled;
    this.#update();
    this.#work();
  }

  /** Watches what the config names now, and gives its fingerprint; null if there is no config to read. */
  async #readConfig(): Promise<string | null> {
    try {
      const plan = await this.#runner.plan();
      const hasConfig = !('failure' in plan);
      await this.#watcher.follow(hasConfig ? await findWatchTargets(plan) : targetsWithoutConfig(this.#entry));
      this.#update({ config: hasConfig ? plan.config : null });
      return hasConfig ? fingerprintConfig(plan) : null;
    } catch (error) {
      this.#update({ watchProblem: `The config could not be read: ${messageOf(error)}.` });
      return null;
    }
  }

  /** A trial gives way to a run, and then starts again. */
  #interruptTrial(): void {
    const { trial } = this.#state;
    if (trial?.status !== 'running') return;
    this.#controller?.abort();
    this.#update({ trial: { level: trial.level, status: 'waiting' } });
  }

  /** Starts what is due, unless something is under way or the disk is not yet quiet. */
  #work(): void {
    if (this.#working || this.#isClosed || this.#isInDoubt) return;
    const { trial, result } = this.#state;
    const isTrialDue = trial?.status === 'waiting' && result?.whyOld === null;
    const next = this.#next;
    if (!next && !isTrialDue) return;
    this.#next = null;
    const { signal } = (this.#controller = new AbortController());
    const work =
      isTrialDue && !next ? this.#runTrial(trial.level, signal) : this.#runAsConfigured(next?.cause ?? null, signal);
    this.#working = work.finally(() => {
      this.#working = null;
      this.#work();
    });
  }

  async #runAsConfigured(cause: string | null, signal: AbortSignal): Promise<void> {
    const onProgress = (progress: RunProgress | null): void => {
      if (!signal.aborted) this.#update({ running: { progress, cause }, wasCancelled: false });
    };
    onProgress(null);
    const changes = this.#changes;
    this.#configSeen = await this.#readConfig();
    const outcome = await this.#runner.run({ signal, onProgress });
    if (outcome === null) return this.#update({ running: null });
    if ('failure' in outcome) return this.#update({ running: null, failure: outcome.failure });

    const { report, json, plan } = outcome;
    const isFirst = this.#latest === null || this.#latest.report.size === 0;
    const change = this.#latest && countChange(this.#latest.report, report);
    this.#latest = { report, json, change, id: ++this.#lastId, endedAt: new Date().toISOString() };
    this.#changesSeen = changes;
    this.#configSeen = fingerprintConfig(plan);
    this.#update({ running: null, failure: null });
    // The first errors tell where a container has the project, and the config may name its paths in full.
    if (isFirst) await this.#readConfig();
  }

  async #runTrial(level: number, signal: AbortSignal): Promise<void> {
    const show = (trial: LevelTrial): void => {
      if (!signal.aborted) this.#update({ trial });
    };
    const onProgress = (progress: RunProgress | null): void => show({ level, status: 'running', progress });
    onProgress(null);
    const outcome = await this.#runner.run({ level, signal, onProgress });
    if (outcome === null || this.#latest === null) return;
    if ('failure' in outcome) return show({ level, status: 'failed', failure: outcome.failure });
    try {
      const plan = await this.#runner.plan();
      const { set } = 'failure' in plan ? outcome.plan : plan;
      const { added, dropped } = await compareLevels(set, this.#latest.report, outcome.report);
      this.#trialJson = encodeText(JSON.stringify(toJsonExport(added, false)));
      show({ level, status: 'done', id: ++this.#lastId, added: added.length, dropped });
    } catch (error) {
      const title = 'The two levels could not be compared.';
      show({ level, status: 'failed', failure: failureOf('crash', { title, words: messageOf(error), advice: '' }) });
    }
  }
}

function describeFiles([first = '', ...others]: readonly string[]): string {
  return others.length === 0 ? first : `${first} and ${countOf(others.length, 'other file')}`;
}
