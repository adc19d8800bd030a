import { Plus } from 'lucide-react';
import { type SubmitEvent, useState } from 'react';
import { IconButton } from '../../../ui/Button.tsx';
import { TextInput } from '../../../ui/fields.tsx';
import { setVariable } from '../../session/edits/config-edits.ts';

/** Sets a process variable: the one named, or else any, typed as `NAME=value`. */
export function VariableForm({ name }: { name?: string }) {
  const [typed, setTyped] = useState('');
  const [isWrong, setWrong] = useState(false);

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const [, typedName, value = typed] =
      name === undefined ? (/^\s*(?:export\s+)?([^\s=]+)=(.*)$/.exec(typed) ?? []) : [];
    const target = name ?? typedName;
    setWrong(target === undefined);
    if (target === undefined) return;
    // Quotes go as a shell would take them off.
    setVariable(target, value.replace(/^(['"])(.*)\1$/, '$2'));
    setTyped('');
  }

  const label = name === undefined ? 'Process variable' : `Process value of ${name}`;
  return (
    <form onSubmit={onSubmit} className="flex flex-wrap items-end gap-1">
      <label className="flex min-w-0 flex-1 flex-col gap-1">
        <span className="truncate text-xs font-medium text-muted">{label}</span>
        <TextInput
          data-variable-form
          value={typed}
          placeholder={name === undefined ? 'NAME=value' : 'value'}
          aria-invalid={isWrong}
          onChange={(event) => setTyped(event.target.value)}
          className="w-full font-mono text-xs"
        />
      </label>
      <IconButton
        type="submit"
        look="plain"
        icon={Plus}
        label={name === undefined ? 'Set the variable' : `Set ${name}`}
      />
      {isWrong && (
        <p role="alert" className="w-full text-xs text-danger">
          Write it as NAME=value.
        </p>
      )}
    </form>
  );
}
