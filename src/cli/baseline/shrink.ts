import { rm } from 'node:fs/promises';
import path from 'node:path';
import { fileProblem, ProblemError } from '../../core/base/problem.ts';
import type { FileWrite } from '../../core/baseline/edit/changes.ts';
import type { OpenQuestion, ReportAnswers } from '../../core/baseline/match/evidence.ts';
import { shrink as shrinkBaseline } from '../../engine/baseline/shrink.ts';
import { print, readInput, reportProblems, writeAtomically } from '../io.ts';
import { openWithReport, type ProjectOptions, reportProblemsIn } from './inputs.ts';

export interface ShrinkOptions extends ProjectOptions {
  withBaseline?: true;
  withoutBaseline?: true;
  complete?: true;
  partial?: true;
  dryRun?: true;
}

const WAY_OUT: Record<OpenQuestion['about'], string> = {
  kind: ' Say how it was made: add --with-baseline or --without-baseline.',
  scope: ' Add --complete if it covers the whole project, or --partial to shrink only the files that it names.',
  cut: ' Add --partial to shrink only the files that it has in full.',
  unfit: '',
};

export async function shrink(folder: string, options: ShrinkOptions): Promise<void> {
  const workspace = await openWithReport(folder, options);
  const answers: ReportAnswers = {
    made: options.withBaseline ? 'with' : options.withoutBaseline && 'without',
    covers: options.complete ? 'whole' : options.partial && 'named',
  };
  const { problems, question, result } = await shrinkBaseline(workspace, { config: { entry: options.entry }, answers });
  reportProblemsIn(folder, problems);
  if (question) {
    const refusal = `${question.reason}${WAY_OUT[question.about]} Nothing was changed.`;
    throw new ProblemError(fileProblem(options.report, refusal));
  }
  if (!result) return;
  reportProblems(result.notes);
  if (options.dryRun) return void process.stdout.write(result.formatPatch());
  await writeAll(folder, result.writes);
  print(result.summary);
}

/** Deletions come last, so that no loader is left naming a file that is gone. */
async function writeAll(folder: string, writes: FileWrite[]): Promise<void> {
  const located = writes.map((write) => ({ ...write, file: path.join(folder, write.path) }));
  for (const { file, before } of located) {
    if (before && Buffer.compare(before, await readInput(file)) !== 0)
      throw new ProblemError(fileProblem(file, 'This file changed while Strata was working. Nothing was written.'));
  }
  for (const { file, after } of located) if (after) await writeAtomically(file, after);
  for (const { file, after } of located) if (!after) await rm(file);
}
