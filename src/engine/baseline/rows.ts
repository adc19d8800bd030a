import { cached } from '../../core/base/memo.ts';
import { findEntry, lockOf } from '../../core/baseline/edit/draft.ts';
import { type Listing, selectEntries } from '../../core/baseline/view/listing.ts';
import { type ShownEntry, textOfShown } from '../../core/baseline/view/shown.ts';
import { snapshotOfEntries, withComments } from '../../core/baseline/view/snapshot.ts';
import { slotOf } from '../../core/baseline/write/list.ts';
import { hideHomePathsIn } from '../../core/files/home-paths.ts';
import { completeFilter } from '../../core/filter/complete.ts';
import { facetOf } from '../../core/filter/facets.ts';
import { folderTiles } from '../../core/filter/folders.ts';
import { toCsv } from '../../core/reports/export/csv.ts';
import { toDigest } from '../../core/reports/export/digest.ts';
import { toMarkdown } from '../../core/reports/export/markdown.ts';
import { toJsonExport } from '../../core/reports/export/phpstan-json.ts';
import type { ExportFormat } from '../../core/reports/list/export-list.ts';
import { errorAt } from '../../core/reports/report.ts';
import { prepareTable } from '../prepare-table.ts';
import type { Workspace } from '../workspace.ts';
import { computeJudgement, computeListing, openBaseline, snapshotIn } from './open-baseline.ts';
import type { BaselineState } from './state.ts';

export interface FilterParams {
  state: BaselineState;
  filter: string;
}

/** The heading of one path's entries. */
export interface Heading {
  path: string | null;
  entries: number;
}

export type Row = ShownEntry | Heading;

const layOut = cached((listing: Listing, filter: string) => {
  const selection = selectEntries(listing, filter);
  const entries = Array.from(selection.rows, (row) => listing.entries[row]!);
  const lines: Row[] = [];
  let heading: Heading | undefined;
  for (const entry of entries) {
    const path = entry.paths[0] ?? null;
    if (heading?.path !== path) lines.push((heading = { path, entries: 0 }));
    heading.entries++;
    lines.push(entry);
  }
  const errors = entries.reduce((sum, { count = 0 }) => sum + count, 0);
  return { entries, lines, errors, total: listing.entries.length, problem: selection.problem };
});

export async function filteredEntries(workspace: Workspace, { state, filter }: FilterParams): Promise<ShownEntry[]> {
  return layOut(await computeListing(workspace, state), filter).entries;
}

export async function rows(
  workspace: Workspace,
  params: FilterParams & { start: number; end: number; selected: string },
) {
  const { state, filter, start, end, selected } = params;
  const { entries, lines, ...figures } = layOut(await computeListing(workspace, state), filter);
  return {
    ...figures,
    filter,
    shown: entries.length,
    size: lines.length,
    start,
    rows: lines.slice(start, end),
    active: lines.findIndex((line) => 'id' in line && line.id === selected),
    /** The one entry that passes, if it is just one. */
    only: entries.length === 1 ? entries[0]!.id : null,
  };
}

/** The ids in the rows from one index to another, in that direction. A heading alone stands for its entries. */
export async function idsOfRows(
  workspace: Workspace,
  { state, filter, from, to }: FilterParams & { from: number; to: number },
) {
  const { lines } = layOut(await computeListing(workspace, state), filter);
  const first = lines[from];
  const last = from === to && first && !('id' in first) ? from + first.entries : to;
  const ids = lines
    .slice(Math.min(from, last), Math.max(from, last) + 1)
    .flatMap((line) => ('id' in line ? line.id : []));
  return last < from ? ids.reverse() : ids;
}

export async function facets(workspace: Workspace, { state, filter }: FilterParams) {
  const { table } = await computeListing(workspace, state);
  // States count entries, as shrinking does; the rest count errors.
  const states = facetOf({ ...table, weights: undefined }, filter, 'is');
  return { folders: folderTiles(table, filter), identifiers: facetOf(table, filter, 'id'), states };
}

export async function shapes(workspace: Workspace, { state, filter }: FilterParams) {
  const { table } = await computeListing(workspace, state);
  await prepareTable(table, filter, ['shape']);
  return facetOf(table, filter, 'shape');
}

export async function completions(workspace: Workspace, { state, filter }: FilterParams) {
  return completeFilter((await computeListing(workspace, state)).table, filter);
}

const MOST_OCCURRENCES = 50;

export async function detail(workspace: Workspace, { state, id }: { state: BaselineState; id: string }) {
  const shown = (await computeListing(workspace, state)).entries.find((entry) => entry.id === id);
  if (!shown) return null;
  const baseline = await openBaseline(workspace, state);
  const listed = baseline && findEntry(baseline.draft, id);
  if (!listed) return { entry: shown, lock: null, canCount: false, written: null, occurrences: [] };

  const { file, item } = listed;
  const { text } = file.source;
  const slot =
    item && !shown.edit && item.member.value.source === file.source ? slotOf(text, item.member, file.syntax) : null;
  const indent = slot?.ownsLines ? text.slice(slot.start, slot.bodyStart) : '';
  const occurrences = [];
  if (baseline.evidence) {
    const { rules, matches } = await computeJudgement(baseline, undefined);
    const index = baseline.entries.indexOf(listed);
    const isOwn = (rule: number): boolean => rules[rule]?.sources.some(({ entry }) => entry === index) ?? false;
    for (const row of baseline.evidence.rows) {
      if (occurrences.length === MOST_OCCURRENCES) break;
      const hidden = isOwn(matches!.hiddenBy[row]!);
      if (hidden || isOwn(matches!.exceeded[row]!))
        occurrences.push({ ...errorAt(baseline.report!.report, row), row, hidden });
    }
  }
  return {
    entry: withComments(shown, listed),
    lock: lockOf(listed),
    canCount: listed.entry.path !== undefined,
    written: slot && text.slice(slot.bodyStart, slot.bodyEnd).replaceAll(`\n${indent}`, '\n'),
    occurrences,
  };
}

export async function snapshot(workspace: Workspace, params: FilterParams & { selected: string; unfiltered: boolean }) {
  const { state, filter, selected, unfiltered } = params;
  const baseline = await openBaseline(workspace, state);
  const name = snapshotIn(workspace)?.name ?? baseline?.draft.set.files.at(-1)?.path;
  if (name === undefined) return null;
  const shown = await filteredEntries(workspace, { state, filter: unfiltered ? '' : filter });
  const noted = shown.map((entry) => withComments(entry, baseline && findEntry(baseline.draft, entry.id)));
  return snapshotOfEntries(name, noted, filter, selected);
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
    state: entry.state,
  }));
  const list = homePaths ? listed : hideHomePathsIn(listed);
  if (format === 'csv') return toCsv(list);
  if (format === 'json') {
    const errors = list.flatMap((row) => Array.from({ length: Math.min(row.count ?? 1, 10_000) }, () => row));
    return JSON.stringify(toJsonExport(errors, false), null, 2);
  }
  return (format === 'markdown' ? toMarkdown : toDigest)(list, { noun: 'entry' });
}
