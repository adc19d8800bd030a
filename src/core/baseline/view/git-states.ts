import { CHANGED_HINT } from '../../filter/git-states.ts';
import type { State } from '../../filter/table.ts';
import type { Listing } from './listing.ts';
import type { ShownEntry } from './shown.ts';

/** For an entry in a list of changes: whether it hides more than it did. */
export function isGrowth({ change }: ShownEntry): boolean {
  return change !== undefined && (change.after ?? Infinity) > (change.before ?? Infinity);
}

const GIT_STATES = {
  changed: { hint: CHANGED_HINT, has: ({ isChanged }: ShownEntry) => isChanged === true },
  recent: { hint: 'came in the last 30 days of history', has: ({ isRecent }: ShownEntry) => isRecent === true },
  added: { hint: 'came or was raised', has: isGrowth },
  removed: { hint: 'went or was lowered', has: (entry: ShownEntry) => entry.change !== undefined && !isGrowth(entry) },
};

export type GitState = keyof typeof GIT_STATES;

/**
 * A listing that also knows these values of `is:`. `entries` are its own, in the same order, with what git said of
 * them. `absent` says why other values cannot be had.
 */
export function withGitStates(
  { table }: Listing,
  entries: ShownEntry[],
  names: readonly GitState[],
  absent: Partial<Record<GitState, string>>,
): Listing {
  const states = names.map((name): State => {
    const { hint, has } = GIT_STATES[name];
    return { name, hint, has: (row) => has(entries[row]!) };
  });
  const absentStates = new Map([...(table.absentStates ?? []), ...Object.entries(absent)]);
  return { entries, table: { ...table, states: [...table.states, ...states], absentStates } };
}
