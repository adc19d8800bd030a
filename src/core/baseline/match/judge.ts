/**
 * How entries are matched with a report:
 *
 * 1. `rules.ts` turns the `ignoreErrors` entries into the tests that PHPStan applies.
 * 2. `located.ts` ties each error to its file. For an error in a trait, that is the using class's file.
 * 3. `matcher.ts` runs the errors through the rules in PHPStan's order, and counts the hits.
 * 4. `evidence.ts` works out how the report was made, and so what a missing error proves.
 * 5. This file gives each entry its status from the hits and the evidence.
 */
import { buildReport, type FoundError } from '../../reports/report.ts';
import { type BaselineDraft, findEntry, type Listed, listEntries } from '../edit/draft.ts';
import type { IgnoreEntry } from '../entry.ts';
import type { PhpstanSetup } from '../set.ts';
import { assumedKnowledge, type Evidence, keysOf, type HiddenErrors, rulesOf } from './evidence.ts';
import { locateReport } from './located.ts';
import { type ErrorMatches, NONE, IgnoreMatcher } from './matcher.ts';
import { isNotice } from './notices.ts';
import type { IgnoreRule } from './rules.ts';

export const ENTRY_STATES = ['covered', 'over', 'under', 'stale', 'unknown'] as const;

export type EntryState = (typeof ENTRY_STATES)[number];

export interface EntryStatus {
  state: EntryState;
  /** How many errors fit it; null where that cannot be told. */
  hits: number | null;
  /** Why the state is unknown. */
  reason?: string;
  /** What is left of a stale or under-used entry once shrunk; null for nothing. */
  shrunk?: IgnoreEntry | null;
}

export interface Judgement {
  rules: readonly IgnoreRule[];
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

/** How one rule fared. */
interface Outcome {
  rule: IgnoreRule;
  hits: number;
  /** False where only "some" is known. */
  counted: boolean;
  unusedPaths: number[];
  /** Why there may be more hits than were seen. */
  whyUnsure: string | null;
}

/**
 * Holds entries, edited or not, against a report. A report made with the baseline lacks the errors that the `saved`
 * entries hid, so those are put back from what the entries say. Without a report, they are all there is.
 */
export async function judgeEntries(
  entries: readonly Listed[],
  saved: readonly Listed[],
  setup: PhpstanSetup,
  evidence: Evidence | null,
): Promise<Judgement> {
  const replayed = evidence?.made === 'without';
  const earlier = replayed && evidence.replay.entries === entries ? evidence.replay : null;
  const matcher = earlier?.matcher ?? new IgnoreMatcher(await rulesOf(entries, setup));
  const { rules } = matcher;
  const known = evidence?.known ?? assumedKnowledge(entries === saved ? rules : await rulesOf(saved, setup));

  const knownOf = known.size === 0 ? [] : rules.map((rule) => keysOf(rule).map((key) => known.get(key)));
  const freed = restoreHidden(matcher, known, knownOf);

  const implied = await locateReport(buildReport(freed.errors), setup);
  const left = (matches: ErrorMatches, rows: Uint32Array): number =>
    rows.reduce((sum, row) => sum + Number(matches.hiddenBy[row] === NONE), 0);
  let errors = freed.unspelled + left(matcher.apply(implied, implied.order), implied.order);
  const matches = evidence && (earlier?.matches ?? matcher.apply(evidence.located, evidence.rows));
  if (evidence)
    errors += left(matches!, evidence.rows) + evidence.located.report.general.filter((text) => !isNotice(text)).length;

  const outcomes = rules.map((rule, index): Outcome => {
    const own = knownOf[index] ?? [];
    const told = replayed || (own.length > 0 && own.every((each) => each && each.hits !== null));
    const hits = rule.paths ? matcher.hits[index]! : Math.max(matcher.hits[index]!, own[0]?.hits ?? 0);
    const silence = own.some((each) => !each)
      ? 'It was changed after the report was made.'
      : 'The report was made with the baseline, and has no notice that fits the entry as it now is.';
    const whyUnsure =
      matcher.obstacles.get(index)?.reason ??
      (evidence ? evidence.whyUnproven(rule, entries[rule.sources[0]!.entry]!.file) : 'No report is loaded.') ??
      (told ? null : silence);
    const assumed = !told && own.some((each) => each?.hits === null);
    return {
      rule,
      hits: assumed && hits <= (rule.count ?? Infinity) ? 0 : hits,
      counted: replayed || rule.count !== undefined || hits === 0,
      unusedPaths: rule.paths?.flatMap((_, member) => (matcher.usedPaths.get(index)?.has(member) ? [] : member)) ?? [],
      whyUnsure,
    };
  });

  const shares = entries.map((): Share[] => []);
  for (const outcome of outcomes) shareOut(outcome, entries, shares);
  const statuses = entries.map(({ entry }, index) => statusOf(entry, shares[index]!));
  const notices = outcomes.filter(wouldBeNoticed).length + matcher.notIgnorable.length;
  const unsettled =
    evidence?.made === 'with' && outcomes.some(({ whyUnsure, hits }) => whyUnsure !== null && hits === 0);
  const exact = !freed.approximate && !unsettled && !matches?.unsure.size && !evidence?.question;
  return { rules, statuses, matches, errors, notices, exact };
}

/** How many errors edits set free, where there is no report. An untouched entry with a count is full, so plays no part. */
export async function errorsFreed(
  saved: BaselineDraft,
  draft: BaselineDraft,
): Promise<Pick<Judgement, 'errors' | 'exact'>> {
  const concerned = (own: BaselineDraft, other: BaselineDraft): Listed[] =>
    listEntries(own).filter((listed) => listed.entry.count === undefined || findEntry(other, listed.id) !== listed);
  const { errors, exact } = await judgeEntries(concerned(draft, saved), concerned(saved, draft), draft.set.setup, null);
  return { errors, exact };
}

/** Credits each rule with the errors that it still hides, and gives those that edits have set free. */
function restoreHidden(
  matcher: IgnoreMatcher,
  known: Map<string, HiddenErrors>,
  knownOf: (HiddenErrors | undefined)[][],
) {
  const unplaced = new Map([...known.values()].map((each) => [each, each.hidden]));
  knownOf.forEach((own, index) =>
    own.forEach((each, member) => {
      if (!each) return;
      const kept = Math.min(unplaced.get(each)!, matcher.rules[index]!.count ?? Infinity);
      unplaced.set(each, unplaced.get(each)! - kept);
      matcher.hits[index]! += kept;
      if (kept > 0 && matcher.rules[index]!.paths) matcher.usePath(index, member);
    }),
  );

  const freed = { errors: [] as FoundError[], unspelled: 0, approximate: false };
  for (const [{ rule }, count] of unplaced) {
    if (count === 0) continue;
    const message = rule.rawMessage ?? rule.literal;
    const spelled = message !== null && rule.path !== undefined && count <= MOST_RESTORED;
    freed.approximate ||= !spelled || rule.count === undefined;
    if (!spelled) freed.unspelled += count;
    for (let nth = 0; spelled && nth < count; nth++)
      freed.errors.push({ file: rule.path, message, identifier: rule.identifier });
  }
  return freed;
}

// A count of millions, typed to mean "any", must not become millions of errors.
const MOST_RESTORED = 10_000;

function wouldBeNoticed({ rule, hits, unusedPaths, whyUnsure }: Outcome): boolean {
  if (hits > (rule.count ?? Infinity)) return true;
  return rule.reporting && whyUnsure === null && (hits < (rule.count ?? 1) || unusedPaths.length > 0);
}

/** An entry's part in a rule's outcome. */
interface Share extends Omit<Outcome, 'rule'> {
  member: number;
  allowed: number;
}

/** Divides a rule's hits among the equal entries that it was made of: each takes up to its count, the last the rest. */
function shareOut(outcome: Outcome, entries: readonly Listed[], shares: Share[][]): void {
  const { sources, count = Infinity } = outcome.rule;
  const countOfSource = ({ entry }: { entry: number }): number | undefined => entries[entry]!.entry.count;
  // Dropping the twin of an entry that has no count would lift its limit.
  const hasUncountedTwin =
    sources.length > 1 && outcome.hits > 0 && sources.some((source) => countOfSource(source) === undefined);
  const whyUnsure =
    outcome.whyUnsure ??
    (hasUncountedTwin ? 'PHPStan adds it to an equal entry, and one of the two has no count.' : null);
  const { counted, unusedPaths } = outcome;
  let rest = outcome.hits;
  sources.forEach((source, nth) => {
    const allowed = sources.length === 1 ? count : (countOfSource(source) ?? 1);
    const hits = nth === sources.length - 1 ? rest : Math.min(rest, allowed);
    rest -= hits;
    shares[source.entry]!.push({ hits, counted, unusedPaths, whyUnsure, member: source.member, allowed });
  });
}

function statusOf(entry: IgnoreEntry, shares: Share[]): EntryStatus {
  if (shares.length === 0)
    return { state: 'unknown', hits: null, reason: 'It could not be read in full, or names no error.' };
  const total = shares.reduce((sum, share) => sum + share.hits, 0);
  const hits = shares.every((share) => share.counted) ? total : null;
  if (shares.some((share) => share.hits > share.allowed)) return { state: 'over', hits };
  const wanting = shares.filter(
    (share) => share.hits < (share.allowed === Infinity ? 1 : share.allowed) || share.unusedPaths.length > 0,
  );
  if (wanting.length === 0) return { state: 'covered', hits };
  const reason = wanting.find((share) => share.whyUnsure !== null)?.whyUnsure;
  if (reason) return { state: 'unknown', hits: null, reason };
  return total === 0
    ? { state: 'stale', hits, shrunk: null }
    : {
        state: 'under',
        hits,
        shrunk: shrunk(
          entry,
          shares.filter((share) => share.hits > 0),
        ),
      };
}

/** Keeps the members of its lists that were `used`, and the highest count that one of them reached. */
function shrunk(entry: IgnoreEntry, used: Share[]): IgnoreEntry {
  const list = entry.messages ? 'messages' : entry.rawMessages ? 'rawMessages' : 'identifiers';
  return {
    ...entry,
    [list]: entry[list]?.filter((_, index) => used.some(({ member }) => member === index)),
    paths: entry.paths?.filter((_, index) => used.some(({ unusedPaths }) => !unusedPaths.includes(index))),
    count: entry.count === undefined ? undefined : Math.min(entry.count, Math.max(...used.map(({ hits }) => hits))),
  };
}
