import type { LiveState } from './state.ts';

/** What the local server was started with, as it tells the page. */
export interface ServedInputs {
  folder: { name: string; path: string; pathInRepository: string | null } | null;
  /** The page asks for each by its index. Standard input has no path. */
  files: { name: string; path: string | null }[];
  /** From `--root`. */
  root: string | null;
  /** Set under `--watch`. */
  live: LiveState | null;
}

/** Sent when something changed on disk. */
export interface ServedChange {
  kind: 'disk';
  /** Indexes of the files that did. */
  files: number[];
}

/** What the server tells every open tab. */
export type ServedEvent = ServedChange | { kind: 'live'; state: LiveState };

/** How the files begin that a run keeps in the project for as long as it takes. */
export const RUN_FILE_PREFIX = '.strata-run';
