import type { RunStamp } from '../../reports/stamp.ts';
import type { Listed } from '../edit/draft.ts';
import { fingerprint, meaningOf } from '../identity.ts';
import type { ReportAnswers } from './questions.ts';

type PlacedEntry = Pick<Listed, 'entry' | 'file'>;

/** A short name for what an entry hides, apart from how many. */
export function entryKey({ entry, file }: PlacedEntry): string {
  return fingerprint(meaningOf(entry, file));
}

/** The entries as a stamp lists them: the count by `entryKey`, with 0 for none. */
export function stampEntries(entries: readonly PlacedEntry[]): RunStamp['entries'] {
  const counts: RunStamp['entries'] = {};
  for (const listed of entries) {
    const key = entryKey(listed);
    counts[key] = (counts[key] ?? 0) + (listed.entry.count ?? 0);
  }
  return counts;
}

/**
 * Gives a test of whether an entry is known to have been added or raised after the report was made.
 * The report is no evidence about such an entry, and the entry is none about the report.
 */
export function laterEntryTest(stamp: RunStamp | undefined, answers: ReportAnswers): (listed: PlacedEntry) => boolean {
  if (stamp) {
    return (listed) => {
      const countThen = stamp.entries[entryKey(listed)];
      return countThen === undefined || (countThen > 0 && countThen < (listed.entry.count ?? 0));
    };
  }
  const later = new Set(answers.laterEntries);
  return (listed) => later.size > 0 && later.has(entryKey(listed));
}
