import { cached } from '../../core/base/memo.ts';
import { shownOf } from '../../core/base/numbers.ts';
import { findEntry, lockOf } from '../../core/baseline/edit/draft.ts';
import { isGrowth } from '../../core/baseline/view/git-states.ts';
import { type Listing, selectEntries } from '../../core/baseline/view/listing.ts';
import { type ShownEntry, textOfShown } from '../../core/baseline/view/shown.ts';
import { snapshotOfEntries, withChart, withComments } from '../../core/baseline/view/snapshot.ts';
import { slotOf } from '../../core/baseline/write/list.ts';
import { hideHomePathsIn } from '../../core/files/home-paths.ts';
import { completeFilter } from '../../core/filter/complete.ts';
import { groupTable } from '../../core/filter/groups.ts';
import type { Order } from '../../core/filter/order.ts';
import { toCsv } from '../../core/reports/export/csv.ts';
import { toDigest } from '../../core/reports/export/digest.ts';
import { toMarkdown } from '../../core/reports/export/markdown.ts';
import { toJsonExport } from '../../core/reports/export/phpstan-json.ts';
import type { ExportFormat } from '../../core/reports/list/export-list.ts';
import { errorAt } from '../../core/reports/report.ts';
import { computeCulprits, computeFacets, computeParsedFacets } from '../facets.ts';
import { sharedChart } from '../git/chart.ts';
import { listingFor } from '../git/listing.ts';
import { prepareTable } from '../prepare-table.ts';
import type { Workspace } from '../workspace.ts';
import { computeJudgement, openBaseline, snapshotIn } from './open-baseline.ts';
import type { BaselineState } from './state.ts';

export interface FilterParams {
  state: BaselineState;
  filter: string;
}

export interface OrderedParams extends FilterParams {
  order: Order;
}

/** The heading of one group of entries. */
export interface Heading {
  name: string | null;
  entries: number;
  errors: number;
}

export type Row = ShownEntry | Heading;

const countErrors = (entries: readonly ShownEntry[]): number => entries.reduce((sum, { count = 0 }) => sum + count, 0);

const layOut = cached((listing: Listing, { filter, order }: Omit<OrderedParams, 'state'>) => {
  const selection = selectEntries(listing, filter);
  const { rows: grouped, column, codes, starts } = groupTable(listing.table, selection.rows, order);
  const entries = Array.from(grouped, (row) => listing.entries[row]!);
  const lines = Array.from(codes).flatMap((code, group): Row[] => {
    const own = entries.slice(starts[group], starts[group + 1]);
    return [{ name: column.values[code] ?? null, entries: own.length, errors: countErrors(own) }, ...own];
  });
  return { entries, lines, errors: countErrors(entries), total: listing.entries.length, problem: selection.problem };
});

async function computeLayout(workspace: Workspace, { state, filter, order }: OrderedParams) {
  const listing = await listingFor(workspace, state, filter);
  await prepareTable(listing.table, filter, order.grouping === 'shape' ? ['shape'] : []);
  return layOut(listing, { filter, order });
}

/** The entries that pass the filter, in the order of their paths. */
export async function filteredEntries(workspace: Workspace, { state, filter }: FilterParams): Promise<ShownEntry[]> {
  const listing = await listingFor(workspace, state, filter);
  return Array.from(selectEntries(listing, filter).rows, (row) => listing.entries[row]!);
}

export async function rows(
  workspace: Workspace,
  params: OrderedParams & { start: number; end: number; selected: string },
) {
  const { filter, order, start, end, selected } = params;
  const { entries, lines, ...figures } = await computeLayout(workspace, params);
  return {
    ...figures,
    filter,
    order,
    shown: entries.length,
    size: lines.length,
    start,
    rows: lines.slice(start, end),
    active: lines.findIndex((line) => 'id' in line && line.id === selected),
    /** The entry that is selected until the user selects another. */
    first: entries[0]?.id ?? null,
  };
}

/** The ids in the rows from one index to another, in that direction. A heading alone stands for its entries. */
export async function idsOfRows(
  workspace: Workspace,
  { from, to, ...params }: OrderedParams & { from: number; to: number },
) {
  const { lines } = await computeLayout(workspace, params);
  const first = lines[from];
  const last = from === to && first && !('id' in first) ? from + first.entries : to;
  const ids = lines
    .slice(Math.min(from, last), Math.max(from, last) + 1)
    .flatMap((line) => ('id' in line ? line.id : []));
  return last < from ? ids.reverse() : ids;
}

export async function facets(workspace: Workspace, { state, filter }: FilterParams) {
  return computeFacets((await listingFor(workspace, state, filter)).table, filter);
}

export async function parsedFacets(workspace: Workspace, { state, filter }: FilterParams) {
  return computeParsedFacets((await listingFor(workspace, state, filter)).table, filter);
}

export async function culprits(workspace: Workspace, { state, filter }: FilterParams) {
  return computeCulprits((await listingFor(workspace, state, filter)).table, filter);
}

export async function completions(workspace: Workspace, { state, filter }: FilterParams) {
  return completeFilter((await listingFor(workspace, state, filter)).table, filter);
}

const MOST_OCCURRENCES = 50;

export async function detail(workspace: Workspace, { state, id }: { state: BaselineState; id: string }) {
  const shown = (await listingFor(workspace, state)).entries.find((entry) => entry.id === id);
  if (!shown) return null;
  const baseline = await openBaseline(workspace, state);
  const listed = baseline && findEntry(baseline.draft, id);
  if (!listed) return { entry: shown, lock: null, canCount: false, written: null, occurrences: [], moreOccurrences: 0 };

  const { file, item } = listed;
  const { text } = file.source;
  const slot =
    item && !shown.edit && item.member.value.source === file.source ? slotOf(text, item.member, file.syntax) : null;
  const indent = slot?.ownsLines ? text.slice(slot.start, slot.bodyStart) : '';
  const occurrences = [];
  let moreOccurrences = 0;
  if (baseline.evidence) {
    const { rules, matches } = await computeJudgement(baseline, undefined);
    const index = baseline.entries.indexOf(listed);
    const isOwn = (rule: number): boolean => rules[rule]?.sources.some(({ entry }) => entry === index) ?? false;
    for (const row of baseline.evidence.rows) {
      const hidden = isOwn(matches!.hiddenBy[row]!);
      if (!hidden && !isOwn(matches!.exceeded[row]!)) continue;
      if (occurrences.length === MOST_OCCURRENCES) moreOccurrences++;
      else occurrences.push({ ...errorAt(baseline.report!.report, row), row, hidden });
    }
  }
  return {
    entry: withComments(shown, listed),
    lock: lockOf(listed),
    canCount: listed.entry.path !== undefined,
    written: slot && text.slice(slot.bodyStart, slot.bodyEnd).replaceAll(`\n${indent}`, '\n'),
    occurrences,
    moreOccurrences,
  };
}

export async function snapshot(workspace: Workspace, params: FilterParams & { selected: string; unfiltered: boolean }) {
  const { state, filter, selected, unfiltered } = params;
  const baseline = await openBaseline(workspace, state);
  const name = snapshotIn(workspace)?.name ?? baseline?.draft.set.files.at(-1)?.path;
  if (name === undefined) return null;
  // With all rows, the filter must still find what git said of them.
  const all = unfiltered ? (await listingFor(workspace, state, filter)).entries : null;
  const shown = all ?? (await filteredEntries(workspace, params));
  const noted = shown.map((entry) => withComments(entry, baseline && findEntry(baseline.draft, entry.id)));
  const { entries } = await listingFor(workspace, state);
  const extent = shownOf(shown.length, entries.length, 'baseline entry', 'baseline entries');
  const chart = await sharedChart(workspace, params);
  return withChart({ ...snapshotOfEntries(name, noted, filter, selected), extent }, chart, state.commits);
}

export async function exported(
  workspace: Workspace,
  { format, homePaths, ...filtered }: FilterParams & { format: ExportFormat; homePaths: boolean },
) {
  const listed = (await filteredEntries(workspace, filtered)).map((entry) => ({
    file: entry.paths.join(', ') || null,
    line: null,
    message: textOfShown(entry),
    identifier: (entry.hint !== 'inferred' && entry.identifiers.join(', ')) || null,
    count: entry.count,
    state: entry.change ? (isGrowth(entry) ? 'added' : 'removed') : entry.state,
  }));
  const list = homePaths ? listed : hideHomePathsIn(listed);
  if (format === 'csv') return toCsv(list);
  if (format === 'json') {
    const errors = list.flatMap((row) => Array.from({ length: Math.min(row.count ?? 1, 10_000) }, () => row));
    return JSON.stringify(toJsonExport(errors, false), null, 2);
  }
  return (format === 'markdown' ? toMarkdown : toDigest)(list, { noun: 'entry' });
}
