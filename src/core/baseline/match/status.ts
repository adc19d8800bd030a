import type { IgnoreEntry } from '../entry.ts';
import type { Gap } from '../evidence/questions.ts';
import type { IgnoreRule } from './rules.ts';

export const ENTRY_STATES = ['covered', 'over', 'under', 'stale', 'unknown'] as const;

export type EntryState = (typeof ENTRY_STATES)[number];

export interface EntryStatus {
  state: EntryState;
  /** How many errors fit it; null where that cannot be told. */
  hits: number | null;
  /** Why the state is unknown. */
  gap?: Gap;
  /** What is left of a stale or under-used entry once shrunk; null for nothing. */
  shrunk?: IgnoreEntry | null;
}

/** How many errors one rule has. */
export interface RuleUse {
  rule: IgnoreRule;
  hits: number;
  /** False where only "some" is known. */
  isCounted: boolean;
  unusedPaths: number[];
  /** Why there may be more hits than were seen. */
  gap: Gap | null;
}

/** An entry's part in a rule's use. */
interface EntryUse extends Omit<RuleUse, 'rule'> {
  /** Which of the entry's `messages` or `identifiers` the rule is. */
  member: number;
  allowed: number;
}

export function lacksErrors(hits: number, allowed: number | undefined, unusedPaths: number[]): boolean {
  return hits < (allowed === undefined || allowed === Infinity ? 1 : allowed) || unusedPaths.length > 0;
}

/** One status for each entry. */
export function statusesOf(entries: readonly IgnoreEntry[], uses: readonly RuleUse[]): EntryStatus[] {
  const byEntry = entries.map((): EntryUse[] => []);
  for (const use of uses) divideHits(use, entries, byEntry);
  return entries.map((entry, index) => statusOf(entry, byEntry[index] ?? []));
}

const UNCOUNTED_EQUAL: Gap = {
  about: 'other',
  reason: 'PHPStan adds it to an equal entry, and one of the two has no count.',
};

/** Divides a rule's hits among the equal entries that it was made of: each takes up to its count, the last the rest. */
function divideHits({ rule, ...use }: RuleUse, entries: readonly IgnoreEntry[], byEntry: EntryUse[][]): void {
  const { sources, count = Infinity } = rule;
  const counts = sources.map(({ entry }) => entries[entry]?.count);
  // Dropping one of two equal entries would leave the other, which has no count, without a limit.
  const needsBoth = sources.length > 1 && use.hits > 0 && counts.includes(undefined);
  const gap = use.gap ?? (needsBoth ? UNCOUNTED_EQUAL : null);
  let rest = use.hits;
  sources.forEach(({ entry, member }, nth) => {
    const allowed = sources.length === 1 ? count : (counts[nth] ?? 1);
    const hits = nth === sources.length - 1 ? rest : Math.min(rest, allowed);
    rest -= hits;
    byEntry[entry]?.push({ ...use, hits, gap, member, allowed });
  });
}

const UNREADABLE: Gap = { about: 'other', reason: 'It could not be read in full, or names no error.' };

function statusOf(entry: IgnoreEntry, uses: EntryUse[]): EntryStatus {
  if (uses.length === 0) return { state: 'unknown', hits: null, gap: UNREADABLE };
  const total = uses.reduce((sum, use) => sum + use.hits, 0);
  const hits = uses.every((use) => use.isCounted) ? total : null;
  if (uses.some((use) => use.hits > use.allowed)) return { state: 'over', hits };
  const lacking = uses.filter((use) => lacksErrors(use.hits, use.allowed, use.unusedPaths));
  if (lacking.length === 0) return { state: 'covered', hits };
  const gap = lacking.find((use) => use.gap)?.gap;
  if (gap) return { state: 'unknown', hits: null, gap };
  if (total === 0) return { state: 'stale', hits, shrunk: null };
  const used = uses.filter((use) => use.hits > 0);
  return { state: 'under', hits, shrunk: shrinkEntry(entry, used) };
}

/** Keeps the members of its lists that were `used`, and the highest count that one of them reached. */
function shrinkEntry(entry: IgnoreEntry, used: EntryUse[]): IgnoreEntry {
  const list = entry.messages ? 'messages' : entry.rawMessages ? 'rawMessages' : 'identifiers';
  return {
    ...entry,
    [list]: entry[list]?.filter((_, index) => used.some(({ member }) => member === index)),
    paths: entry.paths?.filter((_, index) => used.some(({ unusedPaths }) => !unusedPaths.includes(index))),
    count: entry.count === undefined ? undefined : Math.min(entry.count, Math.max(...used.map(({ hits }) => hits))),
  };
}

export interface CountedGap extends Gap {
  entries: number;
}

/** Each reason why a state is unknown, with the number of entries that it holds for. */
export function countGaps(statuses: readonly EntryStatus[]): CountedGap[] {
  const byReason = new Map<string, CountedGap>();
  for (const { gap } of statuses) {
    if (gap) byReason.set(gap.reason, { ...gap, entries: (byReason.get(gap.reason)?.entries ?? 0) + 1 });
  }
  return [...byReason.values()];
}
