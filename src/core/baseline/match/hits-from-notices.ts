import { buildReport, type FoundError } from '../../reports/report.ts';
import type { Listed } from '../edit/draft.ts';
import type { Evidence } from '../evidence/evidence.ts';
import { assumeHiddenErrors, type HiddenErrors, keysOf } from '../evidence/hidden-errors.ts';
import type { PhpstanSetup } from '../set.ts';
import type { Hits } from './hits.ts';
import { locateReport } from './located.ts';
import { countUnhidden, IgnoreMatcher } from './matcher.ts';
import { rulesOf } from './rules.ts';

// A count of millions, typed to mean "any", must not become millions of errors.
const MOST_RESTORED = 10_000;

const CHANGED_SINCE = 'It was changed after the report was made.';
const NO_NOTICE = 'The report was made with the baseline, and has no notice that fits the entry as it now is.';

/**
 * For a report made with the baseline. It lacks the errors that the `saved` entries hid, so those are put back from
 * what the entries and PHPStan's notices say. Without a report, the saved entries are all that there is to go by.
 */
export async function hitsFromNotices(
  entries: readonly Listed[],
  saved: readonly Listed[],
  setup: PhpstanSetup,
  evidence: Evidence | null,
): Promise<Hits> {
  const rules = await rulesOf(entries, setup);
  const matcher = new IgnoreMatcher(rules);
  const hiddenErrors =
    evidence?.hiddenErrors ?? assumeHiddenErrors(entries === saved ? rules : await rulesOf(saved, setup));
  const hiddenByRule = rules.map((rule) => keysOf(rule).map((key) => hiddenErrors.get(key)));

  const freed = spellOut(restoreHiddenErrors(matcher, hiddenErrors, hiddenByRule));
  const located = await locateReport(buildReport(freed.errors), setup);
  const freedErrors = freed.unspelled + countUnhidden(matcher.apply(located, located.order), located.order);
  const matches = evidence && matcher.apply(evidence.located, evidence.rows);

  function ofRule(index: number): ReturnType<Hits['ofRule']> {
    const { paths, count } = rules[index] ?? {};
    const hidden = hiddenByRule[index] ?? [];
    const hits = paths ? matcher.hitsOf(index) : Math.max(matcher.hitsOf(index), hidden[0]?.hits ?? 0);
    const isCounted = count !== undefined || hits === 0;
    if (hidden.every((each) => each && each.hits !== null)) return { hits, isCounted, whyUnsure: null };
    // Hits that were only assumed must not make the entry look covered.
    const isAssumed = hidden.some((each) => each?.hits === null) && hits <= (count ?? Infinity);
    const whyUnsure = hidden.includes(undefined) ? CHANGED_SINCE : NO_NOTICE;
    return { hits: isAssumed ? 0 : hits, isCounted, whyUnsure };
  }
  return { matcher, matches, freedErrors, isExact: freed.isExact, ofRule };
}

/** Credits each rule with the errors that it still hides. Gives, for each saved rule, how many found no room. */
function restoreHiddenErrors(
  matcher: IgnoreMatcher,
  hiddenErrors: Map<string, HiddenErrors>,
  hiddenByRule: (HiddenErrors | undefined)[][],
): Map<HiddenErrors, number> {
  const left = new Map([...hiddenErrors.values()].map((each) => [each, each.hidden]));
  matcher.rules.forEach(({ count = Infinity }, index) => {
    hiddenByRule[index]?.forEach((hidden, member) => {
      if (!hidden) return;
      const errors = left.get(hidden) ?? 0;
      const stillHidden = Math.min(errors, count);
      left.set(hidden, errors - stillHidden);
      matcher.addHits(index, member, stillHidden);
    });
  });
  return left;
}

/** Turns the errors that edits have set free into errors of a report, where their entry spelled them out. */
function spellOut(left: Map<HiddenErrors, number>) {
  const freed = { errors: [] as FoundError[], unspelled: 0, isExact: true };
  for (const [{ rule }, count] of left) {
    if (count === 0) continue;
    const message = rule.rawMessage ?? rule.literal;
    const isSpelled = message !== null && rule.path !== undefined && count <= MOST_RESTORED;
    freed.isExact &&= isSpelled && rule.count !== undefined;
    if (!isSpelled) freed.unspelled += count;
    for (let nth = 0; isSpelled && nth < count; nth++)
      freed.errors.push({ file: rule.path, message, identifier: rule.identifier });
  }
  return freed;
}
