import { rm } from 'node:fs/promises';
import path from 'node:path';
import { fileProblem, ProblemError } from '../../core/base/problem.ts';
import type { FileWrite } from '../../core/baseline/edit/changes.ts';
import { shrink as shrinkBaseline } from '../../engine/baseline/shrink.ts';
import { print, readInput, reportProblems, writeAtomically } from '../io.ts';
import { type AnswerOptions, answersOf, notesOnKept, refusalOf } from './evidence.ts';
import { configOf, openWithReport, type ProjectOptions, reportProblemsIn } from './inputs.ts';

export interface ShrinkOptions extends ProjectOptions, AnswerOptions {
  dryRun?: true;
}

export async function shrink(folder: string, options: ShrinkOptions): Promise<void> {
  const workspace = await openWithReport(folder, options);
  const params = { config: configOf(options), answers: answersOf(options) };
  const { problems, question, result } = await shrinkBaseline(workspace, params);
  reportProblemsIn(folder, problems);
  if (question) throw refusalOf(options.report, question);
  if (!result) return;
  reportProblems([...result.notes, ...notesOnKept(result.gaps, options)]);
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
