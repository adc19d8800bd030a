import { draftOf } from '../baseline/edit/draft.ts';
import { weighReport } from '../baseline/evidence/evidence.ts';
import { NONE } from '../baseline/match/matcher.ts';
import type { BaselineSet } from '../baseline/set.ts';
import { compareRuns } from '../reports/list/compare.ts';
import { buildReport, errorAt, type Report, type ReportError } from '../reports/report.ts';
import type { RunChange } from './state.ts';

function compareReports(before: Report, after: Report) {
  return compareRuns({ ...before, path: before.file }, { ...after, path: after.file }, true);
}

/** Counts what a save did. An error that only moved to another line is neither fixed nor new. */
export function countChange(before: Report, after: Report): RunChange {
  const { added, removed } = compareReports(before, after);
  return { fixed: removed.length, added: added.length };
}

/** Finds what PHPStan would report at another level and not at the config's, and the reverse, with the entries in force. */
export async function compareLevels(
  set: BaselineSet,
  asConfigured: Report,
  atOtherLevel: Report,
): Promise<{ added: ReportError[]; dropped: number }> {
  const [before, after] = await Promise.all([withoutHidden(set, asConfigured), withoutHidden(set, atOtherLevel)]);
  const { added, removed } = compareReports(before, after);
  return { added: Array.from(added, (row) => errorAt(after, row)), dropped: removed.length };
}

async function withoutHidden(set: BaselineSet, report: Report): Promise<Report> {
  const { rows, saved } = await weighReport(draftOf(set), report, {});
  const reported = rows.filter((row) => saved.matches.hiddenBy[row] === NONE);
  return buildReport(Array.from(reported, (row) => errorAt(report, row)));
}
