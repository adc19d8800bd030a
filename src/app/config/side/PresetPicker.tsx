import { CONFIG_FIELDS } from '../../../core/config-view/fields.ts';
import { PRESET_NAMES, presetLabel } from '../../../core/presets/registry.ts';
import { Field, Select } from '../../../ui/fields.tsx';
import { Section } from '../../../ui/Section.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { configView, NO_SELECTION } from '../../session/views/config-view.ts';
import type { PaneProps } from '../overview.ts';
import { FolderField } from '../parts/FolderField.tsx';

/** Entries, environments, layers and keys all belong to one preset. */
function choosePreset(preset: string): void {
  configView.set({ ...CONFIG_FIELDS, preset, folder: preset === 'phpstan' ? '' : configView.get().folder });
}

export function PresetPicker({ overview, request, fields, isLive }: PaneProps) {
  const { preset, folder, entry, env, unsupported } = overview;
  const parts = useAnswer('config.parts', request, { quiet: true }).data;
  const entries =
    useAnswer('config.entries', { preset, folder }, { enabled: isLive, keepPrevious: false, quiet: true }).data ?? [];
  const chooseEntry = (file: string): void =>
    configView.set({
      ...NO_SELECTION,
      preset,
      entry: file,
      layer: '',
      ...(preset === 'phpstan' && { folder: parts?.find(({ place }) => place === file)?.folder ?? '' }),
    });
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

  const reason = parts?.find(
    ({ isShown, isUnsupported }) => isShown && isUnsupported === (unsupported !== null),
  )?.reason;
  const otherwise = fields.preset === '' ? 'No framework was recognised.' : 'Your choice.';
  const entryOptions = [
    { value: entry ?? '', label: entry ?? 'No entry' },
    ...otherEntries.map(({ file }) => ({ value: file, label: file })),
  ];
  return (
    <Section title="Preset">
      <div className="flex flex-col gap-1.5">
        <Select
          label="Preset"
          value={unsupported === null ? preset : ''}
          options={[
            ...(unsupported === null ? [] : [{ value: '', label: `${unsupported} (not supported)` }]),
            ...PRESET_NAMES.map((name) => ({ value: name, label: presetLabel(name) })),
          ]}
          onChange={choosePreset}
        />
        <p className="text-xs wrap-anywhere text-muted">{reason ? `Because ${reason}.` : parts && otherwise}</p>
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
        <FolderField folder={fields.folder} />
      </div>
    </Section>
  );
}
