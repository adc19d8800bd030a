import type { ResolveOptions } from '../config/model.ts';
import { isPresetName } from '../presets/registry.ts';
import type { KeyFilter } from './filter.ts';

/** The view's URL fields with their defaults. A switch is `1` or `0`. */
export const CONFIG_FIELDS = {
  preset: '',
  folder: '',
  entry: '',
  env: '',
  service: '',
  level: '',
  php: '',
  /** The git revision to compare with. */
  since: '',
  mode: 'keys',
  q: '',
  layer: '',
  own: '1',
  overridden: '0',
  redundant: '0',
  changed: '0',
  differing: '1',
  flag: '',
  key: '',
  variable: '',
  problem: '',
  /** What the two probes ask about. */
  file: '',
  exception: '',
  /** The source that is open, as `file` or `file:line`, where it is not that of the selection. */
  at: '',
};

export type ConfigFields = typeof CONFIG_FIELDS;

export function optionsOf({
  preset,
  folder,
  entry,
  env,
  service,
  level,
  php,
}: Pick<ConfigFields, 'preset' | 'folder' | 'entry' | 'env' | 'service' | 'level' | 'php'>): ResolveOptions {
  return {
    preset: isPresetName(preset) ? preset : undefined,
    folder: folder || undefined,
    entry: entry || undefined,
    env: env || undefined,
    service: service || undefined,
    level: level || undefined,
    phpVersion: phpVersionOf(php),
  };
}

/** The `PHP_VERSION_ID` in the `php` field, if one is picked. */
export function phpVersionOf(php: string): number | undefined {
  return /^\d{5,6}$/.test(php) ? Number(php) : undefined;
}

export function keyFilterOf({ q, layer, own, overridden, redundant, changed }: ConfigFields): KeyFilter {
  return {
    query: q,
    layer,
    own: own === '1',
    overridden: overridden === '1',
    redundant: redundant === '1',
    changed: changed === '1',
  };
}
