/**
 * How entries are matched with a report:
 *
 * 1. `rules.ts` turns the `ignoreErrors` entries into the tests that PHPStan applies.
 * 2. `located.ts` ties each error to its file. For an error in a trait, that is the using class's file.
 * 3. `matcher.ts` runs the errors through the rules in PHPStan's order.
 * 4. `hits.ts` or `hits-from-notices.ts` counts each rule's errors, by how the report was made.
 * 5. Where errors are lacking, `../evidence` tells whether that proves them fixed.
 * 6. `status.ts` gives each entry its state, and what is left of it once shrunk.
 */
import { type BaselineDraft, findEntry, type Listed, listEntries } from '../edit/draft.ts';
import type { Evidence } from '../evidence/evidence.ts';
import type { Gap } from '../evidence/questions.ts';
import type { PhpstanSetup } from '../set.ts';
import { hitsFromNotices } from './hits-from-notices.ts';
import { type Hits, hitsFromErrors } from './hits.ts';
import { countUnhidden, type ErrorMatches, type IgnoreMatcher } from './matcher.ts';
import { isNotice } from './notices.ts';
import type { IgnoreRule } from './rules.ts';
import { type EntryStatus, lacksErrors, type RuleUse, statusesOf } from './status.ts';

export interface Judgement {
  rules: readonly IgnoreRule[];
  /** With the hits of each rule. */
  matcher: IgnoreMatcher;
  /** One for each entry. */
  statuses: EntryStatus[];
  /** Of the report's errors; null without a report. */
  matches: ErrorMatches | null;
  /** What PHPStan would report: errors in the code, and notices about entries. */
  errors: number;
  notices: number;
  /** False if those figures rest on something that could not be told. */
  exact: boolean;
}

/** Holds entries, edited or not, against a report. `saved` are the entries that the evidence was weighed with. */
export async function judgeEntries(
  entries: readonly Listed[],
  saved: readonly Listed[],
  setup: PhpstanSetup,
  evidence: Evidence | null,
): Promise<Judgement> {
  const hits =
    evidence?.made === 'without'
      ? await hitsFromErrors(entries, setup, evidence)
      : await hitsFromNotices(entries, saved, setup, evidence);
  const { matcher, matches } = hits;
  const uses = await measureRules(hits, entries, evidence);

  const general = evidence?.located.report.general.filter((text) => !isNotice(text)) ?? [];
  const reported = evidence && matches ? countUnhidden(matches, evidence.rows) : 0;
  const isUnsettled = ({ gap, hits: seen }: RuleUse): boolean =>
    gap !== null && (gap.about !== 'other' || (evidence?.made === 'with' && seen === 0));
  return {
    rules: matcher.rules,
    matcher,
    statuses: statusesOf(
      entries.map(({ entry }) => entry),
      uses,
    ),
    matches,
    errors: hits.freedErrors + reported + general.length,
    notices: uses.filter(wouldBeNoticed).length + matcher.notIgnorable.length,
    exact: hits.isExact && !uses.some(isUnsettled) && !matches?.unsure.size && !evidence?.question,
  };
}

const NO_REPORT: Gap = { about: 'other', reason: 'No report is loaded.' };

async function measureRules(all: Hits, entries: readonly Listed[], evidence: Evidence | null): Promise<RuleUse[]> {
  const { matcher } = all;
  const uses: RuleUse[] = [];
  for (const [index, rule] of matcher.rules.entries()) {
    const { hits, isCounted, whyUnsure } = all.ofRule(index);
    const unusedPaths = matcher.unusedPathsOf(index);
    const listed = entries[rule.sources[0]?.entry ?? -1];
    let gap: Gap | null = null;
    if (lacksErrors(hits, rule.count, unusedPaths)) {
      const reason = matcher.obstacles.get(index)?.reason ?? (evidence?.question ? null : whyUnsure);
      if (!evidence || !listed) gap = NO_REPORT;
      else gap = reason === null ? await evidence.gapOf(rule, listed) : { about: 'other', reason };
    }
    uses.push({ rule, hits, isCounted, unusedPaths, gap });
  }
  return uses;
}

function wouldBeNoticed({ rule, hits, unusedPaths, gap }: RuleUse): boolean {
  if (hits > (rule.count ?? Infinity)) return true;
  return rule.reporting && gap === null && lacksErrors(hits, rule.count, unusedPaths);
}

/** How many errors edits set free, where there is no report. */
export async function errorsFreed(
  saved: BaselineDraft,
  draft: BaselineDraft,
): Promise<Pick<Judgement, 'errors' | 'exact'>> {
  // An untouched entry with a count is full, so it plays no part.
  const concerned = (own: BaselineDraft, other: BaselineDraft): Listed[] =>
    listEntries(own).filter((listed) => listed.entry.count === undefined || findEntry(other, listed.id) !== listed);
  const hits = await hitsFromNotices(concerned(draft, saved), concerned(saved, draft), draft.set.setup, null);
  return { errors: hits.freedErrors, exact: hits.isExact };
}
