import type { Project } from '../files/project.ts';
import { defaultEntry } from '../phpstan/entries.ts';
import { detectApplication, type Detection } from './detect-application.ts';

/** The presets that fit a project, likeliest first. `plain` always does. */
export async function detectPresets(project: Project): Promise<Detection[]> {
  const entry = await defaultEntry(project);
  const phpstan: Detection[] = entry === null ? [] : [{ preset: 'phpstan', reason: `${entry} is there` }];
  const applications = await detectApplication(project);
  const reason = applications.length === 0 ? 'no framework was recognised' : 'it takes any files';
  return [...phpstan, ...applications, { preset: 'plain', reason }];
}
