import { messageOf, formatProblem } from '../../core/base/problem.ts';
import { selectEntries } from '../../core/baseline/view/listing.ts';
import type { SharedChart } from '../../core/baseline/view/snapshot.ts';
import type { History } from '../../core/history/history.ts';
import { problemsOfHistory } from '../../core/history/notes.ts';
import { errorsOverTime, filterForChart, listingOfAll } from '../../core/history/timeline.ts';
import { snapshotIn } from '../baseline/open-baseline.ts';
import type { FilterParams } from '../baseline/rows.ts';
import { prepareTable } from '../prepare-table.ts';
import type { Workspace } from '../workspace.ts';
import { historyOfShown, withAskedStates } from './listing.ts';

export type ChartPoint = SharedChart['points'][number] & { subject?: string; author?: string };

export interface Chart {
  /** Oldest first. */
  points: ChartPoint[];
  /** The filter that the points were counted under. */
  filter: string;
  isFinished: boolean;
  /** What the history lacks. */
  notes: string[];
}

/** Enough to tell the commits of the largest repository apart. */
const HASH_LENGTH = 12;

/** The entries of all versions that pass the filter; null if that is all of them. */
async function passingEntries(workspace: Workspace, history: History, { state, filter }: FilterParams) {
  if (filter.trim() === '') return null;
  const all = listingOfAll(history, history.index.entries.length);
  const listing = await withAskedStates(all, workspace, { ...state, commits: undefined }, filter);
  await prepareTable(listing.table, filter, []);
  return Array.from(selectEntries(listing, filter).rows).flatMap((row) => listing.entries[row] ?? []);
}

/** The errors over the commits that are read so far, or why there is no chart. */
export async function chart(workspace: Workspace, params: FilterParams): Promise<Chart | { absence: string }> {
  if (workspace.shared) {
    const shared = snapshotIn(workspace)?.chart;
    return shared ? { ...shared, isFinished: true, notes: [] } : { absence: 'No history was shared.' };
  }
  const history = await historyOfShown(workspace, params.state).catch(messageOf);
  if (typeof history === 'string') return { absence: history };

  // The history grows while the filter is applied, and only the points before that have all their entries listed.
  const { isFinished } = history;
  // The chart begins with the baseline, and not with a change of level before there was one.
  const known = history.points.slice(0, history.points.findLastIndex(({ changesBaseline }) => changesBaseline) + 1);
  const filter = filterForChart(params.filter);
  const errors = errorsOverTime(history, await passingEntries(workspace, history, { ...params, filter }));
  const points = known.map(({ commit: { id, date, subject, author }, level }, nth): ChartPoint => {
    return { commit: id.slice(0, HASH_LENGTH), date, subject, author, errors: errors[nth] ?? 0, level };
  });
  return { points: points.toReversed(), filter, isFinished, notes: problemsOfHistory(history).map(formatProblem) };
}

/** The whole chart as it may leave. Subjects stay behind with the authors, since a merge's subject names people too. */
export async function sharedChart(workspace: Workspace, params: FilterParams): Promise<SharedChart | undefined> {
  await historyOfShown(workspace, params.state).then(
    ({ finished }) => finished,
    () => null,
  );
  const found = await chart(workspace, params);
  if ('absence' in found || found.points.length === 0) return undefined;
  const points = found.points.map(({ commit, date, errors, level }) => ({ commit, date, errors, level }));
  return { filter: found.filter, points };
}
