import type { Workspace } from '../workspace.ts';

export function hasProject(workspace: Workspace): boolean {
  return workspace.project !== null;
}
