import { cached } from '../../core/base/memo.ts';
import { ProblemError } from '../../core/base/problem.ts';
import { applyOperations } from '../../core/baseline/edit/apply.ts';
import { changesOf } from '../../core/baseline/edit/changes.ts';
import { type Draft, draftOf, type Listed, listEntries } from '../../core/baseline/edit/draft.ts';
import { fingerprint } from '../../core/baseline/identity.ts';
import { type Answers, type Examination, examineReport } from '../../core/baseline/match/examine.ts';
import { type Judgement, judgeEntries } from '../../core/baseline/match/judge.ts';
import { placedByReport } from '../../core/baseline/read/project.ts';
import { type Listing, listingOf } from '../../core/baseline/view/listing.ts';
import { type Matched, showEntries } from '../../core/baseline/view/shown.ts';
import { type BaselineSnapshot, entriesOfSnapshot } from '../../core/baseline/view/snapshot.ts';
import type { LoadedReport, Workspace } from '../workspace.ts';
import { type BaselineSource, sourceFor } from './sources.ts';
import type { BaselineState, Step } from './state.ts';

/** A source as it is saved, beside the report that it is held against. */
interface Opened {
  source: BaselineSource;
  report: LoadedReport | null;
  saved: Draft;
  savedEntries: readonly Listed[];
  basis: string;
}

/** That source with the user's edits and answers. */
export interface Session extends Opened {
  draft: Draft;
  entries: readonly Listed[];
  /** True if the edits were made on other text, and wait for the user's word. `draft` is then without them. */
  outdated: boolean;
  /** Why some steps could not be made. */
  failures: string[];
  examination: Examination | null;
}

const open = cached(
  async (workspace: Workspace, { key, reportId }: { key: string; reportId?: string }): Promise<Opened> => {
    const source = (await sourceFor(workspace, key))!;
    const report = workspace.reports.find(({ id }) => id === reportId) ?? null;
    const set = source.isPlaced || !report ? source.set : await placedByReport(source.set, report.report.paths);
    const saved = draftOf(set);
    const texts = [...set.saved.values()].map((file) => `${file.source.path} ${fingerprint(file.source.text)}`);
    return { source, report, saved, savedEntries: listEntries(saved), basis: fingerprint(texts.join('\n')) };
  },
);

type Replayed = Pick<Session, 'draft' | 'failures'>;

/** A step's result is kept with the draft that it was made on, so a further step or an undo costs one step at most. */
const afterStep = cached(async (draft: Draft, { label, operations }: Step): Promise<Replayed> => {
  try {
    return { draft: await applyOperations(draft, operations), failures: [] };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { draft, failures: [`${label}: ${error.message}`] };
  }
}, 1);

export async function replay(saved: Draft, steps: readonly Step[]): Promise<Replayed> {
  let state: Replayed = { draft: saved, failures: [] };
  for (const step of steps) {
    const next = await afterStep(state.draft, step);
    state = { draft: next.draft, failures: [...state.failures, ...next.failures] };
  }
  return state;
}

const examine = cached(
  ({ saved, report }: Opened, answers: Answers) => report && examineReport(saved, report.report, answers),
  2,
);

/** What the user says of a report is kept under this, so that it does not hold for the next run of the same name. */
export const stampOfReport = cached(({ id, report }: LoadedReport): string => {
  const lines = report.lines.reduce((hash, line) => (Math.imul(hash, 31) + line) | 0, 0);
  return `${id} ${fingerprint([report.size, lines, report.paths, report.general].join())}`;
});

export function matchableReports({ reports }: Workspace): LoadedReport[] {
  return reports.filter(({ report }) => report.tool === 'phpstan' && report.format !== 'messages');
}

/** Null if there is no baseline, or a shared one is shown. */
export const sessionOf = cached(async (workspace: Workspace, state: BaselineState): Promise<Session | null> => {
  const source = await sourceFor(workspace, state.source);
  if (!source) return null;
  const reports = matchableReports(workspace);
  const reportId = (reports.find(({ id }) => id === state.report) ?? reports.at(-1))?.id;
  const opened = await open(workspace, { key: source.key, reportId });
  const { basis = opened.basis, steps = [] } = state.edits[source.key] ?? {};
  const outdated = steps.length > 0 && basis !== opened.basis;
  const { draft, failures } = await replay(opened.saved, outdated ? [] : steps);
  const entries = listEntries(draft);
  const answers = opened.report && state.answers[stampOfReport(opened.report, undefined)];
  const examination = await examine(opened, answers ?? {});
  return { ...opened, draft, entries, outdated, failures, examination };
}, 3);

export const changesIn = cached((draft: Draft) => changesOf(draft));

export const judgementOf = cached(({ entries, savedEntries, draft, examination }: Session): Promise<Judgement> =>
  judgeEntries(entries, savedEntries, draft.set.setting, examination),
);

export async function matchedIn(session: Session): Promise<Matched | null> {
  return session.examination && { examination: session.examination, judgement: await judgementOf(session, undefined) };
}

const lastListings = new WeakMap<Draft, Listing>();
const liveListing = cached(async (session: Session) => {
  const shown = showEntries(session.entries, session.draft.set.setting.root, await matchedIn(session));
  const listing = listingOf(shown, lastListings.get(session.saved));
  lastListings.set(session.saved, listing);
  return listing;
});
const sharedListing = cached((snapshot: BaselineSnapshot) => listingOf(entriesOfSnapshot(snapshot)));

export function snapshotIn(workspace: Workspace): BaselineSnapshot | undefined {
  return workspace.shared?.baseline as BaselineSnapshot | undefined;
}

export async function listingFor(workspace: Workspace, state: BaselineState): Promise<Listing> {
  const snapshot = snapshotIn(workspace);
  if (snapshot) return sharedListing(snapshot, undefined);
  const session = await sessionOf(workspace, state);
  return session ? liveListing(session, undefined) : listingOf([]);
}
