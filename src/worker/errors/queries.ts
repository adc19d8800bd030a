import type { Workspace } from '../workspace.ts';

/** The number on the Errors tab; null where there is no report. */
export function count(workspace: Workspace): number | null {
  return workspace.reports.at(-1)?.report.paths.length ?? null;
}
