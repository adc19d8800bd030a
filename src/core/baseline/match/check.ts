import { countOf } from '../../base/numbers.ts';
import { fileProblem, type Problem } from '../../base/problem.ts';
import { joinContext } from '../../reports/context.ts';
import { errorAt, NOT_IGNORABLE, type ReportError } from '../../reports/report.ts';
import type { IgnoreEntry } from '../entry.ts';
import { isSevere } from '../evidence/fitness.ts';
import { compareBytes } from '../order.ts';
import type { PhpstanSetup } from '../set.ts';
import type { LocatedReport } from './located.ts';
import { matchErrors } from './match-errors.ts';
import { NONE, IgnoreMatcher } from './matcher.ts';
import { countNotice, unmatchedNotice } from './notices.ts';
import { type IgnoreRule, namesNoError, prepareRules, shownPaths } from './rules.ts';

/** What PHPStan would report. */
export interface Checked {
  errors: ReportError[];
  general: string[];
  problems: Problem[];
}

export function classNotFoundProblems({ classesNotFound }: LocatedReport, consequence: string): Problem[] {
  return classesNotFound.map((name) =>
    fileProblem(
      null,
      `The file of ${name}, which uses a trait that has errors, was not found. ${consequence}`,
      'warning',
    ),
  );
}

/**
 * Applies resolved entries to a report that was made without them.
 * `findInForce` names those that may not have been taken out after all, which are then not called unmatched.
 */
export async function checkReport(
  entries: IgnoreEntry[],
  located: LocatedReport,
  setup: PhpstanSetup,
  findInForce: (hasHit: (entry: number) => boolean) => Set<number> | Promise<Set<number>>,
): Promise<Checked> {
  const nameless = entries.filter(namesNoError);
  if (nameless.length > 0) {
    const general = nameless.map(
      (entry) => `Ignored error ${JSON.stringify(entry)} is missing a message or an identifier.`,
    );
    return { errors: [], general, problems: [] };
  }

  const { report, order } = located;
  if (order.some((row) => report.flags[row]! & NOT_IGNORABLE && isSevere(report, row)))
    return { errors: Array.from(order, (row) => errorAt(report, row)), general: [...report.general], problems: [] };

  const matcher = new IgnoreMatcher(await prepareRules(entries, setup));
  const { hiddenBy, unsure } = await matchErrors(matcher, located, order, setup);
  const entriesOf = ({ sources }: IgnoreRule): number[] => sources.map(({ entry }) => entry);
  const withHits = new Set(matcher.rules.filter((_, index) => matcher.hitsOf(index) > 0).flatMap(entriesOf));
  const inForce = await findInForce((entry) => withHits.has(entry));
  const errors = [...order].filter((row) => hiddenBy[row] === NONE).map((row) => errorAt(report, row));
  const notices = await listNotices(matcher, located, setup, (entry) => inForce.has(entry));
  for (const notice of notices.errors) errors.push(notice);
  const general = [...report.general, ...notices.general];

  const keyOf = ({ file, context }: ReportError): string => joinContext(file ?? '', context);
  errors.sort(
    (a, b) =>
      compareBytes(keyOf(a), keyOf(b)) ||
      (a.line === b.line ? 0 : (a.line ?? -Infinity) - (b.line ?? -Infinity)) ||
      compareBytes(a.message, b.message),
  );
  const obstacles = [...matcher.obstacles.values()].filter(({ kind }) => kind !== 'trait');
  const unjudged = `Not checked: ${countOf(inForce.size, 'entry', 'entries')} outside the baseline. None fits an error, so they may have been in force when the report was made.`;
  const inTraits = [...unsure].filter((row) => hiddenBy[row] !== NONE).length;
  const shared = `${countOf(inTraits, 'error')} in traits count as hidden by the entries of classes that use them. PHPStan still reports each for any class without such an entry.`;
  const problems = [
    ...(inForce.size > 0 ? [fileProblem(null, unjudged, 'note')] : []),
    ...(inTraits > 0 ? [fileProblem(null, shared, 'note')] : []),
    ...obstacles.map(({ kind, reason }) => fileProblem(null, reason, kind === 'invalid' ? 'error' : 'warning')),
    ...classNotFoundProblems(located, 'Entries for that file could not be applied to them.'),
  ];
  return { errors, general, problems };
}

/**
 * What PHPStan says about the entries, once the matcher has seen the errors: that a count is wrong, or that an entry
 * was not matched. An entry for which `isUnjudged` holds is never said to lack errors.
 */
export async function listNotices(
  matcher: IgnoreMatcher,
  located: LocatedReport,
  setup: PhpstanSetup,
  isUnjudged: (entry: number) => boolean,
): Promise<Pick<Checked, 'errors' | 'general'>> {
  const { report } = located;
  const general = matcher.notIgnorable.map(
    (text) => `Error message "${text}" cannot be ignored, use excludePaths instead.`,
  );
  const errors: ReportError[] = [];
  const kinds = await Promise.all(setup.analysedPaths.map(setup.kindOf));
  const onlyFiles = kinds.length > 0 && kinds.every((kind) => kind === 'file');

  const notice = (at: Pick<ReportError, 'file' | 'context' | 'line'>, message: string, identifier: string): number =>
    errors.push({ ...at, message, identifier, tip: null, ignorable: false, warning: false });
  matcher.rules.forEach((rule, index) => {
    const hits = matcher.hits[index]!;
    const { count, file } = rule;
    const speaks =
      rule.reporting && !matcher.obstacles.has(index) && !rule.sources.some(({ entry }) => isUnjudged(entry));
    if (hits > 0 && count !== undefined) {
      if (hits > count || (hits < count && speaks && (file !== null || !onlyFiles)))
        notice(errorAt(report, matcher.firstHit[index]!), countNotice(rule, hits), 'ignore.count');
      return;
    }
    const unused = shownPaths(rule).filter((_, member) => !matcher.usedPaths.get(index)?.has(member));
    if (!speaks || onlyFiles || (hits > 0 && (!rule.paths || unused.length === 0))) return;
    if (file === null) general.push(unmatchedNotice(rule, unused));
    else if (located.files.has(file) || setup.isAnalysed(file))
      notice({ file, context: null, line: null }, unmatchedNotice(rule, unused), 'ignore.unmatched');
  });
  return { errors, general };
}
