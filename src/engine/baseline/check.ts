import { checkProject } from '../../core/baseline/match/check-project.ts';
import type { Workspace } from '../workspace.ts';
import { withConfigOfRun } from './config-of-run.ts';
import { projectAndReport, type ProjectParams } from './project.ts';

/** What PHPStan would report under the project's config, given the newest report. */
export async function check(workspace: Workspace, { config }: Pick<ProjectParams, 'config'>) {
  const { project, report } = projectAndReport(workspace);
  return checkProject(project, report, await withConfigOfRun(workspace, config));
}
