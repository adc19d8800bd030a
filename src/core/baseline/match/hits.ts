import type { Listed } from '../edit/draft.ts';
import type { Evidence } from '../evidence/evidence.ts';
import type { PhpstanSetup } from '../set.ts';
import { matchErrors } from './match-errors.ts';
import { type ErrorMatches, IgnoreMatcher } from './matcher.ts';
import { rulesOf } from './rules.ts';

/** How many errors each rule has, as one kind of report tells it. */
export interface Hits {
  matcher: IgnoreMatcher;
  /** Of the report's errors; null without a report. */
  matches: ErrorMatches | null;
  /** How many errors that the report lacks are no longer hidden after the edits. */
  freedErrors: number;
  /** False if that figure rests on a pattern, whose errors cannot be spelled out. */
  isExact: boolean;
  /** `whyUnsure` is set where the report does not tell. */
  ofRule: (index: number) => { hits: number; isCounted: boolean; whyUnsure: string | null };
}

/** For a report made without the baseline. It has every error, so the entries are simply applied to it. */
export async function hitsFromErrors(
  entries: readonly Listed[],
  setup: PhpstanSetup,
  evidence: Evidence,
): Promise<Hits> {
  let { matcher, matches } = evidence.saved;
  if (entries !== evidence.saved.entries) {
    matcher = new IgnoreMatcher(await rulesOf(entries, setup));
    matches = await matchErrors(matcher, evidence.located, evidence.rows, setup);
  }
  const ofRule = (index: number) => ({ hits: matcher.hitsOf(index), isCounted: true, whyUnsure: null });
  return { matcher, matches, freedErrors: 0, isExact: true, ofRule };
}
