import { type Problem, ProblemError } from '../base/problem.ts';
import type { EntryChoice, Resolution, ResolveOptions } from '../config/model.ts';
import { emptyRoot } from '../config/nodes.ts';
import type { PresetName } from '../config/preset-names.ts';
import type { Project } from '../files/project.ts';
import { detectPresets } from './detect.ts';
import { PRESETS } from './registry.ts';

export async function resolveConfig(project: Project, options: ResolveOptions = {}): Promise<Resolution> {
  const preset = options.preset ?? (await choosePreset(project, options));
  try {
    return await (await PRESETS[preset]()).resolve(project, options);
  } catch (error) {
    if (error instanceof ProblemError) return refusal(preset, error.problem);
    throw error;
  }
}

export async function listEntries(project: Project, preset: PresetName): Promise<EntryChoice[]> {
  return (await PRESETS[preset]()).listEntries?.(project) ?? [];
}

/** A project may have both PHPStan's config and an application's. The options tell which one is meant. */
async function choosePreset(project: Project, { entry, env, level }: ResolveOptions): Promise<PresetName> {
  if (level !== undefined || /\.neon(?:\.dist)?$/i.test(entry ?? '')) return 'phpstan';
  const detected = await detectPresets(project);
  return detected.find(({ preset }) => env === undefined || preset !== 'phpstan')?.preset ?? 'plain';
}

function refusal(preset: PresetName, problem: Problem): Resolution {
  return { preset, layers: [], root: emptyRoot(), problems: [problem], uncertain: [] };
}
