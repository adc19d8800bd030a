import { type Problem, ProblemError } from '../base/problem.ts';
import type { EntryChoice, Preset, Resolution, ResolveOptions } from '../config/model.ts';
import { emptyRoot } from '../config/nodes.ts';
import type { Project } from '../files/project.ts';
import { detectPresets } from './detect.ts';
import { LOADERS } from './loaders.ts';
import { isPresetName, PRESET_NAMES, type PresetName } from './registry.ts';

export async function resolveConfig(project: Project, options: ResolveOptions = {}): Promise<Resolution> {
  const preset = options.preset ?? (await choosePreset(project, options));
  try {
    return await (await loadPreset(preset)).resolve(project, options);
  } catch (error) {
    if (error instanceof ProblemError) return refusal(preset, error.problem);
    throw error;
  }
}

export async function listEntries(project: Project, preset: string): Promise<EntryChoice[]> {
  return (await loadPreset(preset)).listEntries?.(project) ?? [];
}

function loadPreset(name: string): Promise<Preset> {
  if (isPresetName(name)) return LOADERS[name]();
  throw new Error(`There is no preset named ${name}. The presets are ${PRESET_NAMES.join(', ')}.`);
}

/** A project may have both PHPStan's config and an application's. The options tell which one is meant. */
async function choosePreset(project: Project, { entry, env, level }: ResolveOptions): Promise<PresetName> {
  if (level !== undefined || /\.neon(?:\.dist)?$/i.test(entry ?? '')) return 'phpstan';
  const detected = await detectPresets(project);
  return detected.find(({ preset }) => env === undefined || preset !== 'phpstan')?.preset ?? 'plain';
}

function refusal(preset: string, problem: Problem): Resolution {
  return { preset, layers: [], root: emptyRoot(), problems: [problem], uncertain: [] };
}
