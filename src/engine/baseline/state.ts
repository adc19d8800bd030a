import type { Operation } from '../../core/baseline/edit/operation.ts';
import type { ReportAnswers } from '../../core/baseline/evidence/questions.ts';
import type { ConfigChoice } from '../../core/baseline/read/project.ts';

/** One thing that the user did, and can undo. */
export interface UndoStep {
  label: string;
  operations: Operation[];
}

export interface Edits {
  /** A fingerprint of the files that the steps were made on. */
  basis: string;
  steps: UndoStep[];
}

/** All that the user chose about the baseline. */
export interface BaselineState {
  /** The key of the baseline to show; `''` for the one opened last. */
  source: string;
  /** The id of the report to match; `''` for the newest. */
  report: string;
  /** By source. */
  edits: Record<string, Edits>;
  /** By report. */
  answers: Record<string, ReportAnswers>;
  config?: ConfigChoice;
  /** The revision that `is:changed` compares with; the usual base branch unless set. */
  base?: string;
  /** `COMMIT` or `OLDER..NEWER`. If set, the list holds what those commits did, and not the entries of today. */
  commits?: string;
}

/** The baseline and the report that were opened last, with no edits. */
export const NO_CHOICES: BaselineState = { source: '', report: '', edits: {}, answers: {} };
