import { cached } from '../../core/base/memo.ts';
import { isNotice } from '../../core/baseline/match/notices.ts';
import { NONE } from '../../core/baseline/match/tally.ts';
import { selectEntries } from '../../core/baseline/view/listing.ts';
import { errorAt } from '../../core/reports/report.ts';
import type { Workspace } from '../workspace.ts';
import { judgementOf, listingFor, type Session, sessionOf } from './session.ts';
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

async function sessionFor(workspace: Workspace, { reportId, baseline }: OfReport): Promise<Session | null> {
  const session = await sessionOf(workspace, { ...baseline, report: reportId });
  return session?.report?.id === reportId ? session : null;
}

const statesIn = cached(async (session: Session): Promise<ErrorStates> => {
  const fates = (await judgementOf(session, undefined)).fates!;
  const { message } = session.report!.report;
  const notices = message.values.map(isNotice);
  const isUnfit = session.examination!.doubt?.about === 'unfit';
  return {
    stateOf(row) {
      if (notices[message.codes[row]!]) return 'notice';
      if (fates.hiddenBy[row] !== NONE) return 'baselined';
      return isUnfit || fates.unsure.has(row) ? 'unknown' : 'new';
    },
  };
});

/** Null if there is no baseline to hold the report against. */
export async function errorStates(workspace: Workspace, params: OfReport): Promise<ErrorStates | null> {
  const session = await sessionFor(workspace, params);
  const hasBaseline =
    session && (session.entries.length > 0 || session.draft.set.files.some(({ role }) => role === 'baseline'));
  return hasBaseline ? statesIn(session, undefined) : null;
}

/** One error's state, and the entry that has most to do with it. */
export async function errorStanding(workspace: Workspace, { row, ...params }: OfReport & { row: number }) {
  const session = await sessionFor(workspace, params);
  if (!session || row >= session.report!.report.size) return null;
  const state = (await statesIn(session, undefined)).stateOf(row);
  const { rules, fates } = await judgementOf(session, undefined);
  const listing = await listingFor(workspace, { ...params.baseline, report: params.reportId });
  const { message, ignorable } = errorAt(session.report!.report, row);

  const rule = rules[fates!.hiddenBy[row]!] ?? rules[fates!.exceeded[row]!];
  const id = rule && session.entries[rule.sources[0]!.entry]!.id;
  const entry =
    state === 'notice'
      ? listing.entries[selectEntries(listing, message).rows[0] ?? -1]
      : listing.entries.find((each) => (id === undefined ? each.near?.row === row : each.id === id));
  const { doubt } = session.examination!;
  const reason =
    doubt?.about === 'unfit'
      ? doubt.reason
      : 'An entry may cover it, but its class’s file was not found or the pattern could not be evaluated.';
  return { state, entry: entry ?? null, ignorable, reason: state === 'unknown' ? reason : null };
}
