// The Baseline list with what git adds to it: `is:changed`, `is:recent`, and the changes of selected commits.
import { cached, perOwner } from '../../core/base/memo.ts';
import { messageOf } from '../../core/base/problem.ts';
import { type GitState, withGitStates } from '../../core/baseline/view/git-states.ts';
import { type Listing, listingOf } from '../../core/baseline/view/listing.ts';
import type { ShownEntry } from '../../core/baseline/view/shown.ts';
import { asksForState, cannotBeTold, NEEDS_GIT } from '../../core/filter/git-states.ts';
import type { History, Point } from '../../core/history/history.ts';
import { changedEntries, isRecent, pointsIn, recentFrom } from '../../core/history/timeline.ts';
import { computeListing, openBaseline } from '../baseline/open-baseline.ts';
import { PROJECT_KEY } from '../baseline/sources.ts';
import type { BaselineState } from '../baseline/state.ts';
import type { Workspace } from '../workspace.ts';
import { openHistory } from './open-history.ts';
import { changedPaths } from './revisions.ts';

/** The history of the baseline that is shown. Throws if it has none. */
export async function historyOfShown(workspace: Workspace, state: BaselineState): Promise<History> {
  const baseline = await openBaseline(workspace, state);
  if (workspace.git && baseline?.source.key !== PROJECT_KEY)
    throw new Error('Git is read for the project’s baseline, and this one was opened by itself.');
  return openHistory(workspace, { config: state.config });
}

/** For the id of each entry in a baseline file, its code in the history. Entries of the config are not followed. */
export async function codesOfEntries(workspace: Workspace, state: BaselineState, history: History, id?: string) {
  const entries = (await openBaseline(workspace, state))?.entries ?? [];
  const followed = entries.filter((listed) => listed.file.role === 'baseline' && (id ?? listed.id) === listed.id);
  return new Map(
    followed.map(({ id: own, entry, item, file }) => [own, history.index.find(item?.entry ?? entry, file)]),
  );
}

/** The selected commits, once the history is read that far. Null if none are selected, or the history lacks them. */
export async function selectedPoints(workspace: Workspace, state: BaselineState) {
  const { commits } = state;
  const history = commits ? await historyOfShown(workspace, state).catch(() => null) : null;
  if (!commits || !history) return null;
  await history.readUntil(() => pointsIn(history, commits) !== null);
  const points = pointsIn(history, commits);
  return points && { history, points };
}

const listingOfChanges = cached(
  (history: History, points: readonly Point[]): Listing => listingOf(changedEntries(history, points)),
  2,
  (points) => [points[0]?.commit.id, points.length],
);

async function recentIds(workspace: Workspace, state: BaselineState): Promise<Set<string>> {
  const history = await historyOfShown(workspace, state);
  await history.readUntil(() => Date.parse(history.points.at(-1)?.commit.date ?? '') < recentFrom(history));
  const codes = await codesOfEntries(workspace, state, history);
  return new Set([...codes].flatMap(([id, code]) => (isRecent(history, code) ? id : [])));
}

interface Asked {
  workspace: Workspace;
  state: BaselineState;
  changed: boolean;
  recent: boolean;
  isOfChanges: boolean;
}

const markedListing = cached(
  async (listing: Listing, { workspace, state, changed, recent, isOfChanges }: Asked): Promise<Listing> => {
    const absent: Partial<Record<GitState, string>> = {
      added: 'needs commits selected in the chart',
      removed: 'needs commits selected in the chart',
      ...(isOfChanges && { recent: 'is not for a list of changes' }),
    };
    const askGit = (name: GitState, question: () => Promise<ReadonlySet<string>>) =>
      question().catch((error: unknown) => {
        absent[name] = workspace.git ? cannotBeTold(messageOf(error)) : NEEDS_GIT;
        return null;
      });
    const paths = changed ? await askGit('changed', () => changedPaths(workspace, state.base ?? '')) : null;
    const ids = recent && !isOfChanges ? await askGit('recent', () => recentIds(workspace, state)) : null;
    const mark = (entry: ShownEntry): ShownEntry => ({
      ...entry,
      isChanged: entry.paths.some((path) => paths?.has(path)) || undefined,
      isRecent: ids?.has(entry.id) || undefined,
    });
    const names: GitState[] = [
      ...(isOfChanges ? (['added', 'removed'] as const) : []),
      ...(paths ? (['changed'] as const) : []),
      ...(ids ? (['recent'] as const) : []),
    ];
    return withGitStates(listing, paths || ids ? listing.entries.map(mark) : listing.entries, names, absent);
  },
  4,
  // A history outlasts its workspace, and so do its listings.
  ({ workspace, state, changed, recent }) => [serialOf(workspace), state.base, changed, recent],
);

let lastSerial = 0;
const serialOf = perOwner<Workspace, number>(() => ++lastSerial);

/** Any listing with the states that the filter asks git for. */
export function withAskedStates(listing: Listing, workspace: Workspace, state: BaselineState, filter: string) {
  const [changed, recent] = [asksForState(filter, 'changed'), asksForState(filter, 'recent')];
  const isOfChanges = Boolean(state.commits) && listing.entries.every(({ change }) => change);
  return markedListing(listing, { workspace, state, changed, recent, isOfChanges });
}

/** A shared view has the states that its entries were marked with when it was made. */
const sharedListing = perOwner((listing: Listing): Listing => {
  const { entries } = listing;
  const names: GitState[] = [
    ...(entries.some(({ change }) => change) ? (['added', 'removed'] as const) : []),
    ...(entries.some(({ isChanged }) => isChanged) ? (['changed'] as const) : []),
    ...(entries.some(({ isRecent: isMarked }) => isMarked) ? (['recent'] as const) : []),
  ];
  return withGitStates(listing, entries, names, { changed: 'was not shared', recent: 'was not shared' });
});

/** What the Baseline view lists: the entries, or what the selected commits did to them. */
export async function listingFor(workspace: Workspace, state: BaselineState, filter = ''): Promise<Listing> {
  const selected = await selectedPoints(workspace, state);
  const listing = selected
    ? listingOfChanges(selected.history, selected.points)
    : await computeListing(workspace, state);
  return workspace.shared ? sharedListing(listing) : withAskedStates(listing, workspace, state, filter);
}
