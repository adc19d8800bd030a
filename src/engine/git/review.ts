import { fileProblem, type Problem } from '../../core/base/problem.ts';
import { diffBaselines, plainEntry } from '../../core/baseline/compare/diff.ts';
import { isNotice } from '../../core/baseline/match/notices.ts';
import { choosePhpVersion, type ConfigChoice, loadProject } from '../../core/baseline/read/project.ts';
import { type BaselineSet, problemsOf, type SetFile } from '../../core/baseline/set.ts';
import { statsOf } from '../../core/baseline/stats.ts';
import { placeOf } from '../../core/config/nodes.ts';
import { shortHash } from '../../core/git/git.ts';
import type { Base } from '../../core/git/revisions.ts';
import { listParts, optionsOfPart } from '../../core/presets/parts.ts';
import { compareInEnvironments } from '../../core/review/config-changes.ts';
import {
  isPhpstansOwn,
  howItLoosens,
  type Review,
  type ReviewedChange,
  type Totals,
} from '../../core/review/review.ts';
import { errorStates } from '../baseline/error-states.ts';
import { openBaseline } from '../baseline/open-baseline.ts';
import { stateOf } from '../baseline/project.ts';
import { savedProject } from '../config/resolved.ts';
import { listed } from '../errors/queries.ts';
import type { Workspace } from '../workspace.ts';
import { branchOf, configSides, gitOf, projectAt } from './revisions.ts';

export interface ReviewParams {
  base: string;
  config: ConfigChoice;
}

const baselinesIn = ({ files }: BaselineSet): SetFile[] => files.filter(({ role }) => role === 'baseline');

/** The faults that leave a set's entries unknown. An include that is missing hides nothing, and is not one of them. */
function faultsOf(set: BaselineSet): Problem[] {
  const own = new Set(set.files.flatMap(({ problems }) => problems));
  const isFault = (problem: Problem): boolean =>
    own.has(problem) || set.conflicts.has(problem.file ?? '') || !set.saved.has(problem.file ?? '');
  return problemsOf(set).filter((problem) => problem.severity === 'error' && isFault(problem));
}

function totalsOf(set: BaselineSet): Totals {
  const { entries, errors } = statsOf(baselinesIn(set));
  return { entries, errors };
}

function reviewBaseline(earlier: BaselineSet, now: BaselineSet, { commit }: Base) {
  const problems = [
    ...faultsOf(now),
    ...faultsOf(earlier).map((problem): Problem => {
      const message = `The baseline is not compared, since this cannot be read at ${shortHash(commit)}: ${problem.message}`;
      return { ...problem, message, severity: 'warning' };
    }),
  ];
  if (problems.length > 0) return { baseline: null, problems };
  const diff = diffBaselines(baselinesIn(earlier), baselinesIn(now), '');
  return { baseline: { before: totalsOf(earlier), after: totalsOf(now), ...diff }, problems };
}

/** A report that was made without the baseline is taken as well as one that was made with it. */
async function reviewErrors(workspace: Workspace, config: ConfigChoice) {
  const report = workspace.reports.at(-1);
  if (!report) return { errors: null, problems: [] };
  const state = stateOf(workspace, { config, answers: {} });
  const states = await errorStates(workspace, { reportId: report.id, baseline: state });
  const list = await listed(workspace, { report: report.id, since: '', baseline: state, filter: '', order: 'file' });
  const errors = (list?.errors ?? [])
    .filter((error) => error.state !== 'baselined' && !isNotice(error.message))
    .map(({ path, line, message, identifier, inferred }) => ({
      file: path,
      line,
      message,
      identifier: inferred ? null : identifier,
    }));
  const question = states && (await openBaseline(workspace, state))?.evidence?.question;
  const doubt = report.report.cut ?? (question?.about === 'unfit' ? question.reason : null);
  // A report that may lack errors, or that the entries cannot be held against, proves nothing by looking clean.
  const severity = report.report.cut ? 'error' : 'warning';
  return { errors, problems: doubt ? [fileProblem(null, doubt, severity)] : [] };
}

/** PHPStan's config and each application's. The entries of baselines are values too, but have a section of their own. */
async function reviewConfig(workspace: Workspace, base: Base, choice: ConfigChoice, sets: BaselineSet[]) {
  const sides = await configSides(workspace, { commit: base.commit, revision: shortHash(base.commit) });
  const hasPhpstan = sets.some(({ files }) => files.some(({ role }) => role === 'config'));
  const applications = (await listParts(savedProject(workspace)))
    .filter(({ preset, isUnsupported }) => preset !== 'phpstan' && !isUnsupported)
    .map(optionsOfPart);
  const baselines = new Set(sets.flatMap(baselinesIn).map(({ path }) => path));

  const config: ReviewedChange[] = [];
  const problems: Problem[] = [];
  for (const part of [...(hasPhpstan ? [{ preset: 'phpstan', entry: choice.entry }] : []), ...applications]) {
    const { preset = 'plain' } = part;
    const isPhpstan = preset === 'phpstan';
    const options = { ...part, phpVersion: choice.phpVersion };
    const found = await compareInEnvironments(sides, { options, drafts: {}, reveal: false });
    problems.push(...found.problems.filter(({ file }) => !baselines.has(file ?? '')));
    for (const change of found.changes) {
      const isOfBaseline = baselines.has((change.after ?? change.before)?.source.path ?? '');
      if (isPhpstan && (isOfBaseline || isPhpstansOwn(change))) continue;
      config.push({ ...change, preset, loosens: isPhpstan ? howItLoosens(change) : null });
    }
  }
  return { config, problems };
}

function entriesFor(set: BaselineSet, paths: ReadonlySet<string>): Review['touched'] {
  return baselinesIn(set).flatMap((file) =>
    file.items.flatMap(({ entry, member }) => {
      const plain = plainEntry(entry, file);
      if (plain.path === null || !paths.has(plain.path)) return [];
      return { ...plain, count: entry.count ?? null, written: placeOf(member.value) };
    }),
  );
}

/** Throws if there is no base to compare with. */
export async function review(workspace: Workspace, params: ReviewParams): Promise<Review> {
  const { base, files } = await branchOf(workspace, params.base);
  const project = savedProject(workspace);
  const choice = { ...params.config, phpVersion: (await choosePhpVersion(project, params.config))?.id };
  // A baseline that is new and not yet added is growth too.
  const earlierProject = await projectAt(workspace, base.commit, ['added', 'untracked']);
  const hadEntry = choice.entry !== undefined && (await earlierProject.tree.kind(choice.entry)) === 'file';
  const earlier = await loadProject(earlierProject, { ...choice, entry: hadEntry ? choice.entry : undefined });
  const now = await loadProject(project, choice);

  const changedFiles = [...new Set(files.map(({ path }) => path))].sort();
  const { baseline, problems: baselineProblems } = reviewBaseline(earlier, now, base);
  const { errors, problems: errorProblems } = await reviewErrors(workspace, params.config);
  const { config, problems: configProblems } = await reviewConfig(workspace, base, choice, [earlier, now]);
  return {
    base,
    prefix: (await gitOf(workspace).repository()).prefix,
    root: project.root,
    changedFiles,
    errors,
    baseline,
    config,
    touched: entriesFor(now, new Set(changedFiles)),
    problems: [...baselineProblems, ...errorProblems, ...configProblems],
  };
}
