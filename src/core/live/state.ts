import type { RunFailure } from './failure.ts';
import type { RunProgress } from './output.ts';

/** How one run's errors differ from those of the run before, hidden ones included. */
export interface RunChange {
  fixed: number;
  added: number;
}

/** The latest whole run. Its report is fetched by its id. */
export interface RunResult {
  id: number;
  /** When it ended, in ISO 8601. */
  endedAt: string;
  /** Null for the first run. */
  change: RunChange | null;
  /** Why it no longer tells what PHPStan would find, as a sentence; null while it does. */
  whyOld: string | null;
}

/** A run at another level than the config's, to see what that would change. */
export type LevelTrial = { level: number } & (
  | { status: 'waiting' }
  | { status: 'running'; progress: RunProgress | null }
  | { status: 'failed'; failure: RunFailure }
  | { status: 'done'; id: number; added: number; dropped: number }
);

/** What `strata --watch` is doing, as it tells the page after every change. */
export interface LiveState {
  /** The project's config, once it is found. */
  config: string | null;
  /** `cause` names the files whose change started the run. */
  running: { progress: RunProgress | null; cause: string | null } | null;
  result: RunResult | null;
  /** Set if the latest run failed. */
  failure: RunFailure | null;
  wasCancelled: boolean;
  trial: LevelTrial | null;
  /** Why some changes on disk may go unnoticed. */
  watchProblem: string | null;
}

export const BEFORE_FIRST_RUN: LiveState = {
  config: null,
  running: { progress: null, cause: null },
  result: null,
  failure: null,
  wasCancelled: false,
  trial: null,
  watchProblem: null,
};

/** Marks the report of a watched project in a workspace. */
export type LiveMark = Pick<RunResult, 'id' | 'whyOld'>;

/** Reads a level as PHPStan takes it; null for anything else. */
export function readLevel(text: string): number | null {
  return text === 'max' ? 10 : /^(?:\d|10)$/.test(text) ? Number(text) : null;
}
