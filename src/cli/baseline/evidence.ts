import { countOf } from '../../core/base/numbers.ts';
import { fileProblem, type Problem, ProblemError } from '../../core/base/problem.ts';
import type { OpenQuestion, ReportAnswers } from '../../core/baseline/evidence/questions.ts';
import type { CountedGap } from '../../core/baseline/match/status.ts';

/** The flags that answer the page's questions about a report. */
export interface AnswerOptions {
  withBaseline?: true;
  withoutBaseline?: true;
  complete?: true;
  partial?: true;
  level?: number;
}

export function answersOf(options: AnswerOptions): ReportAnswers {
  return {
    made: options.withBaseline ? 'with' : options.withoutBaseline && 'without',
    covers: options.complete ? 'whole' : options.partial && 'named',
    level: options.level,
  };
}

export const WAYS_OUT: Record<OpenQuestion['about'], string> = {
  kind: 'Say how it was made: add --with-baseline or --without-baseline.',
  scope: 'Add --complete if it covers the whole project, or --partial to judge only the files that it names.',
  level: 'Add --level with the level that PHPStan ran at.',
  cut: 'Add --partial to judge only the files that it has in full.',
  unfit: '',
};

export function refusalOf(
  report: string | undefined,
  { about, reason }: OpenQuestion,
  waysOut = WAYS_OUT,
): ProblemError {
  const sentences = [reason, waysOut[about], 'Nothing was changed.'];
  return new ProblemError(fileProblem(report ?? null, sentences.filter(Boolean).join(' ')));
}

/** One note for each reason why entries were kept, with the flag that settles it if none was given. */
export function notesOnKept(gaps: readonly CountedGap[], options: AnswerOptions): Problem[] {
  return gaps.map(({ about, reason, entries }) => {
    const sentences = [`Kept ${countOf(entries, 'entry', 'entries')}.`, reason];
    if (about === 'scope' && !options.partial) sentences.push('Add --complete if the run covered the whole project.');
    if (about === 'level' && options.level === undefined) sentences.push(WAYS_OUT.level);
    return fileProblem(null, sentences.join(' '), 'note');
  });
}
