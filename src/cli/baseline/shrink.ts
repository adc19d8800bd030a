import { rm } from 'node:fs/promises';
import path from 'node:path';
import { countOf } from '../../core/base/numbers.ts';
import { fileProblem, ProblemError } from '../../core/base/problem.ts';
import { applyOperations } from '../../core/baseline/edit/apply.ts';
import { changesOf, checkedWrites, type FileWrite, formatChanges } from '../../core/baseline/edit/changes.ts';
import { draftOf, listEntries } from '../../core/baseline/edit/draft.ts';
import { describeShrinking, planChanges, shrinkings } from '../../core/baseline/edit/plan.ts';
import { lostClassProblems } from '../../core/baseline/match/check.ts';
import { type Answers, type Doubt, examineReport } from '../../core/baseline/match/examine.ts';
import { judgeEntries } from '../../core/baseline/match/judge.ts';
import { loadProject } from '../../core/baseline/read/project.ts';
import { print, readInput, reportProblems, writeAtomically } from '../io.ts';
import { isSound, openWithReport, type ProjectOptions } from './inputs.ts';

export interface ShrinkOptions extends ProjectOptions {
  withBaseline?: true;
  withoutBaseline?: true;
  complete?: true;
  partial?: true;
  dryRun?: true;
}

const WAY_OUT: Record<Doubt['about'], string> = {
  kind: ' Say how it was made: add --with-baseline or --without-baseline.',
  scope: ' Add --complete if it covers the whole project, or --partial to shrink only the files that it names.',
  cut: ' Add --partial to shrink only the files that it has in full.',
  unfit: '',
};

export async function shrink(folder: string, options: ShrinkOptions): Promise<void> {
  const { project, report } = await openWithReport(folder, options);
  const set = await loadProject(project, options.entry);
  if (!isSound(set, folder)) return;
  if (!set.files.some(({ role }) => role === 'baseline'))
    throw new ProblemError(fileProblem(folder, 'This project has no baseline.'));

  const answers: Answers = {
    made: options.withBaseline ? 'with' : options.withoutBaseline && 'without',
    covers: options.complete ? 'whole' : options.partial && 'named',
  };
  const saved = draftOf(set);
  const examination = await examineReport(saved, report, answers);
  const { doubt } = examination;
  if (doubt)
    throw new ProblemError(fileProblem(options.report, `${doubt.reason}${WAY_OUT[doubt.about]} Nothing was changed.`));

  const entries = listEntries(saved);
  const { verdicts } = await judgeEntries(entries, entries, set.setting, examination);
  const changes = shrinkings(entries, verdicts);
  const draft = await applyOperations(saved, planChanges(changes));
  const writes = await checkedWrites(draft);

  const kept = new Map<string, number>();
  verdicts.forEach(({ reason }, index) => {
    if (reason && entries[index]!.file.role === 'baseline') kept.set(reason, (kept.get(reason) ?? 0) + 1);
  });
  const strays = `No entry was found for ${countOf(examination.strays, 'notice')}. Check --root, and that the report is fresh.`;
  reportProblems([
    ...(examination.strays > 0 ? [fileProblem(options.report, strays, 'warning')] : []),
    ...lostClassProblems(examination.located, 'Entries that may cover them are kept.'),
    ...[...kept].map(([reason, count]) =>
      fileProblem(null, `Kept ${countOf(count, 'entry', 'entries')}. ${reason}`, 'note'),
    ),
  ]);
  if (options.dryRun) return void process.stdout.write(formatChanges(changesOf(draft)));
  await writeAll(folder, writes);
  print(changes.length === 0 ? 'Nothing to shrink.' : `${describeShrinking(changes)}.`);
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
