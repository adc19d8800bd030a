import { Field, Select } from '../../../ui/fields.tsx';
import { Section } from '../../../ui/Section.tsx';
import { configView } from '../../session/views/config-view.ts';
import type { PaneProps, ShownLayer } from '../overview.ts';
import { LayerButton } from './LayerButton.tsx';

export function isVariableFile({ kind, file }: ShownLayer): boolean {
  return kind === 'variables' && file !== null;
}

/** They compete with each other and not with the config files, so they are a stack of their own. */
export function VariableFiles({ overview, fields }: PaneProps) {
  const layers = overview.layers.filter(isVariableFile).toReversed();
  const services = overview.services.map((name) => ({ value: name, label: name }));
  if (layers.length + services.length === 0) return null;
  return (
    <Section title="Variable files">
      <ul className="-mx-1.5">
        {layers.map((layer) => (
          <li key={layer.id} className="flex">
            <LayerButton layer={layer} isSelected={layer.id === fields.layer} />
          </li>
        ))}
      </ul>
      {services.length > 0 && (
        <div className="mt-1.5">
          <Field label="Compose service">
            <Select
              label="Compose service"
              value={fields.service}
              options={[{ value: '', label: 'none' }, ...services]}
              onChange={(service) => configView.set({ service })}
            />
          </Field>
        </div>
      )}
    </Section>
  );
}
