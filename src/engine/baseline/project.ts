import type { ReportAnswers } from '../../core/baseline/evidence/questions.ts';
import type { ConfigChoice } from '../../core/baseline/read/project.ts';
import type { Project } from '../../core/files/project.ts';
import type { Report } from '../../core/reports/report.ts';
import { savedProject } from '../config/resolved.ts';
import type { LoadedReport, Workspace } from '../workspace.ts';
import { fingerprintReport } from './open-baseline.ts';
import { PROJECT_KEY } from './sources.ts';
import { type BaselineState, NO_CHOICES } from './state.ts';

/** What a command says about the open folder and the newest report, in place of the page's `BaselineState`. */
export interface ProjectParams {
  config: ConfigChoice;
  answers: ReportAnswers;
}

function newestReport({ reports }: Workspace): LoadedReport {
  const newest = reports.at(-1);
  if (!newest) throw new Error('No report is loaded.');
  return newest;
}

export function projectAndReport(workspace: Workspace): { project: Project; report: Report; reportName: string } {
  const { report, name } = newestReport(workspace);
  return { project: savedProject(workspace), report, reportName: name };
}

/** The state that the page would be in, had its user chosen the same. */
export function stateOf(workspace: Workspace, { config, answers }: ProjectParams): BaselineState {
  const report = newestReport(workspace);
  return {
    ...NO_CHOICES,
    source: PROJECT_KEY,
    report: report.id,
    answers: { [fingerprintReport(report, undefined)]: answers },
    config,
  };
}
