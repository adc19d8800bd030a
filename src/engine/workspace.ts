import type { Project } from '../core/files/project.ts';
import type { Report } from '../core/reports/report.ts';
import type { Tab } from '../core/share/view-state.ts';

export interface LoadedReport {
  id: string;
  name: string;
  report: Report;
}

/** A baseline or config file that was opened by itself. */
export interface LooseFile {
  id: string;
  name: string;
  kind: 'baseline' | 'config';
  bytes: Uint8Array;
}

/** Everything that is loaded. Any change makes a new one, so answers can be cached by its identity. */
export interface Workspace {
  /** Oldest first. */
  reports: readonly LoadedReport[];
  files: readonly LooseFile[];
  /** The open folder; failing that, the loose config and baseline files as if they lay in one. */
  project: Project | null;
  /** False if `project` is made of loose files, where a file that is not there may still exist. */
  hasFolder: boolean;
  /** Each view's `ViewSnapshot.data` while a shared link or file is shown. Nothing else is loaded then. */
  shared: Partial<Record<Tab, unknown>> | null;
}

export const EMPTY_WORKSPACE: Workspace = { reports: [], files: [], project: null, hasFolder: false, shared: null };
