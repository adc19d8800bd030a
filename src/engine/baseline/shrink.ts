import { countOf } from '../../core/base/numbers.ts';
import { fileProblem, hasErrors, type Problem } from '../../core/base/problem.ts';
import { checkedWrites, type FileWrite, formatChanges } from '../../core/baseline/edit/changes.ts';
import { whyNotPhpstan } from '../../core/baseline/evidence/fitness.ts';
import type { OpenQuestion } from '../../core/baseline/evidence/questions.ts';
import { classNotFoundProblems } from '../../core/baseline/match/check.ts';
import type { CountedGap } from '../../core/baseline/match/status.ts';
import { problemsOf } from '../../core/baseline/set.ts';
import type { PatchPlace } from '../../core/baseline/write/patch.ts';
import type { Workspace } from '../workspace.ts';
import { countBaselined, shrinkStep } from './intents.ts';
import { computeChanges, computeGaps, openBaseline, replay } from './open-baseline.ts';
import { projectAndReport, type ProjectParams, stateOf } from './project.ts';

export interface Shrinking {
  /** With the baseline's files, and paths from the project. After an error nothing else is set. */
  problems: Problem[];
  /** What stands in the way, if the report does not prove enough as it is. */
  question?: OpenQuestion;
  result?: {
    summary: string;
    notes: Problem[];
    gaps: CountedGap[];
    writes: FileWrite[];
    formatPatch: (place: PatchPlace) => string;
  };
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
  ];
  return {
    problems,
    result: {
      summary: step
        ? `${step.label}.`
        : `Nothing to shrink in ${countOf(countBaselined(baseline), 'entry', 'entries')}.`,
      notes,
      gaps: await computeGaps(baseline),
      writes: await checkedWrites(draft),
      formatPatch: (place) => formatChanges(computeChanges(draft, undefined), place),
    },
  };
}
