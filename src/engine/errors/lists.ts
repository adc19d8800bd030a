import { cached } from '../../core/base/memo.ts';
import { asksForState } from '../../core/filter/git-states.ts';
import type { Grouping, Sorting } from '../../core/filter/order.ts';
import { type Key, parseTerms } from '../../core/filter/terms.ts';
import { listOfComparison, listOfReports } from '../../core/reports/list/build-list.ts';
import { BASELINED, type ErrorList, NOT_BASELINED, tableOf } from '../../core/reports/list/error-list.ts';
import { groupRows } from '../../core/reports/list/groups.ts';
import { ALL_OPEN, type Folding, Outline } from '../../core/reports/list/outline.ts';
import type { ErrorsSnapshot } from '../../core/reports/list/snapshot-schema.ts';
import { chosenReports, type ReportChoice } from '../../core/reports/list/view-fields.ts';
import type { BaselineState } from '../baseline/state.ts';
import { withTracedCauses } from '../message/traced-list.ts';
import { prepareTable } from '../prepare-table.ts';
import type { LoadedReport, Workspace } from '../workspace.ts';

export interface ListParams extends ReportChoice {
  /** Null leaves the baseline out of it, which spares the first rows the wait for its match. */
  baseline: BaselineState | null;
  /** Whether the result of `strata --watch` also lists the errors that the entries hide. */
  hidden?: boolean;
}

export interface FilterParams extends ListParams {
  filter: string;
}

export interface OutlineParams extends FilterParams {
  grouping: Grouping;
  sorting?: Sorting;
  folding: Folding;
}

/** The loaded report behind each of a list's sources, but for an earlier run, whose rows are gone from the code. */
export function reportsOf(workspace: Workspace, choice: ReportChoice): readonly LoadedReport[] {
  return workspace.shared ? [] : chosenReports(choice, workspace.reports).shown;
}

const plainList = cached(async (workspace: Workspace, choice: ReportChoice): Promise<ErrorList | null> => {
  if (workspace.shared) {
    const data = workspace.shared.errors as ErrorsSnapshot | undefined;
    return data ? (await import('../../core/reports/list/snapshot.ts')).listOfSnapshot(data) : null;
  }
  const { shown, earlier } = chosenReports(choice, workspace.reports);
  const root = workspace.knownRoot;
  if (shown.length === 0) return null;
  return earlier ? listOfComparison(earlier, shown[0]!, root) : listOfReports(shown, root);
}, 3);

const STATE_FLAGS: Record<string, number> = { new: NOT_BASELINED, baselined: BASELINED };

const markedList = cached(async (workspace: Workspace, { baseline, ...choice }: ListParams) => {
  const list = await plainList(workspace, choice);
  if (!list || !baseline || !workspace.project) return list;
  const { errorStates } = await import('../baseline/error-states.ts');
  const flags = list.flags.slice();
  let hasBaseline = false;
  let first = 0;
  for (const [index, { id, report }] of reportsOf(workspace, choice).entries()) {
    // A baseline that cannot be read is for its own view to report, and must not take the errors with it.
    const states =
      report.tool === 'phpstan' ? await errorStates(workspace, { reportId: id, baseline }).catch(() => null) : null;
    for (let row = 0; states && row < report.size; row++) flags[first + row]! |= STATE_FLAGS[states.stateOf(row)] ?? 0;
    hasBaseline ||= states !== null;
    first += list.sources[index]!.size;
  }
  return hasBaseline ? { ...list, flags, hasBaseline } : list;
}, 2);

const liveList = cached(async (workspace: Workspace, params: ListParams & { baseline: BaselineState }) => {
  const [list, { asPhpstanReports }] = await Promise.all([markedList(workspace, params), import('../live/list.ts')]);
  const lists = list && (await asPhpstanReports(workspace, list, { ...params.baseline, report: params.report }));
  return lists ?? { reported: list, all: list };
}, 3);

/** The result of `strata --watch`, if that alone is what is listed. */
export function liveReportOf(workspace: Workspace, choice: ReportChoice): LoadedReport | null {
  const { shown, earlier } = chosenReports(choice, workspace.reports);
  return shown.length === 1 && !earlier && shown[0]?.live ? shown[0] : null;
}

async function chooseList(workspace: Workspace, params: ListParams): Promise<ErrorList | null> {
  const { report, since, baseline, hidden } = params;
  const live = liveReportOf(workspace, params);
  if (baseline && live) {
    const lists = await liveList(workspace, { report: live.id, since, baseline });
    return hidden ? lists.all : lists.reported;
  }
  return baseline ? markedList(workspace, { report, since, baseline }) : plainList(workspace, { report, since });
}

export async function listFor(
  workspace: Workspace,
  params: ListParams & { filter?: string },
): Promise<ErrorList | null> {
  const { baseline, filter = '' } = params;
  const list = await chooseList(workspace, params);
  if (!list || !workspace.git || workspace.shared || !asksForState(filter, 'changed')) return list;
  const { withChangedFiles } = await import('../git/errors.ts');
  return withChangedFiles(list, { workspace, base: baseline?.base ?? '' });
}

/** The list, with the long work done that the filter and `keys` need. */
export async function readyList(
  workspace: Workspace,
  params: FilterParams,
  keys: readonly Key[] = [],
): Promise<ErrorList | null> {
  const plain = await listFor(workspace, params);
  const needsCauses = keys.includes('cause') || parseTerms(params.filter).some(({ key }) => key === 'cause');
  const list = plain && needsCauses ? await withTracedCauses(workspace, plain) : plain;
  if (list) await prepareTable(tableOf(list), params.filter, keys);
  return list;
}

const outlineOfList = cached(
  (list: ErrorList, { filter, grouping, sorting, folding }: Omit<OutlineParams, keyof ListParams>) =>
    new Outline(list, groupRows(list, filter, grouping, sorting), folding),
  2,
);

export async function outlineFor(workspace: Workspace, params: OutlineParams) {
  const { filter, grouping, sorting, folding } = params;
  const list = await readyList(workspace, params, grouping === 'shape' ? ['shape'] : []);
  return list && { list, outline: outlineOfList(list, { filter, grouping, sorting, folding }) };
}

/** For what leaves the page as text, where neither the grouping nor the folds play a part. */
export function outlineByFile(workspace: Workspace, params: FilterParams) {
  return outlineFor(workspace, { ...params, grouping: 'file', sorting: 'name', folding: ALL_OPEN });
}
