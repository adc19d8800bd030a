import path from 'node:path';
import { messageOf } from '../../core/base/problem.ts';
import { inferRoot } from '../../core/files/infer-root.ts';
import { normalize } from '../../core/files/paths.ts';
import type { Project } from '../../core/files/project.ts';
import { decodeText } from '../../core/files/text.ts';
import { failureOf, noConfigFailure, type RunFailure } from '../../core/live/failure.ts';
import {
  type ProcessOutput,
  readPhpstanVersion,
  readProgress,
  readRunOutput,
  readRuntimeVersion,
  type RunProgress,
  stampReport,
} from '../../core/live/output.ts';
import {
  dependsOnPhpVersion,
  findConfig,
  findRefusedLine,
  planRun,
  type RunPlan,
  stampOf,
} from '../../core/live/plan.ts';
import type { Report } from '../../core/reports/report.ts';
import { diskTree } from '../disk-tree.ts';
import { findCommand } from './command.ts';
import { withConfigFile } from './config-file.ts';
import type { PhpstanFlags } from './flags.ts';
import { withCleanExit } from './interruption.ts';
import { runInShell } from './process.ts';

export interface RunRequest {
  /** Another level than the config's. */
  level?: number;
  /** Cancels the run. */
  signal?: AbortSignal;
  onProgress?: (progress: RunProgress) => void;
}

export interface WholeRun {
  /** With its stamp. */
  report: Report;
  /** The same as JSON. */
  json: Uint8Array;
  plan: RunPlan;
}

/** Null for a run that was cancelled. */
export type RunOutcome = WholeRun | { failure: RunFailure } | null;

type Call = (args: string[], onStderr?: (text: string) => void) => Promise<ProcessOutput>;

/** Runs one project's PHPStan with every `ignoreErrors` entry off, as often as it is asked to. */
export class PhpstanRunner {
  readonly folder: string;
  readonly #flags: PhpstanFlags;
  /** Where PHP sees the folder. Unless a flag says so, each report tells. */
  #root: string;
  #phpVersion: number | undefined;
  #phpstanVersion: string | null | undefined;

  constructor(folder: string, flags: PhpstanFlags) {
    this.folder = path.resolve(folder);
    this.#flags = flags;
    this.#root = normalize(flags.root ?? this.folder);
    this.#phpVersion = flags.php;
  }

  /** Reads the config as it is on disk now. */
  async plan(): Promise<RunPlan | { failure: RunFailure }> {
    const project: Project = { tree: diskTree(this.folder), root: this.#root };
    const { entry } = this.#flags;
    const named =
      entry !== undefined && path.isAbsolute(entry) && !this.#flags.root ? path.relative(this.folder, entry) : entry;
    const { config, others } = await findConfig(project, named);
    if (config === null) return { failure: noConfigFailure(entry, others) };
    return planRun(project, { entry: config, phpVersion: this.#phpVersion });
  }

  /** Makes the next run ask for the versions again, as after `composer update`. */
  forgetVersions(): void {
    this.#phpstanVersion = undefined;
    this.#phpVersion = this.#flags.php;
  }

  /** Never throws: whatever goes wrong is a failure of the run. */
  run(request: RunRequest = {}): Promise<RunOutcome> {
    return withCleanExit(async (interrupted) => {
      const signal = AbortSignal.any([interrupted, ...(request.signal ? [request.signal] : [])]);
      const outcome = await this.#run(request, signal).catch((error: unknown) => ({
        failure: failureOf('crash', { title: 'PHPStan could not be run.', words: messageOf(error), advice: '' }),
      }));
      return signal.aborted ? null : outcome;
    });
  }

  async #run(request: RunRequest, signal: AbortSignal): Promise<RunOutcome> {
    const { folder } = this;
    const plan = await this.plan();
    if ('failure' in plan) return plan;
    const { phpstan } = this.#flags;
    const command =
      phpstan === undefined
        ? await findCommand(folder, plan.project.tree, plan.config)
        : { text: phpstan, isOnThisMachine: false };
    if (!command) return { failure: failureOf('missing') };

    const call: Call = (args, onStderr) => runInShell({ command: command.text, args, folder, signal, onStderr });
    // The result cache holds one level, so a run at another would leave the user's next one cold.
    const hasOwnCache = request.level !== undefined;
    const where = { folder, config: plan.config, inProject: !command.isOnThisMachine, hasOwnCache };
    return withConfigFile(where, async (file) => {
      const options = ['-c', file, '--no-interaction', '--no-ansi'];
      if (this.#flags.memoryLimit) options.push(`--memory-limit=${this.#flags.memoryLimit}`);
      return this.#analyse(await this.#withPhpVersion(plan, call, options), call, options, request);
    });
  }

  /** Where the config chooses its baselines by the version of PHP, asks PHPStan which one it runs on. */
  async #withPhpVersion(plan: RunPlan, call: Call, options: string[]): Promise<RunPlan> {
    if (this.#phpVersion !== undefined || !dependsOnPhpVersion(plan)) return plan;
    const { stdout } = await call(['diagnose', ...options]);
    this.#phpVersion = readRuntimeVersion(decodeText(stdout).text) ?? undefined;
    return planRun(plan.project, { entry: plan.config, phpVersion: this.#phpVersion });
  }

  async #askVersion(call: Call): Promise<string | null> {
    if (this.#phpstanVersion !== undefined) return this.#phpstanVersion;
    const { stdout, exitCode } = await call(['--version', '--no-ansi']);
    const version = readPhpstanVersion(decodeText(stdout).text);
    if (exitCode === 0) this.#phpstanVersion = version;
    return version;
  }

  async #analyse(plan: RunPlan, call: Call, options: string[], { level, onProgress }: RunRequest): Promise<RunOutcome> {
    const began = new Date();
    const args = ['analyse', ...options, '--error-format=json', ...(level === undefined ? [] : [`--level=${level}`])];
    const analysing = call(args, (text) => {
      const progress = readProgress(text);
      if (progress) onProgress?.(progress);
    });
    const stamping = this.#askVersion(call).then((phpstan) => stampOf(plan, { phpstan, began, level }));
    const [output, stamp] = await Promise.all([analysing, stamping]);

    const read = await readRunOutput(output, plan.project);
    if ('failure' in read) {
      const { failure } = read;
      if (failure.kind !== 'config') return { failure };
      return { failure: { ...failure, place: await findRefusedLine(plan, output.stderr) } };
    }
    if (!this.#flags.root) this.#root = (await inferRoot(plan.project.tree, read.report.paths)) ?? this.#root;
    return {
      report: { ...read.report, skipped: [], stamp },
      json: stampReport(output.stdout, read.report, stamp),
      plan,
    };
  }
}
