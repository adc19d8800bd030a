/**
 * What a report proves about the entries. The rule is that an entry is dropped or lowered only if the report could
 * have shown its error and did not. Shrink, check, generate and the page all go by it.
 *
 * - A report that Strata made carries a stamp, and proves everything about the entries that existed then.
 * - One made elsewhere proves only what it shows. `made.ts` tells whether the baseline was in force; `scope.ts`,
 *   `traits.ts` and `level.ts` tell what the run may have skipped.
 * - One that is broken, filtered or another tool's proves nothing (`fitness.ts`).
 *
 * Where most of the report's meaning is in doubt there is an `OpenQuestion`. Otherwise each entry that may still be
 * needed has a `Gap`, and stays.
 */
import { valueAt } from '../../base/column.ts';
import type { Report } from '../../reports/report.ts';
import { type BaselineDraft, type Listed, listEntries } from '../edit/draft.ts';
import { type LocatedReport, locateReport } from '../match/located.ts';
import { matchErrors } from '../match/match-errors.ts';
import { type ErrorMatches, IgnoreMatcher } from '../match/matcher.ts';
import { isNotice } from '../match/notices.ts';
import { type IgnoreRule, rulesOf } from '../match/rules.ts';
import type { SetFile } from '../set.ts';
import { whyIncomplete, whyRelative, whyUnfit, whyUnrecognised } from './fitness.ts';
import { assignNotices, countHiddenErrors, type HiddenErrors, keysOf, type NoticesByRule } from './hidden-errors.ts';
import { laterEntryTest } from './later-entries.ts';
import { type ErrorKind, weighLevel } from './level.ts';
import { filesSwitchedOff, inferHowMade } from './made.ts';
import type { Gap, OpenQuestion, ReportAnswers } from './questions.ts';
import { coversRule, scopeCheck, whySeemsPartial } from './scope.ts';

export interface Evidence {
  located: LocatedReport;
  /** The report's errors in PHPStan's order, without its notices about entries. */
  rows: Uint32Array;
  /** Whether the baseline was in force; null until the user says. */
  made: 'with' | 'without' | null;
  question: OpenQuestion | null;
  /** The level at which the run may have stopped short, if anything points to one. */
  suspectedLevel: number | null;
  /** How many of its notices are about no entry that is there now. */
  strays: number;
  /** The saved entries applied to the report as it is, which for one made without them is the whole answer. */
  saved: { entries: readonly Listed[]; matcher: IgnoreMatcher; matches: ErrorMatches };
  /** By `keysOf` each saved rule. Empty for a report made without the baseline. */
  hiddenErrors: Map<string, HiddenErrors>;
  /** The paths of the files that PHPStan gave notices about, and so had in force. */
  filesWithNotices: Set<string>;
  /** Why the lack of a rule's errors proves nothing; null if it proves them fixed. `listed` is the rule's entry. */
  gapOf: (rule: IgnoreRule, listed: Listed) => Promise<Gap | null>;
}

/** A saved rule beside what the report shows of it. */
interface SeenRule {
  rule: IgnoreRule;
  file: SetFile;
  /** How many of the report's errors fit it. */
  hits: number;
  notice: 'count' | 'unmatched' | null;
}

/** Works out what a report proves, by holding it against the entries as they are saved. */
export async function weighReport(saved: BaselineDraft, report: Report, userAnswers: ReportAnswers): Promise<Evidence> {
  const { set } = saved;
  const { stamp } = report;
  const answers: ReportAnswers = stamp ? { made: 'without', covers: 'whole' } : userAnswers;
  const entries = listEntries(saved);
  const [rules, located] = await Promise.all([rulesOf(entries, set.setup), locateReport(report, set.setup)]);
  const isNoticeCode = report.message.values.map(isNotice);
  const rows = located.order.filter((row) => !isNoticeCode[report.message.codes[row] ?? -1]);
  const matcher = new IgnoreMatcher(rules);
  const matches = await matchErrors(matcher, located, rows, set.setup);
  const noticeTexts = [...report.message.values.filter((_, code) => isNoticeCode[code]), ...report.general];
  const { notices, strays } = assignNotices(noticeTexts, rules);

  const isLater = laterEntryTest(stamp, answers);
  const seen = seeRules(matcher, notices, (index) => {
    const listed = entries[index];
    return listed && !isLater(listed) ? listed.file : null;
  });
  // Without a baseline, the config's own entries are what is judged.
  const role = entries.some(({ file }) => file.role === 'baseline') ? 'baseline' : 'config';
  const judged = seen.filter(({ file }) => file.role === role);

  const howMade = entries.length === 0 ? 'without' : (answers.made ?? inferFrom(judged, strays, located, answers));
  const made = typeof howMade === 'string' ? howMade : null;
  const cut = whyIncomplete(report);
  const isAnalysed = (file: string): boolean => located.files.has(file) || set.setup.isAnalysed(file);
  const isPartial = answers.covers === 'named';
  const silenceTells = (rule: IgnoreRule): boolean =>
    made === 'with' && !cut && !isPartial && rule.reporting && (rule.file === null || isAnalysed(rule.file));
  const hiddenErrors =
    made === 'without' ? new Map<string, HiddenErrors>() : countHiddenErrors(matcher, notices, silenceTells);

  const inScope = judged.filter(({ rule }) => !isPartial || located.files.has(rule.file ?? ''));
  const { lacking, matched } = sortByHits(inScope, made === 'without' ? null : hiddenErrors, isPartial && !cut);
  const scopeGapOf = scopeCheck(located, set.setup, made, answers.covers, matched);
  const level = weighLevel({
    configured: set.setup.level,
    given: stamp?.level ?? answers.level ?? null,
    isSaidWhole: answers.covers === 'whole',
    lacking,
    matched,
    reported: () => distinctErrors(report, rows),
  });

  function firstQuestion(): OpenQuestion | null {
    const fitsNoEntry = seen.every(({ hits }) => hits === 0);
    const unfit = whyUnfit(located, rules, set.setup.root, made) ?? (fitsNoEntry ? whyUnrecognised(report) : null);
    if (unfit) return { about: 'unfit', reason: unfit };
    if (typeof howMade !== 'string') return howMade;
    const relative = answers.covers === 'whole' || made === 'with' ? null : whyRelative(report);
    if (relative) return { about: isPartial ? 'unfit' : 'scope', reason: relative };
    if (cut && !isPartial) return { about: 'cut', reason: cut };
    const partial = made === 'without' && !answers.covers && whySeemsPartial(located, judged, set.setup);
    if (partial) return { about: 'scope', reason: partial };
    return isPartial || stamp ? null : level.question;
  }
  const question = firstQuestion();

  const filesWithHits = new Set(seen.flatMap((each) => (hidesAnError(each) ? each.file : [])));
  const isSaidOff = (file: SetFile): boolean => file.role === role && answers.made === 'without';
  const switchedOff = filesSwitchedOff(set, (file) => Boolean(stamp) || filesWithHits.has(file) || isSaidOff(file));

  /** For a report made without the baseline: why it may say nothing about the entries of a file. */
  function whyMaybeInForce(file: SetFile): string | null {
    if (!set.saved.has(file.path)) return null;
    if (set.setup.isIncludedOnGuess(file.path) && !filesWithHits.has(file))
      return `${file.path} is included only under some versions of PHP, and that of the run is not known.`;
    if (switchedOff.has(file.path)) return null;
    return `No entry of ${file.path} fits an error, so the report may have been made with that file in force.`;
  }

  async function gapOf(rule: IgnoreRule, listed: Listed): Promise<Gap | null> {
    if (question) return { about: 'other', reason: question.reason };
    if (isLater(listed)) return { about: 'later', reason: 'It was added or raised after the report was made.' };
    if (stamp && !coversRule(stamp, rule, set.setup))
      return { about: 'other', reason: 'The run did not analyse every path that it may cover.' };
    if (made === 'without') {
      if (rule.file !== null && !isAnalysed(rule.file))
        return { about: 'other', reason: 'Its file is not among those that PHPStan analyses.' };
      const inForce = whyMaybeInForce(listed.file);
      if (inForce) return { about: 'other', reason: inForce };
    }
    return (await scopeGapOf(rule)) ?? level.gapOf(rule);
  }

  return {
    located,
    rows,
    made,
    question,
    suspectedLevel: level.suspected,
    strays,
    saved: { entries, matcher, matches },
    hiddenErrors,
    filesWithNotices: new Set(seen.flatMap(({ file, notice }) => (notice ? file.path : []))),
    gapOf,
  };
}

/** `fileOf` gives the file of an entry, or null for one that is to be left out. */
function seeRules(
  matcher: IgnoreMatcher,
  notices: NoticesByRule,
  fileOf: (entry: number) => SetFile | null,
): SeenRule[] {
  return matcher.rules.flatMap((rule, index): SeenRule[] => {
    const file = fileOf(rule.sources[0]?.entry ?? -1);
    const notice = notices.get(index)?.notice;
    const kind = notice?.counts ? 'count' : 'unmatched';
    return file ? [{ rule, file, hits: matcher.hitsOf(index), notice: notice ? kind : null }] : [];
  });
}

/** Errors beyond an entry's count are reported even while it is in force, so they are no sign that it was off. */
const hidesAnError = ({ hits, notice }: SeenRule): boolean => hits > 0 && notice !== 'count';

function inferFrom(judged: SeenRule[], strays: number, located: LocatedReport, { covers }: ReportAnswers) {
  const wouldGo = ({ rule, hits }: SeenRule): boolean =>
    hits === 0 && (covers !== 'named' || located.files.has(rule.file ?? ''));
  return inferHowMade({
    hasNotices: strays > 0 || judged.some(({ notice }) => notice !== null),
    fitting: judged.filter(hidesAnError).length,
    missing: judged.filter(wouldGo).length,
  });
}

/**
 * The rules that surely lack errors, and those that surely have some. `hiddenErrors` is null for a report made without
 * the baseline. `areFilesSeen` says that all these rules are of files that the report names, so that silence tells.
 */
function sortByHits(seen: SeenRule[], hiddenErrors: Map<string, HiddenErrors> | null, areFilesSeen: boolean) {
  const lacking: IgnoreRule[] = [];
  const matched: IgnoreRule[] = [];
  for (const { rule, hits: inReport, notice } of seen) {
    const allowed = rule.count ?? 1;
    const bySilence = areFilesSeen && notice === null && rule.reporting ? allowed : null;
    const hits = hiddenErrors ? (hiddenErrors.get(keysOf(rule)[0] ?? '')?.hits ?? bySilence) : inReport;
    if (hits !== null && hits < allowed) lacking.push(rule);
    if (hits !== null && hits > 0) matched.push(rule);
  }
  return { lacking, matched };
}

function* distinctErrors({ message, identifier }: Report, rows: Uint32Array): Generator<ErrorKind> {
  const done = new Set<number | undefined>();
  for (const row of rows) {
    if (done.has(message.codes[row])) continue;
    done.add(message.codes[row]);
    yield { message: valueAt(message, row), identifier: valueAt(identifier, row) };
  }
}
