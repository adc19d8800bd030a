import { countOf } from '../../core/base/numbers.ts';
import { fileProblem, hasErrors, type Problem } from '../../core/base/problem.ts';
import { checkedWrites, type FileWrite, formatChanges } from '../../core/baseline/edit/changes.ts';
import { classNotFoundProblems } from '../../core/baseline/match/check.ts';
import type { OpenQuestion } from '../../core/baseline/match/evidence.ts';
import { whyNotPhpstan } from '../../core/baseline/match/fitness.ts';
import { problemsOf } from '../../core/baseline/set.ts';
import type { Workspace } from '../workspace.ts';
import { shrinkStep } from './intents.ts';
import { computeChanges, computeJudgement, type OpenBaseline, openBaseline, replay } from './open-baseline.ts';
import { projectAndReport, type ProjectParams, stateOf } from './project.ts';

export interface Shrinking {
  /** With the baseline's files, and paths from the project. After an error nothing else is set. */
  problems: Problem[];
  /** What stands in the way, if the report does not prove enough as it is. */
  question?: OpenQuestion;
  result?: { summary: string; notes: Problem[]; writes: FileWrite[]; formatPatch: () => string };
}

/** What the page's Shrink does to the whole of the project's baseline. Nothing is written yet. */
export async function shrink(workspace: Workspace, params: ProjectParams): Promise<Shrinking> {
  const baseline = await openBaseline(workspace, stateOf(workspace, params));
  const problems = baseline ? problemsOf(baseline.saved.set) : [];
  if (hasErrors(problems)) return { problems };
  if (!baseline?.saved.set.files.some(({ role }) => role === 'baseline'))
    return { problems: [...problems, fileProblem('.', 'This project has no baseline.')] };

  const { evidence } = baseline;
  if (!evidence) {
    const reason = whyNotPhpstan(projectAndReport(workspace).report) ?? 'These messages name no files.';
    return { problems, question: { about: 'unfit', reason } };
  }
  if (evidence.question) return { problems, question: evidence.question };

  const step = await shrinkStep(baseline, baseline.entries, false);
  const { draft, failures } = await replay(baseline.draft, step ? [step] : []);
  if (failures.length > 0) return { problems: [...problems, ...failures.map((text) => fileProblem(null, text))] };
  const strays = `No entry was found for ${countOf(evidence.strays, 'notice')}. Check --root, and that the report is fresh.`;
  const notes = [
    ...(evidence.strays > 0 ? [fileProblem(projectAndReport(workspace).reportName, strays, 'warning')] : []),
    ...classNotFoundProblems(evidence.located, 'Entries that may cover them are kept.'),
    ...(await notesOnKeptEntries(baseline)),
  ];
  return {
    problems,
    result: {
      summary: step ? `${step.label}.` : 'Nothing to shrink.',
      notes,
      writes: await checkedWrites(draft),
      formatPatch: () => formatChanges(computeChanges(draft, undefined)),
    },
  };
}

/** One note for each reason why the report proves nothing about some entries. */
async function notesOnKeptEntries(baseline: OpenBaseline): Promise<Problem[]> {
  const { statuses } = await computeJudgement(baseline, undefined);
  const kept = new Map<string, number>();
  baseline.entries.forEach(({ file }, index) => {
    const reason = statuses[index]?.reason;
    if (reason && file.role === 'baseline') kept.set(reason, (kept.get(reason) ?? 0) + 1);
  });
  return [...kept].map(([reason, count]) =>
    fileProblem(null, `Kept ${countOf(count, 'entry', 'entries')}. ${reason}`, 'note'),
  );
}
