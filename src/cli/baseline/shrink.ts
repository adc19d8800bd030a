import { rm } from 'node:fs/promises';
import path from 'node:path';
import { fileProblem, ProblemError } from '../../core/base/problem.ts';
import type { FileWrite } from '../../core/baseline/edit/changes.ts';
import type { PatchPlace } from '../../core/baseline/write/patch.ts';
import { normalize } from '../../core/files/paths.ts';
import { shrink as shrinkBaseline } from '../../engine/baseline/shrink.ts';
import { checkWritable, writeAtomically } from '../disk-write.ts';
import { readInput, reportProblems } from '../io.ts';
import { pathInRepository } from '../repository.ts';
import { print, printData } from '../terminal.ts';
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
  if (options.dryRun) return printData(result.formatPatch(await patchPlaceOf(folder)));
  await writeAll(folder, result.writes);
  print(result.summary);
}

/** Outside of a repository, as in a container, the patch is for the folder that the command runs in. */
async function patchPlaceOf(folder: string): Promise<PatchPlace> {
  const fromTop = await pathInRepository(folder);
  if (fromTop !== null) return { folder: fromTop, from: 'repository' };
  const fromHere = normalize(path.relative('.', folder));
  const isBelow = !path.isAbsolute(fromHere) && fromHere.split('/')[0] !== '..';
  return { folder: isBelow ? fromHere : '', from: 'working folder' };
}

/** Deletions come last, so that no loader is left naming a file that is gone. */
async function writeAll(folder: string, writes: FileWrite[]): Promise<void> {
  const located = writes.map((write) => ({ ...write, file: path.join(folder, write.path) }));
  for (const { file, before } of located) {
    await checkWritable(file);
    if (before && Buffer.compare(before, await readInput(file)) !== 0)
      throw new ProblemError(fileProblem(file, 'This file changed while Strata was working. Nothing was written.'));
  }
  for (const { file, after } of located) if (after) await writeAtomically(file, after);
  for (const { file, after } of located) if (!after) await rm(file);
}
