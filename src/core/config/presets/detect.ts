import type { Project } from '../../files/project.ts';
import type { Detection } from '../model.ts';
import { discoverEntry } from './phpstan/entries.ts';

/** The presets that fit a project, likeliest first. `plain` always does. */
export async function detectPresets({ tree }: Project): Promise<Detection[]> {
  const entry = await discoverEntry(tree);
  const phpstan: Detection[] = entry === null ? [] : [{ preset: 'phpstan', reason: `${entry} is there` }];
  return [...phpstan, { preset: 'plain', reason: 'no framework was recognised' }];
}
