import { create } from 'zustand';
import type { LiveState } from '../../../core/live/state.ts';
import { type Inputs, type OpenFile, useWorkspace } from './workspace.ts';

export interface Live {
  /** The path of the folder that `strata --watch` runs PHPStan in; null without that flag. */
  folder: string | null;
  state: LiveState | null;
  /** True while the command does not answer, when nothing says any more whether the result is up to date. */
  isLost: boolean;
}

export const useLive = create<Live>(() => ({ folder: null, state: null, isLost: false }));

export function showsFolder({ folder, shared }: Inputs, path: string | null): boolean {
  return path !== null && folder?.path === path && shared === null;
}

/** Whether a file holds the errors that another level would add. */
export function isTrial({ isFromWatch, live }: OpenFile): boolean {
  return Boolean(isFromWatch && !live);
}

/** Whether the page shows the project that `strata --watch` runs PHPStan on. */
export function useIsLive(): boolean {
  const path = useLive(({ folder }) => folder);
  return useWorkspace((workspace) => showsFolder(workspace, path));
}

/** Whether the page shows a result of `strata --watch` that nothing keeps up to date any more. */
export function isResultAbandoned(): boolean {
  return useLive.getState().isLost && useWorkspace.getState().files.some(({ live }) => live);
}
