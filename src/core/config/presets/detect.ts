import type { Project } from '../../files/project.ts';
import type { Detection } from '../model.ts';
import { detectApplication } from './detect-application.ts';
import { discoverEntry } from './phpstan/entries.ts';

/** The presets that fit a project, likeliest first. `plain` always does. */
export async function detectPresets({ tree }: Project): Promise<Detection[]> {
  const entry = await discoverEntry(tree);
  const phpstan: Detection[] = entry === null ? [] : [{ preset: 'phpstan', reason: `${entry} is there` }];
  const applications = await detectApplication(tree);
  const reason = applications.length === 0 ? 'no framework was recognised' : 'it takes any files';
  return [...phpstan, ...applications, { preset: 'plain', reason }];
}
