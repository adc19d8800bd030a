import { valueAt } from '../../core/base/column.ts';
import { cached } from '../../core/base/memo.ts';
import { NONE } from '../../core/baseline/match/matcher.ts';
import { isNotice } from '../../core/baseline/match/notices.ts';
import { selectEntries } from '../../core/baseline/view/listing.ts';
import { errorAt, hasExactMessage } from '../../core/reports/report.ts';
import type { Workspace } from '../workspace.ts';
import { whyCannotAdd } from './additions.ts';
import { computeJudgement, computeListing, type OpenBaseline, openBaseline } from './open-baseline.ts';
import type { BaselineState } from './state.ts';

/** `notice` is PHPStan's own line about an entry. */
export type ErrorState = 'new' | 'baselined' | 'notice' | 'unknown';

export interface ErrorStates {
  stateOf: (row: number) => ErrorState;
}

interface OfReport {
  reportId: string;
  baseline: BaselineState;
}

async function openForReport(workspace: Workspace, params: OfReport): Promise<OpenBaseline | null> {
  const { reportId } = params;
  const baseline = await openBaseline(workspace, { ...params.baseline, report: reportId });
  return baseline?.report?.id === reportId ? baseline : null;
}

const statesIn = cached(async (baseline: OpenBaseline): Promise<ErrorStates> => {
  const matches = (await computeJudgement(baseline, undefined)).matches!;
  const { report } = baseline.report!;
  const { message } = report;
  const notices = message.values.map(isNotice);
  const isUnfit = baseline.evidence!.question?.about === 'unfit';
  // A table may have given this one error in full, though it lost something of others.
  const canAdd = whyCannotAdd(baseline.evidence!) === null;
  const isWhole = (row: number): boolean =>
    canAdd && hasExactMessage(report, row) && valueAt(report.identifier, row) !== null;
  return {
    stateOf(row) {
      if (notices[message.codes[row]!]) return 'notice';
      if (matches.hiddenBy[row] !== NONE) return 'baselined';
      return (isUnfit && !isWhole(row)) || matches.unsure.has(row) ? 'unknown' : 'new';
    },
  };
});

/** Null if there is no baseline to hold the report against. */
export async function errorStates(workspace: Workspace, params: OfReport): Promise<ErrorStates | null> {
  const baseline = await openForReport(workspace, params);
  const hasBaseline =
    baseline && (baseline.entries.length > 0 || baseline.draft.set.files.some(({ role }) => role === 'baseline'));
  return hasBaseline ? statesIn(baseline, undefined) : null;
}

/** One error's state, and the entry that has most to do with it. */
export async function errorStanding(workspace: Workspace, { row, ...params }: OfReport & { row: number }) {
  const baseline = await openForReport(workspace, params);
  if (!baseline || row >= baseline.report!.report.size) return null;
  const state = (await statesIn(baseline, undefined)).stateOf(row);
  const { rules, matches } = await computeJudgement(baseline, undefined);
  const listing = await computeListing(workspace, { ...params.baseline, report: params.reportId });
  const { message, ignorable } = errorAt(baseline.report!.report, row);

  const rule = rules[matches!.hiddenBy[row]!] ?? rules[matches!.exceeded[row]!];
  const id = rule && baseline.entries[rule.sources[0]!.entry]!.id;
  const entry =
    state === 'notice'
      ? listing.entries[selectEntries(listing, message).rows[0] ?? -1]
      : listing.entries.find((each) => (id === undefined ? each.near?.row === row : each.id === id));
  const { question } = baseline.evidence!;
  const reason =
    question?.about === 'unfit'
      ? question.reason
      : 'An entry may cover it, but its class’s file was not found or the pattern could not be evaluated.';
  const isLossy = state === 'unknown' && question?.about === 'unfit' && whyCannotAdd(baseline.evidence!) === null;
  const canAdd = ignorable && (state === 'new' || isLossy);
  return { state, entry: entry ?? null, ignorable, canAdd, reason: state === 'unknown' ? reason : null };
}
