import { listNotices } from '../../core/baseline/match/check.ts';
import { withMoreErrors } from '../../core/reports/list/build-list.ts';
import { BASELINED, type ErrorList } from '../../core/reports/list/error-list.ts';
import { buildReport } from '../../core/reports/report.ts';
import { computeJudgement, openBaseline } from '../baseline/open-baseline.ts';
import type { BaselineState } from '../baseline/state.ts';
import type { Workspace } from '../workspace.ts';

/**
 * Turns the list of a run that had the entries off into what PHPStan would report with them: its notices about entries
 * are added, and in `reported` the errors that they hide are left out. Rows keep their numbers, so a selection holds.
 * `state` names the run's report. Null if the entries cannot be read.
 */
export async function asPhpstanReports(
  workspace: Workspace,
  list: ErrorList,
  state: BaselineState,
): Promise<{ reported: ErrorList; all: ErrorList } | null> {
  const baseline = await openBaseline(workspace, state).catch(() => null);
  if (!baseline?.evidence) return null;
  const { matcher, statuses } = await computeJudgement(baseline, undefined);
  const isUnjudged = (entry: number): boolean => statuses[entry]?.state === 'unknown';
  const { errors, general } = await listNotices(
    matcher,
    baseline.evidence.located,
    baseline.draft.set.setup,
    isUnjudged,
  );
  const whole = await withMoreErrors(list, buildReport(errors, { general }));
  const count = list.flags.reduce((sum, bits) => (bits & BASELINED ? sum + 1 : sum), 0);
  return {
    reported: { ...whole, hidden: { count, isListed: false } },
    all: { ...whole, hidden: { count, isListed: true } },
  };
}
