import * as v from 'valibot';
import { countOf } from '../../base/numbers.ts';
import { findFormatFault } from '../../base/versioned.ts';
import type { ViewSnapshot } from '../../base/view-snapshot.ts';
import type { Listed } from '../edit/draft.ts';
import { ENTRY_STATES } from '../match/status.ts';
import { commentsOf } from '../write/comments.ts';
import type { ShownEntry } from './shown.ts';

const Texts = v.array(v.string());
const Whole = v.pipe(v.number(), v.safeInteger());

const Level = v.union([Whole, v.literal('max')]);

/** The chart of a history, oldest first, as it was counted under `filter`. It names no people. */
const ChartSchema = v.object({
  filter: v.string(),
  points: v.array(
    v.object({
      commit: v.string(),
      date: v.pipe(v.string(), v.isoTimestamp()),
      errors: Whole,
      level: v.nullable(v.object({ before: Level, after: Level })),
    }),
  ),
});

export type SharedChart = v.InferOutput<typeof ChartSchema>;

const SnapshotSchema = v.object({
  version: v.literal(1),
  name: v.string(),
  /** An entry's id is its place in this list. */
  entries: v.array(
    v.object({
      message: v.optional(v.string()),
      patterns: v.optional(Texts),
      identifiers: Texts,
      hint: v.optional(v.picklist(['noted', 'inferred'])),
      paths: Texts,
      count: v.optional(Whole),
      file: v.string(),
      line: v.optional(Whole),
      edit: v.optional(v.picklist(['added', 'changed'])),
      state: v.optional(v.picklist(ENTRY_STATES)),
      hits: v.optional(Whole),
      reason: v.optional(v.string()),
      near: v.optional(
        v.object({ kind: v.picklist(['changed', 'moved']), message: v.string(), path: v.string(), row: Whole }),
      ),
      comments: v.optional(Texts),
      isChanged: v.optional(v.literal(true)),
      isRecent: v.optional(v.literal(true)),
      change: v.optional(v.object({ before: v.nullable(Whole), after: v.nullable(Whole) })),
    }),
  ),
  chart: v.optional(ChartSchema),
});

export type BaselineSnapshot = v.InferOutput<typeof SnapshotSchema>;

/** What is wrong with shared data; null if it can be shown. */
export function checkBaselineSnapshot(data: unknown): string | null {
  return findFormatFault(data, { subject: 'Its baseline', version: 1, schema: SnapshotSchema });
}

export function entriesOfSnapshot({ entries }: BaselineSnapshot): ShownEntry[] {
  return entries.map((entry, index) => ({ ...entry, id: String(index) }));
}

export function withComments(shown: ShownEntry, listed: Listed | null): ShownEntry {
  const all = listed?.item ? commentsOf(listed.file, listed.item) : [];
  const comments = all
    .map((comment) => comment.trim())
    .filter((comment) => comment && !comment.startsWith('identifier: '));
  return comments.length > 0 ? { ...shown, comments } : shown;
}

export function snapshotOfEntries(
  name: string,
  shown: readonly ShownEntry[],
  filter = '',
  selected = '',
): ViewSnapshot {
  const entries = shown.map((entry) => ({ ...entry, id: undefined }));
  const index = shown.findIndex(({ id }) => id === selected);
  const files = new Set(shown.flatMap(({ paths }) => paths)).size;
  return {
    data: { version: 1, name, entries },
    fields: { ...(filter && { q: filter }), ...(index !== -1 && { entry: String(index) }) },
    contents: [`${countOf(shown.length, 'baseline entry', 'baseline entries')} for ${countOf(files, 'path')}`],
  };
}

/** A snapshot with the chart of its history. `commits` are those whose changes it lists, if any. */
export function withChart(snapshot: ViewSnapshot, chart: SharedChart | undefined, commits = ''): ViewSnapshot {
  if (!chart) return snapshot;
  const contents = `The chart of ${countOf(chart.points.length, 'commit')}: hashes, dates and counts, but no authors or subjects`;
  return {
    ...snapshot,
    data: { ...(snapshot.data as BaselineSnapshot), chart },
    fields: { ...snapshot.fields, ...(commits && { commits }) },
    contents: [...snapshot.contents, contents],
  };
}
