import { fileProblem, type Problem } from '../../base/problem.ts';
import { joinContext } from '../../reports/context.ts';
import { errorAt, NOT_IGNORABLE, type ReportError } from '../../reports/report.ts';
import type { IgnoreEntry } from '../entry.ts';
import { compareBytes } from '../order.ts';
import type { PhpstanSetup } from '../set.ts';
import { isSevere } from './coverage.ts';
import type { LocatedReport } from './located.ts';
import { NONE, IgnoreMatcher } from './matcher.ts';
import { countNotice, unmatchedNotice } from './notices.ts';
import { namesNoError, prepareRules, shownPaths } from './rules.ts';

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

/** Applies resolved entries to a report that was made without them. */
export async function checkReport(
  entries: IgnoreEntry[],
  located: LocatedReport,
  setup: PhpstanSetup,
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
  const { hiddenBy } = matcher.apply(located, order);
  const errors = [...order].filter((row) => hiddenBy[row] === NONE).map((row) => errorAt(report, row));
  const refusals = matcher.notIgnorable.map(
    (text) => `Error message "${text}" cannot be ignored, use excludePaths instead.`,
  );
  const general = [...report.general, ...refusals];
  const kinds = await Promise.all(setup.analysedPaths.map(setup.kindOf));
  const onlyFiles = kinds.length > 0 && kinds.every((kind) => kind === 'file');

  const notice = (at: Pick<ReportError, 'file' | 'context' | 'line'>, message: string, identifier: string): number =>
    errors.push({ ...at, message, identifier, tip: null, ignorable: false, warning: false });
  matcher.rules.forEach((rule, index) => {
    const hits = matcher.hits[index]!;
    const { count, file } = rule;
    const speaks = rule.reporting && !matcher.obstacles.has(index);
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

  const keyOf = ({ file, context }: ReportError): string => joinContext(file ?? '', context);
  errors.sort(
    (a, b) =>
      compareBytes(keyOf(a), keyOf(b)) ||
      (a.line === b.line ? 0 : (a.line ?? -Infinity) - (b.line ?? -Infinity)) ||
      compareBytes(a.message, b.message),
  );
  const obstacles = [...matcher.obstacles.values()].filter(({ kind }) => kind !== 'trait');
  const problems = [
    ...obstacles.map(({ kind, reason }) => fileProblem(null, reason, kind === 'invalid' ? 'error' : 'warning')),
    ...classNotFoundProblems(located, 'Entries for that file could not be applied to them.'),
  ];
  return { errors, general, problems };
}
