import type { PlainSettings } from '../../../core/config/model.ts';
import { Field, Select, TextInput } from '../../../ui/fields.tsx';
import { Section } from '../../../ui/Section.tsx';
import { setPlain } from '../../session/edits/config-edits.ts';
import { useCommands } from '../../session/state/commands.ts';

const LIST_RULES = [
  { value: 'replace', label: 'Replace' },
  { value: 'append', label: 'Append' },
  { value: 'by-index', label: 'Merge by index' },
] as const;

export function PlainOptions({ settings }: { settings: PlainSettings }) {
  const { lists = 'replace', delimiters = { open: '${', close: '}' }, variablePrefix = '' } = settings;
  const { open, close } = delimiters ?? { open: '', close: '' };
  useCommands(
    LIST_RULES.map(({ value, label }) => ({
      label: `List rule: ${label}`,
      run: () => setPlain({ lists: value }),
      disabled: value === lists,
    })),
  );

  return (
    <Section title="Rules">
      <div className="flex flex-col gap-2">
        <Field label="Lists">
          <Select label="Lists" value={lists} options={LIST_RULES} onChange={(rule) => setPlain({ lists: rule })} />
        </Field>
        <div className="grid grid-cols-2 items-end gap-2">
          <Field label="Reference start">
            <TextInput
              value={open}
              placeholder="none"
              onChange={(event) => setPlain({ delimiters: { open: event.target.value, close } })}
              className="font-mono text-xs"
            />
          </Field>
          <Field label="Reference end">
            <TextInput
              value={close}
              placeholder="none"
              onChange={(event) => setPlain({ delimiters: { open, close: event.target.value } })}
              className="font-mono text-xs"
            />
          </Field>
        </div>
        <Field label="Variable prefix">
          <TextInput
            value={variablePrefix}
            placeholder="APP_"
            onChange={(event) => setPlain({ variablePrefix: event.target.value })}
            className="font-mono text-xs"
          />
        </Field>
      </div>
    </Section>
  );
}
