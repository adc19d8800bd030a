import { stat } from 'node:fs/promises';
import { LIMITS } from '../core/base/limits.ts';
import { formatBytes } from '../core/base/numbers.ts';
import { ProblemError } from '../core/base/problem.ts';
import { readReport, tooLarge } from '../core/reports/read-report.ts';
import type { Report } from '../core/reports/report.ts';
import { unlessAbsent } from './disk-tree.ts';
import { readInput } from './io.ts';

/** The report in a file named on the command line, where `-` is standard input. */
export async function readReportFile(file: string): Promise<Report> {
  const size = file === '-' ? 0 : ((await unlessAbsent(stat(file)))?.size ?? 0);
  if (size > LIMITS.reportBytes) throw new ProblemError(tooLarge(file, formatBytes(size)));
  const result = await readReport(await readInput(file), { name: file === '-' ? 'standard input' : file });
  if ('problem' in result) throw new ProblemError(result.problem);
  return result.report;
}
