import { useState } from 'react';
import { CONFIG_FIELDS } from '../../../core/config-view/fields.ts';
import { Field, TextInput } from '../../../ui/fields.tsx';
import { configView } from '../../session/views/config-view.ts';

const takeFocus = (input: HTMLInputElement | null): void => input?.focus();

/** Lets the user name an application's folder, or a config folder that was not found. */
export function FolderField({ folder }: { folder: string }) {
  const [isAsked, setAsked] = useState(false);
  if (folder === '' && !isAsked) {
    return (
      <button type="button" onClick={() => setAsked(true)} className="link min-h-6 self-start text-left text-xs">
        The config is in another folder…
      </button>
    );
  }
  function apply(typed: string): void {
    const { preset } = configView.get();
    if (typed.trim() === folder) return;
    configView.set({ ...CONFIG_FIELDS, preset: preset === 'phpstan' ? '' : preset, folder: typed.trim() });
  }
  return (
    <Field label="Folder">
      <TextInput
        key={folder}
        ref={folder === '' ? takeFocus : undefined}
        defaultValue={folder}
        placeholder="backend, or app/settings"
        onBlur={(event) => apply(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && apply(event.currentTarget.value)}
      />
    </Field>
  );
}
