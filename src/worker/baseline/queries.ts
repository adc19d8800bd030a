import type { Workspace } from '../workspace.ts';

export function hasProject(workspace: Workspace): boolean {
  return workspace.project !== null;
}

/** The number on the Baseline tab; null where there is no baseline. */
export function count(workspace: Workspace): number | null {
  return workspace.project && null;
}
