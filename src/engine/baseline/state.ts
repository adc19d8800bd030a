import type { Operation } from '../../core/baseline/edit/operation.ts';
import type { Answers } from '../../core/baseline/match/examine.ts';

/** One thing that the user did, and can undo. */
export interface Step {
  label: string;
  operations: Operation[];
}

export interface Edits {
  /** A fingerprint of the files that the steps were made on. */
  basis: string;
  steps: Step[];
}

/** All that the user chose and that bears on the answers. */
export interface BaselineState {
  /** The key of the baseline to show; `''` for the one opened last. */
  source: string;
  /** The id of the report to match; `''` for the newest. */
  report: string;
  /** By source. */
  edits: Record<string, Edits>;
  /** By report. */
  answers: Record<string, Answers>;
}
