import { cached } from '../../core/base/memo.ts';
import { diffBaselines } from '../../core/baseline/compare/diff.ts';
import { shrinkings } from '../../core/baseline/edit/plan.ts';
import { meaningOf } from '../../core/baseline/identity.ts';
import { errorsFreed } from '../../core/baseline/match/judge.ts';
import { familyOf, includedBy, topBaselines } from '../../core/baseline/set.ts';
import { statsOf } from '../../core/baseline/stats.ts';
import type { Workspace } from '../workspace.ts';
import {
  computeChanges,
  computeGaps,
  computeJudgement,
  matchableReports,
  type OpenBaseline,
  openBaseline,
  fingerprintReport,
  snapshotIn,
  whyNotShrinkable,
} from './open-baseline.ts';
import { PROJECT_KEY, loadSource, loadSources } from './sources.ts';
import type { BaselineState } from './state.ts';

/** The number on the Baseline tab, which counts what is saved; null where there is no baseline. */
export async function count(
  workspace: Workspace,
  { source: key, config }: Pick<BaselineState, 'source' | 'config'>,
): Promise<number | null> {
  if (workspace.shared) return snapshotIn(workspace)?.entries.length ?? null;
  const files = (await loadSource(workspace, key, config))?.set.files ?? [];
  const entries = files.reduce((sum, { items }) => sum + items.length, 0);
  return entries > 0 || files.some(({ role }) => role === 'baseline') ? entries : null;
}

/** What PHPStan would report. Without a report only what the edits add to it is known. */
async function forecast(workspace: Workspace, state: BaselineState, baseline: OpenBaseline) {
  const edited = baseline.draft !== baseline.saved;
  if (!baseline.evidence)
    return edited ? { ...(await errorsFreed(baseline.saved, baseline.draft)), notices: 0, before: null } : null;
  const { errors, notices, exact } = await computeJudgement(baseline, undefined);
  const before =
    edited && (await computeJudgement((await openBaseline(workspace, { ...state, edits: {} }))!, undefined));
  return { errors, notices, exact, before: before ? before.errors + before.notices : null };
}

/** Each with the count that its entry has now. */
function clashesIn({ draft, entries }: OpenBaseline) {
  const clashes = [...[...draft.set.conflicts.values()].flat(), ...draft.clashes];
  const counts = new Map(
    clashes.length === 0 ? [] : entries.map(({ entry, file }) => [meaningOf(entry, file), entry.count ?? null]),
  );
  return clashes.map((clash) => {
    const file = draft.set.files.find(({ path }) => path === clash.file);
    const now = file && counts.get(meaningOf(clash.entry, file));
    return { ...clash, now: now === undefined ? 0 : now };
  });
}

export async function overview(workspace: Workspace, { state }: { state: BaselineState }) {
  const baseline = await openBaseline(workspace, state);
  if (!baseline) return null;
  const { source, draft, entries, evidence, report } = baseline;
  const { set } = draft;
  const judgement = evidence && (await computeJudgement(baseline, undefined));
  const baselines = topBaselines(set);
  const holders = [...baselines, ...set.files.filter(({ role, items }) => role !== 'baseline' && items.length > 0)];
  const looseIdOf = (path: string) =>
    workspace.files.find(({ name }) => source.key !== PROJECT_KEY && name === path)?.id;
  return {
    source: source.key,
    sources: (await loadSources(workspace, state.config ?? {})).map(({ key, label }) => ({ value: key, label })),
    basis: baseline.basis,
    outdated: baseline.outdated,
    files: holders.map((file) => {
      const family = new Set(baselines.includes(file) ? familyOf(set, file) : [file]);
      const { path, role, syntax } = file;
      const parts = role === 'baseline' ? includedBy(set, file).length : 0;
      return { path, role, syntax, parts, entries: entries.filter((listed) => family.has(listed.file)).length };
    }),
    problems: set.problems,
    conflicted: [...set.conflicts.keys()],
    clashes: clashesIn(baseline),
    reports: matchableReports(workspace).map(({ id, name }) => ({ value: id, label: name })),
    level: set.setup.level,
    canWriteRawMessage: set.setup.dialect.hasRawMessage,
    missed: draft.missed,
    failures: baseline.failures,
    report: report && {
      id: report.id,
      fingerprint: fingerprintReport(report, undefined),
      isStamped: report.report.stamp !== undefined,
      gaps: await computeGaps(baseline),
      suspectedLevel: evidence!.suspectedLevel,
      name: report.name,
      made: evidence!.made,
      question: evidence!.question,
      classesNotFound: evidence!.located.classesNotFound,
    },
    whyNotShrinkable: whyNotShrinkable(baseline),
    shrinkable: judgement ? shrinkings(entries, judgement.statuses).length : 0,
    forecast: await forecast(workspace, state, baseline),
    changes: computeChanges(draft, undefined).map(({ path, saved, text }) => ({
      path,
      // A file that a loose baseline is turned into has no place in the open folder.
      looseId: source.key === PROJECT_KEY ? undefined : (looseIdOf(path) ?? ''),
      status: text === null ? ('deleted' as const) : saved ? ('changed' as const) : ('added' as const),
    })),
  };
}

export type Overview = NonNullable<Awaited<ReturnType<typeof overview>>>;

/** The baselines whose keys are in `order`, then other loose ones by name, then the project's as the present. */
export async function trend(workspace: Workspace, order: readonly string[]) {
  const rank = (key: string): number =>
    order.includes(key) ? order.indexOf(key) : order.length + Number(key === PROJECT_KEY);
  return (await loadSources(workspace, {}))
    .map(({ key, label, set }) => {
      const { entries, errors } = statsOf(set.files.filter(({ role }) => role === 'baseline'));
      return { key, label, entries, errors };
    })
    .sort((a, b) => rank(a.key) - rank(b.key) || a.label.localeCompare(b.label, 'en', { numeric: true }));
}

const diffOf = cached(async (workspace: Workspace, keys: string[]) => {
  const [older, newer] = await Promise.all(keys.map((key) => loadSource(workspace, key)));
  const filesOf = (source: typeof older) => source?.set.files.filter(({ role }) => role === 'baseline') ?? [];
  const { added, removed, recounted } = diffBaselines(filesOf(older), filesOf(newer));
  return {
    added: added.length,
    removed: removed.length,
    recounted: recounted.length,
    changes: [...added, ...recounted, ...removed],
  };
});

export async function comparison(
  workspace: Workspace,
  params: { older: string; newer: string; start: number; end: number },
) {
  const { changes, ...counts } = await diffOf(workspace, [params.older, params.newer]);
  return { ...counts, size: changes.length, start: params.start, rows: changes.slice(params.start, params.end) };
}
