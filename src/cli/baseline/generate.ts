import path from 'node:path';
import { fileProblem, ProblemError } from '../../core/base/problem.ts';
import { generateBaseline } from '../../core/baseline/generate.ts';
import { classNotFoundProblems } from '../../core/baseline/match/check.ts';
import { incompleteness } from '../../core/baseline/match/coverage.ts';
import { whyAlreadyIgnored, whyForeign, whyLossy } from '../../core/baseline/match/fitness.ts';
import { locateReport } from '../../core/baseline/match/located.ts';
import { extension, normalize } from '../../core/files/paths.ts';
import { encodeText } from '../../core/files/text.ts';
import { projectAndReport } from '../../engine/baseline/project.ts';
import { kindOnDisk } from '../disk-tree.ts';
import { print, reportProblems, writeAtomically } from '../io.ts';
import { openWithReport, type ProjectOptions } from './inputs.ts';

export interface GenerateOptions extends ProjectOptions {
  out: string;
  raw?: true;
  partial?: true;
  withoutBaseline?: true;
}

export async function generate(folder: string, options: GenerateOptions): Promise<void> {
  const { out, raw = false, partial } = options;
  const { project, report } = projectAndReport(await openWithReport(folder, options));
  const located = await locateReport(report, project);
  const cut = !partial && report.cut && `${report.cut} Add --partial to write a baseline of what is there.`;
  const ignored = options.withoutBaseline ? null : whyAlreadyIgnored(located);
  const wipes = ignored && (await kindOnDisk(out)) && `${ignored} Add --without-baseline if ${out} was not among them.`;
  const fault = whyForeign(located, project.root) ?? whyLossy(located, false) ?? (wipes || cut);
  if (fault) throw new ProblemError(fileProblem(options.report, fault));
  if ((await kindOnDisk(path.dirname(out))) !== 'folder')
    throw new ProblemError(fileProblem(path.dirname(out), 'No such folder.'));

  const home = {
    path: normalize(path.relative(folder, out)),
    syntax: extension(out) === 'php' ? 'php' : 'neon',
  } as const;
  await writeAtomically(out, encodeText(generateBaseline(located, project.root, home, raw)));
  const missing = incompleteness(report) ?? ignored;
  reportProblems([
    ...(missing ? [fileProblem(options.report, missing, 'warning')] : []),
    ...classNotFoundProblems(located, "They are filed under the trait's own file, which PHPStan accepts too."),
  ]);
  print(`Wrote ${out}.`);
}
