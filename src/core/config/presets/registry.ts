import type { Preset } from '../model.ts';
import type { PresetName } from '../preset-names.ts';

/** Each preset loads when it is first used. */
export const PRESETS: Partial<Record<PresetName, () => Promise<Preset>>> = {
  phpstan: async () => (await import('./phpstan/preset.ts')).phpstan,
};
