import { X } from 'lucide-react';
import type { ConfigFields } from '../../../core/config-view/fields.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/fields.tsx';
import { useCommands } from '../../session/state/commands.ts';
import { configView, showLayer } from '../../session/views/config-view.ts';
import { LayerChip } from '../LayerChip.tsx';
import type { Overview } from '../overview.ts';

const LABELS = {
  own: 'Only what this project sets',
  overridden: 'Overridden',
  redundant: 'Set again to the same value',
  changed: 'Changed',
  differing: 'Only keys that differ',
};

/** The switches of the tree, or of the matrix of environments. */
export function Switches({ overview, fields }: { overview: Overview; fields: ConfigFields }) {
  const layer = fields.mode === 'keys' ? overview.layers.find(({ id }) => id === fields.layer) : undefined;
  const offered = {
    own: fields.mode === 'keys' && !layer,
    overridden: fields.mode === 'keys',
    redundant: fields.mode === 'keys',
    changed: fields.mode === 'keys' && (overview.changes > 0 || fields.changed === '1'),
    differing: fields.mode === 'environments',
  };
  const names = (Object.keys(LABELS) as (keyof typeof LABELS)[]).filter((name) => offered[name]);
  const toggle = (name: keyof typeof LABELS): void => configView.set({ [name]: fields[name] === '1' ? '0' : '1' });
  useCommands([
    ...overview.layers
      .filter(({ supplied }) => supplied > 0)
      .map(({ id, label }) => ({ label: `Show what ${label} contributes`, run: () => showLayer(id) })),
    { label: 'Show every layer', run: () => showLayer(''), disabled: fields.layer === '' },
    ...names.map((name) => ({
      label: `Switch ${fields[name] === '1' ? 'off' : 'on'} "${LABELS[name]}"`,
      run: () => toggle(name),
    })),
  ]);
  if (names.length === 0) return null;
  return (
    <div className="flex min-h-9 flex-wrap items-center gap-x-4 border-b px-3 py-1 text-xs">
      {layer && (
        <span className="flex min-w-0 items-center gap-1.5">
          From <LayerChip file={layer.file ?? layer.id} layer={layer.id} />
          <IconButton
            icon={X}
            label="Show every layer"
            onClick={() => configView.set({ layer: '' })}
            className="-ml-1"
          />
        </span>
      )}
      {names.map((name) => (
        <Checkbox key={name} checked={fields[name] === '1'} onChange={() => toggle(name)}>
          {LABELS[name]}
        </Checkbox>
      ))}
    </div>
  );
}
