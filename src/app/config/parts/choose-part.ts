import { CONFIG_FIELDS, type ConfigFields } from '../../../core/config-view/fields.ts';
import type { Part } from '../../../core/presets/parts.ts';
import { configView } from '../../session/views/config-view.ts';

/** Entries, environments, layers and keys all belong to one part. The search stays, as it may be why the user moves. */
export function choosePart({ preset, folder, entry }: Part, more: Partial<ConfigFields> = {}): void {
  const { mode, q } = configView.get();
  configView.set({ ...CONFIG_FIELDS, preset, folder, entry, q: mode === 'keys' ? q : '', ...more });
}

export function nameOfPart({ label, place }: Part): string {
  return place === '' ? label : `${label} (${place})`;
}
