import { CONFIG_FIELDS } from '../../../core/config-view/fields.ts';
import { PRESET_NAMES, presetLabel } from '../../../core/presets/registry.ts';
import { Field, Select } from '../../../ui/fields.tsx';
import { Section } from '../../../ui/Section.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { configView, NO_SELECTION } from '../../session/views/config-view.ts';
import type { PaneProps } from '../overview.ts';

/** Entries, environments, layers and keys all belong to one preset. */
function choosePreset(preset: string): void {
  configView.set({ ...CONFIG_FIELDS, preset });
}

export function PresetPicker({ overview: { preset, detected, entry, env }, isLive }: PaneProps) {
  const entries = useAnswer('config.entries', preset, { enabled: isLive, keepPrevious: false, quiet: true }).data ?? [];
  const chooseEntry = (file: string): void => configView.set({ ...NO_SELECTION, preset, entry: file, layer: '' });
  const otherEntries = entries.filter(({ file }) => file !== entry);
  useCommands([
    ...PRESET_NAMES.map((name) => ({
      label: `Read the config as ${presetLabel(name)}`,
      run: () => choosePreset(name),
      disabled: !isLive || name === preset,
    })),
    ...otherEntries.map(({ file }) => ({ label: `Use ${file} as the entry`, run: () => chooseEntry(file) })),
  ]);
  if (!isLive) return <Section title="Preset">{[presetLabel(preset), entry, env].filter(Boolean).join(' · ')}</Section>;

  const reason = detected.find((each) => each.preset === preset)?.reason;
  const others = detected.filter((each) => each.preset !== preset && each.preset !== 'plain');
  const entryOptions = [
    { value: entry ?? '', label: entry ?? 'No entry' },
    ...otherEntries.map(({ file }) => ({ value: file, label: file })),
  ];
  return (
    <Section title="Preset">
      <div className="flex flex-col gap-1.5">
        <Select
          label="Preset"
          value={preset}
          options={PRESET_NAMES.map((name) => ({ value: name, label: presetLabel(name) }))}
          onChange={choosePreset}
        />
        <p className="text-xs wrap-anywhere text-muted">
          {reason ? `Because ${reason}.` : 'Your choice. Nothing in the project points to it.'}
        </p>
        {otherEntries.length > 0 && (
          <Field label="Entry">
            <Select
              label="Entry"
              value={entry ?? ''}
              options={entryOptions.toSorted(
                (a, b) => a.value.split('/').length - b.value.split('/').length || a.value.localeCompare(b.value),
              )}
              onChange={chooseEntry}
            />
          </Field>
        )}
        {others.map((other) => (
          <button
            key={other.preset}
            type="button"
            title={`Because ${other.reason}`}
            onClick={() => choosePreset(other.preset)}
            className="link min-h-6 self-start text-left text-xs"
          >
            Also here: {presetLabel(other.preset)}
          </button>
        ))}
      </div>
    </Section>
  );
}
