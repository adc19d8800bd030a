import { normalize } from '../../files/paths.ts';
import { IgnoreMatcher } from '../match/matcher.ts';
import { type Notice, noticeFinder, readNotice } from '../match/notices.ts';
import { type IgnoreRule, shownPaths } from '../match/rules.ts';

/** What a report made with the baseline says of one rule, or of one member of its `paths`. */
export interface HiddenErrors {
  rule: IgnoreRule;
  /** All its hits, where PHPStan's notice or its silence tells. */
  hits: number | null;
  /** How many errors it keeps out of the report; a lower bound for a rule without a count. */
  hidden: number;
}

/** By a rule's index: the notice about it, and the members of its `paths` that the notice names. */
export type NoticesByRule = Map<number, { notice: Notice; members: number[] | 'ambiguous' }>;

/** A name for each of a rule's paths that lasts through edits which keep its meaning. */
export function keysOf(rule: IgnoreRule): string[] {
  const text = `${rule.literal ?? rule.rawMessage ?? rule.message}\0${rule.identifier}\0`;
  const paths = shownPaths(rule);
  return paths.length === 0 ? [text] : paths.map((path) => text + (rule.file ?? normalize(path)));
}

/** Finds the rule that each notice among `texts` is about. `strays` counts the notices that are about none. */
export function assignNotices(texts: string[], rules: IgnoreRule[]): { notices: NoticesByRule; strays: number } {
  const notices: NoticesByRule = new Map();
  let strays = 0;
  let find: ReturnType<typeof noticeFinder> | undefined;
  for (const notice of texts.flatMap((text) => readNotice(text) ?? [])) {
    const named = (find ??= noticeFinder(rules))(notice);
    if (named.length === 0) strays++;
    for (const { index, members } of named)
      notices.set(index, { notice, members: named.length > 1 ? 'ambiguous' : members });
  }
  return { notices, strays };
}

/** What is assumed of each rule when there is no report: it hides as many errors as it says. */
export function assumeHiddenErrors(rules: readonly IgnoreRule[]): Map<string, HiddenErrors> {
  return countHiddenErrors(new IgnoreMatcher(rules), new Map(), () => false);
}

/** By `keysOf` each rule. `silenceTells` is true where PHPStan would have printed a notice had the count been wrong. */
export function countHiddenErrors(
  matcher: IgnoreMatcher,
  notices: NoticesByRule,
  silenceTells: (rule: IgnoreRule) => boolean,
): Map<string, HiddenErrors> {
  const byKey = new Map<string, HiddenErrors>();
  matcher.rules.forEach((rule, index) => {
    const { notice, members = [] } = notices.get(index) ?? {};
    const allowed = rule.count ?? 1;
    keysOf(rule).forEach((key, member) => {
      let hits = silenceTells(rule) ? allowed : null;
      // Equal entries that PHPStan does not add up have one name, so a notice may be about either.
      if (members === 'ambiguous' || byKey.has(key)) hits = null;
      // A count that has changed since puts the notice out of date, unless it was changed to what the notice found.
      else if (notice?.counts)
        hits = [notice.counts.expected, notice.counts.found].includes(allowed) ? notice.counts.found : null;
      else if (notice && (!rule.paths || members.includes(member))) hits = 0;
      const inReport = rule.count === undefined ? 0 : matcher.hitsOf(index);
      byKey.set(key, { rule, hits, hidden: Math.max(0, Math.min(allowed, (hits ?? allowed) - inReport)) });
    });
  });
  return byKey;
}
