import path from 'node:path';
import { fileProblem, ProblemError } from '../../core/base/problem.ts';
import { formatAllowance } from '../../core/baseline/compare/diff.ts';
import { type Clash, mergeBaselines } from '../../core/baseline/compare/merge.ts';
import { checkLossless } from '../../core/baseline/edit/changes.ts';
import { type LoadedFile, loadFile } from '../../core/baseline/read/load.ts';
import { normalize } from '../../core/files/paths.ts';
import { encodeText } from '../../core/files/text.ts';
import { print, readInput, reportProblems, writeAtomically } from '../io.ts';
import { formatEntry } from './diff.ts';

const here = (): { root: string } => ({ root: normalize(process.cwd()) });

async function load(file: string): Promise<LoadedFile> {
  const loaded = await loadFile(normalize(path.relative('.', file)), await readInput(file), here());
  const { problems, items } = loaded.baseline;
  const fault = problems.find(({ severity }) => severity === 'error' || items.some((item) => item.unreadable));
  if (fault) throw new ProblemError({ ...fault, severity: 'error', file });
  return loaded;
}

async function save(file: string, { saved }: LoadedFile, text: string, clashes: Clash[]): Promise<void> {
  checkLossless(saved);
  await writeAtomically(file, encodeText(text, saved.form));
  for (const clash of clashes) {
    const [ours, theirs, merged] = [clash.ours, clash.theirs, clash.merged].map(formatAllowance);
    const base = clash.base === undefined ? '' : `base ${formatAllowance(clash.base)}, `;
    print(`Changed on both sides (${base}ours ${ours}, theirs ${theirs}, now ${merged}): ${formatEntry(clash)}`);
  }
}

export async function merge(files: string[]): Promise<void> {
  const loaded: LoadedFile[] = [];
  for (const file of files) loaded.push(await load(file));
  const [base, ours, theirs] = loaded as [LoadedFile, LoadedFile?, LoadedFile?];
  if (!ours || !theirs) {
    if (!base.clashes) throw new ProblemError(fileProblem(files[0]!, 'This file has no conflict markers.'));
    return save(files[0]!, base, base.baseline.source.text, base.clashes);
  }
  const { text, clashes, problems } = await mergeBaselines(base.baseline, ours.baseline, theirs.baseline, here());
  await save(files[1]!, ours, text, clashes);
  reportProblems(problems);
}
