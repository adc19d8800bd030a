import { messageOf, formatProblem } from '../../core/base/problem.ts';
import { type ConfigRequest, withoutWhatIf } from '../../core/config-view/request.ts';
import { shortHash } from '../../core/git/git.ts';
import { changeTotals } from '../../core/history/change-totals.ts';
import { arrivalOf } from '../../core/history/timeline.ts';
import { compareInEnvironments } from '../../core/review/config-changes.ts';
import { type FilterParams, filteredEntries } from '../baseline/rows.ts';
import type { BaselineState } from '../baseline/state.ts';
import { resolved } from '../config/resolved.ts';
import type { Workspace } from '../workspace.ts';
import { codesOfEntries, historyOfShown, selectedPoints } from './listing.ts';
import { branchOf, configSidesSince } from './revisions.ts';

export { chart } from './chart.ts';

/** The base that `is:changed` compares with, or why there is none. `base` is `''` for the usual one. */
export function branch(workspace: Workspace, base: string) {
  return branchOf(workspace, base).then(
    (found) => ({ ...found.base, files: new Set(found.files.map(({ path }) => path)).size }),
    (error: unknown) => ({ absence: messageOf(error) }),
  );
}

/** Since when an entry has been in the baseline. Null where that is not known. */
export async function arrival(workspace: Workspace, { state, id }: { state: BaselineState; id: string }) {
  const history = await historyOfShown(workspace, state).catch(() => null);
  if (!history) return null;
  await history.readUntil(() => history.points.length > 0);
  const codes = await codesOfEntries(workspace, state, history, id);
  if (!codes.has(id)) return null;
  await history.readUntil(() => arrivalOf(history, codes.get(id)) !== undefined);
  const found = arrivalOf(history, codes.get(id));
  if (found === undefined || found === 'uncommitted') return found ?? null;
  return { commit: found.commit, mayBeOlder: found.followsGap };
}

const MOST_COMMITS = 50;

/** The selected commits, and the totals of their changes that pass the filter. Null if none are selected. */
export async function selection(workspace: Workspace, params: FilterParams) {
  const selected = await selectedPoints(workspace, params.state);
  if (!selected) return null;
  const { points } = selected;
  return {
    size: points.length,
    commits: points.slice(0, MOST_COMMITS).map(({ commit, level }) => ({ ...commit, level })),
    followsGap: points.some(({ followsGap }) => followsGap),
    ...changeTotals(await filteredEntries(workspace, params)),
  };
}

function countEach<Name>(names: Name[]): { name: Name; count: number }[] {
  const counts = new Map<Name, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return Array.from(counts, ([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count);
}

/** How many values differ from the request's revision: in all, in single environments, and through each file. */
export async function configChanges(workspace: Workspace, request: ConfigRequest) {
  const sides = await configSidesSince(workspace, request.since ?? '').catch(messageOf);
  if (typeof sides === 'string') return { absence: sides };
  const { preset } = (await resolved(workspace, request)).resolution;
  const saved = withoutWhatIf({ ...request, options: { ...request.options, preset, env: undefined } });
  const { changes, problems } = await compareInEnvironments(sides, saved);
  return {
    commit: shortHash(sides.commit),
    size: changes.length,
    environments: countEach(changes.flatMap(({ environments }) => environments)),
    files: countEach(changes.flatMap(({ file, line }) => (line === null ? [] : file))),
    problems: problems.map(formatProblem),
  };
}
