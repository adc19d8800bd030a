import { generateForProject, type GenerateRequest } from '../../core/baseline/regenerate.ts';
import type { Workspace } from '../workspace.ts';
import { projectAndReport } from './project.ts';

/** The text of a baseline for the newest report. Nothing is written yet. */
export function generate(workspace: Workspace, request: GenerateRequest) {
  const { project, report } = projectAndReport(workspace);
  return generateForProject(project, report, request);
}
