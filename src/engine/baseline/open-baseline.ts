/**
 * The baseline that every query of this folder starts from. A query carries the user's choices (`BaselineState`), and
 * `openBaseline` builds on them in three stages: it loads the saved files, replays the pending edits on them, and
 * weighs the report against the saved entries. Each stage is remembered, so one more edit costs only that edit.
 */
import { cached } from '../../core/base/memo.ts';
import { ProblemError } from '../../core/base/problem.ts';
import { applyOperations } from '../../core/baseline/edit/apply.ts';
import { changesOf } from '../../core/baseline/edit/changes.ts';
import { type BaselineDraft, draftOf, type Listed, listEntries } from '../../core/baseline/edit/draft.ts';
import { type Evidence, weighReport } from '../../core/baseline/evidence/evidence.ts';
import { stampEntries } from '../../core/baseline/evidence/later-entries.ts';
import type { ReportAnswers } from '../../core/baseline/evidence/questions.ts';
import { fingerprint } from '../../core/baseline/identity.ts';
import { type Judgement, judgeEntries } from '../../core/baseline/match/judge.ts';
import { type CountedGap, countGaps } from '../../core/baseline/match/status.ts';
import { type ConfigChoice, placedByReport } from '../../core/baseline/read/project.ts';
import { type Listing, listingOf } from '../../core/baseline/view/listing.ts';
import { type Matched, showEntries } from '../../core/baseline/view/shown.ts';
import { type BaselineSnapshot, entriesOfSnapshot } from '../../core/baseline/view/snapshot.ts';
import type { Report } from '../../core/reports/report.ts';
import type { LoadedReport, Workspace } from '../workspace.ts';
import { type BaselineSource, loadSource } from './sources.ts';
import type { BaselineState, UndoStep } from './state.ts';

/** A source as it is saved, beside the report that it is held against. */
interface SavedBaseline {
  source: BaselineSource;
  report: LoadedReport | null;
  saved: BaselineDraft;
  savedEntries: readonly Listed[];
  basis: string;
}

/** That source with the user's edits and answers. */
export interface OpenBaseline extends SavedBaseline {
  draft: BaselineDraft;
  entries: readonly Listed[];
  /** True if the edits were made on other text, and wait for the user's word. `draft` is then without them. */
  outdated: boolean;
  /** Why some steps could not be made. */
  failures: string[];
  evidence: Evidence | null;
}

const openSaved = cached(
  async (
    workspace: Workspace,
    { key, reportId, config }: { key: string; reportId?: string; config?: ConfigChoice },
  ): Promise<SavedBaseline> => {
    const source = (await loadSource(workspace, key, config))!;
    const report = workspace.reports.find(({ id }) => id === reportId) ?? null;
    const set = source.isPlaced || !report ? source.set : await placedByReport(source.set, report.report.paths);
    const saved = draftOf(set);
    const texts = [...set.saved.values()].map((file) => `${file.source.path} ${fingerprint(file.source.text)}`);
    return { source, report, saved, savedEntries: listEntries(saved), basis: fingerprint(texts.join('\n')) };
  },
);

type Replayed = Pick<OpenBaseline, 'draft' | 'failures'>;

/** A step's result is kept with the draft that it was made on, so a further step or an undo costs one step at most. */
const afterStep = cached(async (draft: BaselineDraft, { label, operations }: UndoStep): Promise<Replayed> => {
  try {
    return { draft: await applyOperations(draft, operations), failures: [] };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { draft, failures: [`${label}: ${error.message}`] };
  }
}, 1);

export async function replay(saved: BaselineDraft, steps: readonly UndoStep[]): Promise<Replayed> {
  let state: Replayed = { draft: saved, failures: [] };
  for (const step of steps) {
    const next = await afterStep(state.draft, step);
    state = { draft: next.draft, failures: [...state.failures, ...next.failures] };
  }
  return state;
}

const computeEvidence = cached(
  ({ saved, savedEntries, report }: SavedBaseline, answers: ReportAnswers) =>
    report && weighReport(saved, withRenewedStamp(report, savedEntries), answers),
  2,
);

/** While no source has changed, a watched run is evidence about entries that were written after it too. */
function withRenewedStamp({ report, live }: LoadedReport, entries: readonly Listed[]): Report {
  if (!report.stamp || live?.whyOld !== null) return report;
  return { ...report, stamp: { ...report.stamp, entries: stampEntries(entries) } };
}

/** Why no entry may be dropped or lowered on the strength of this report; null if nothing forbids it. */
export function whyNotShrinkable({ report }: OpenBaseline): string | null {
  const whyOld = report?.live?.whyOld;
  return whyOld ? `${whyOld} Shrinking needs a result that is up to date.` : null;
}

/** What the user says of a report is kept under this, so that it does not hold for the next run of the same name. */
export const fingerprintReport = cached(({ id, report }: LoadedReport): string => {
  const lines = report.lines.reduce((hash, line) => (Math.imul(hash, 31) + line) | 0, 0);
  return `${id} ${fingerprint([report.size, lines, report.paths, report.general].join())}`;
});

export function matchableReports({ reports }: Workspace): LoadedReport[] {
  return reports.filter(({ report }) => report.tool === 'phpstan' && report.format !== 'messages');
}

/** What the user asks of git changes the list, but not the baseline. */
const withoutGit = (state: BaselineState): BaselineState => ({ ...state, base: undefined, commits: undefined });

/** Null if there is no baseline, or a shared one is shown. */
export const openBaseline = cached(
  async (workspace: Workspace, state: BaselineState): Promise<OpenBaseline | null> => {
    const source = await loadSource(workspace, state.source, state.config);
    if (!source) return null;
    const reports = matchableReports(workspace);
    const reportId = (reports.find(({ id }) => id === state.report) ?? reports.at(-1))?.id;
    const opened = await openSaved(workspace, { key: source.key, reportId, config: state.config });
    const { basis = opened.basis, steps = [] } = state.edits[source.key] ?? {};
    const outdated = steps.length > 0 && basis !== opened.basis;
    const { draft, failures } = await replay(opened.saved, outdated ? [] : steps);
    const entries = listEntries(draft);
    const answers = opened.report && state.answers[fingerprintReport(opened.report, undefined)];
    const evidence = await computeEvidence(opened, answers ?? {});
    return { ...opened, draft, entries, outdated, failures, evidence };
  },
  3,
  withoutGit,
);

export const computeChanges = cached((draft: BaselineDraft) => changesOf(draft));

export const computeJudgement = cached(({ entries, savedEntries, draft, evidence }: OpenBaseline): Promise<Judgement> =>
  judgeEntries(entries, savedEntries, draft.set.setup, evidence),
);

/** Why the report proves nothing about some of the baseline's entries. */
export async function computeGaps(baseline: OpenBaseline): Promise<CountedGap[]> {
  const { statuses } = await computeJudgement(baseline, undefined);
  return countGaps(statuses.filter((_, index) => baseline.entries[index]?.file.role === 'baseline'));
}

export async function matchedIn(baseline: OpenBaseline): Promise<Matched | null> {
  return baseline.evidence && { evidence: baseline.evidence, judgement: await computeJudgement(baseline, undefined) };
}

const lastListings = new WeakMap<BaselineDraft, Listing>();
const liveListing = cached(async (baseline: OpenBaseline) => {
  const shown = showEntries(baseline.entries, baseline.draft.set.setup.root, await matchedIn(baseline));
  const listing = listingOf(shown, lastListings.get(baseline.saved));
  lastListings.set(baseline.saved, listing);
  return listing;
});
const sharedListing = cached((snapshot: BaselineSnapshot) => listingOf(entriesOfSnapshot(snapshot)));

export function snapshotIn(workspace: Workspace): BaselineSnapshot | undefined {
  return workspace.shared?.baseline as BaselineSnapshot | undefined;
}

export async function computeListing(workspace: Workspace, state: BaselineState): Promise<Listing> {
  const snapshot = snapshotIn(workspace);
  if (snapshot) return sharedListing(snapshot, undefined);
  const baseline = await openBaseline(workspace, state);
  return baseline ? liveListing(baseline, undefined) : listingOf([]);
}
