import { stat } from 'node:fs/promises';
import { LIMITS } from '../core/base/limits.ts';
import { formatBytes } from '../core/base/numbers.ts';
import { ProblemError } from '../core/base/problem.ts';
import type { Project } from '../core/files/project.ts';
import { readReport, tooLarge } from '../core/reports/read-report.ts';
import type { Report } from '../core/reports/report.ts';
import { refusalProblems } from '../engine/config/refusal.ts';
import { unlessAbsent } from './disk-tree.ts';
import { readInput, reportProblems } from './io.ts';

/** The report in a file named on the command line, where `-` is standard input. */
export async function readReportFile(file: string, project: Project | null = null): Promise<Report> {
  const size = file === '-' ? 0 : ((await unlessAbsent(stat(file)))?.size ?? 0);
  if (size > LIMITS.reportBytes) throw new ProblemError(tooLarge(file, formatBytes(size)));
  const result = await readReport(await readInput(file), { name: file === '-' ? 'standard input' : file });
  if ('report' in result) return result.report;
  if (project && result.reasons) {
    const problems = await refusalProblems({ project }, { reasons: result.reasons });
    reportProblems(problems.filter((problem) => problem.file !== null));
  }
  throw new ProblemError(result.problem);
}
