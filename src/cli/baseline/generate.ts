import path from 'node:path';
import { countOf, formatCount } from '../../core/base/numbers.ts';
import { fileProblem, ProblemError } from '../../core/base/problem.ts';
import { normalize } from '../../core/files/paths.ts';
import { encodeText } from '../../core/files/text.ts';
import { generate as generateBaseline } from '../../engine/baseline/generate.ts';
import { kindOnDisk } from '../disk-tree.ts';
import { writeAtomically } from '../disk-write.ts';
import { print, reportProblems } from '../io.ts';
import { type AnswerOptions, answersOf, notesOnKept, refusalOf, WAYS_OUT } from './evidence.ts';
import { configOf, openWithReport, type ProjectOptions } from './inputs.ts';

export interface GenerateOptions extends ProjectOptions, AnswerOptions {
  out: string;
  raw?: true;
}

export async function generate(folder: string, options: GenerateOptions): Promise<void> {
  const { out, raw = false } = options;
  const workspace = await openWithReport(folder, options);
  if ((await kindOnDisk(path.dirname(out))) !== 'folder')
    throw new ProblemError(fileProblem(path.dirname(out), 'No such folder.'));

  const request = {
    config: configOf(options),
    answers: answersOf(options),
    out: normalize(path.relative(folder, out)),
    raw,
  };
  const generated = await generateBaseline(workspace, request);
  if ('refusal' in generated) throw new ProblemError(fileProblem(out, generated.refusal));
  if ('question' in generated) {
    const kind = `Add --without-baseline if ${out} was not in force.`;
    throw refusalOf(options.report, generated.question, { ...WAYS_OUT, kind });
  }
  await writeAtomically(out, encodeText(generated.text));
  reportProblems([...generated.notes, ...notesOnKept(generated.gaps, options)]);
  const before = generated.entriesBefore === null ? '' : `, in place of ${formatCount(generated.entriesBefore)}`;
  print(`Wrote ${out}: ${countOf(generated.entries, 'entry', 'entries')}${before}.`);
}
