import { generateForProject, type GenerateRequest } from '../../core/baseline/regenerate.ts';
import type { Workspace } from '../workspace.ts';
import { withConfigOfRun } from './config-of-run.ts';
import { projectAndReport } from './project.ts';

/** The text of a baseline for the newest report. Nothing is written yet. */
export async function generate(workspace: Workspace, request: GenerateRequest) {
  const { project, report } = projectAndReport(workspace);
  return generateForProject(project, report, { ...request, config: await withConfigOfRun(workspace, request.config) });
}
