// What the Baseline view asks of a history: its chart, the age of an entry, and what some commits changed.
import { cached } from '../base/memo.ts';
import type { Allowance } from '../baseline/compare/diff.ts';
import { ENTRY_STATES } from '../baseline/match/status.ts';
import { type Listing, listingOf } from '../baseline/view/listing.ts';
import type { ShownEntry } from '../baseline/view/shown.ts';
import { replaceTerms } from '../filter/terms.ts';
import { ANY, type CountChange, type History, type Point } from './history.ts';

const RECENT_MS = 30 * 24 * 60 * 60 * 1000;

/** Entries that came after this moment are recent. It counts from the last commit, not from today. */
export function recentFrom({ repository }: History): number {
  return Date.parse(repository.head.date) - RECENT_MS;
}

const errorsOf = (count: number): number => (count === ANY ? 0 : count);
const allowanceOf = (count: number): Allowance => (count === ANY ? null : count);

function shownEntry({ index }: History, code: number): ShownEntry | [] {
  const wording = index.entries[code];
  return wording ? { ...wording, id: `was-${code}` } : [];
}

const codeOf = ({ id }: ShownEntry): number => Number(id.slice('was-'.length));

/** Every entry that any version had, to be filtered like those of today. It grows while the history is read. */
export const listingOfAll = cached(
  (history: History, size: number): Listing =>
    listingOf(Array.from({ length: size }, (_, code) => shownEntry(history, code)).flat()),
  1,
);

/** These describe an entry today, and mean nothing for an earlier version. */
const PRESENT_STATES = new Set<string>([...ENTRY_STATES, 'near', 'edited', 'recent', 'added', 'removed']);

/** The part of a filter that a chart can follow. */
export function filterForChart(filter: string): string {
  const kept = replaceTerms(filter, ({ key, value }) => key === 'is' && PRESENT_STATES.has(value.toLowerCase()), null);
  return kept === replaceTerms(filter, () => false, null) ? filter : kept;
}

/** The errors after each point, newest first, counting only `entries` if given. */
export function errorsOverTime({ points, newestCounts }: History, entries: readonly ShownEntry[] | null): number[] {
  if (!entries) return points.map(({ errors }) => errors);
  const codes = new Set(entries.map(codeOf));
  let errors = [...codes].reduce((sum, code) => sum + errorsOf(newestCounts[code] ?? 0), 0);
  return points.map(({ changes }) => {
    const after = errors;
    for (const change of changes)
      if (codes.has(change.code)) errors -= errorsOf(change.after) - errorsOf(change.before);
    return after;
  });
}

const arrivalsIn = cached((history: History, size: number): Map<number, Point> => {
  const arrivals = new Map<number, Point>();
  for (const point of history.points.slice(0, size))
    for (const { code, before } of point.changes) if (before === 0 && !arrivals.has(code)) arrivals.set(code, point);
  return arrivals;
}, 1);

/** The commit since which an entry has been there without a break. Undefined until the history is read that far. */
export function arrivalOf(history: History, code: number | undefined): Point | 'uncommitted' | undefined {
  const { points, newestCounts, isFinished } = history;
  if (points.length === 0 && !isFinished) return undefined;
  return code === undefined || !newestCounts[code] ? 'uncommitted' : arrivalsIn(history, points.length).get(code);
}

/** An entry that comes into sight after a gap in the history counts only if the whole gap is recent. */
export function isRecent(history: History, code: number | undefined): boolean {
  const arrival = arrivalOf(history, code);
  if (arrival === undefined || arrival === 'uncommitted') return arrival !== undefined;
  return Date.parse(arrival.earliest ?? '') >= recentFrom(history);
}

/**
 * The points that `COMMIT` or `OLDER..NEWER` names, newest first. As in git, a range leaves out its older end.
 * Null if the history does not have them, or not yet.
 */
export function pointsIn({ points }: History, commits: string): Point[] | null {
  const ends = commits.split('..').map((name) => points.findIndex(({ commit }) => name && commit.id.startsWith(name)));
  const [one = -1, other] = ends;
  if (ends.includes(-1) || ends.length > 2) return null;
  return other === undefined ? points.slice(one, one + 1) : points.slice(Math.min(one, other), Math.max(one, other));
}

/** What some neighbouring points did together. An entry's count is how many errors came or went. */
export function changedEntries(history: History, newestFirst: readonly Point[]): ShownEntry[] {
  const net = new Map<number, CountChange>();
  for (const { changes } of newestFirst)
    for (const change of changes)
      net.set(change.code, { ...change, after: net.get(change.code)?.after ?? change.after });
  return [...net.values()].flatMap(({ code, before, after }) => {
    const entry = shownEntry(history, code);
    if (before === after || Array.isArray(entry)) return [];
    const count = before === ANY || after === ANY ? undefined : Math.abs(after - before);
    return { ...entry, count, change: { before: allowanceOf(before), after: allowanceOf(after) } };
  });
}
