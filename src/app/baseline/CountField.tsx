import { useRef, useState } from 'react';
import type { Allowance } from '../../core/baseline/compare/diff.ts';
import { TextInput } from '../../ui/fields.tsx';
import { useCommands } from '../session/state/commands.ts';

interface CountFieldProps {
  count: number | undefined;
  placeholder?: string;
  onChange: (count: Allowance) => void;
}

/** The field is made anew after an edit, so the keys go on in the list. */
function leave(field: HTMLElement): void {
  field.blur();
  document.querySelector<HTMLElement>('[data-list]')?.focus();
}

/** Takes effect on leaving it, which Enter does too. Empty means any number. */
export function CountField({ count, placeholder = 'any', onChange }: CountFieldProps) {
  const initial = String(count ?? '');
  const [text, setText] = useState(initial);
  const [sent, setSent] = useState(initial);
  const isValid = /^(?:[1-9]\d{0,8})?$/.test(text.trim());
  const label = useRef<HTMLLabelElement>(null);
  useCommands([{ label: 'Change the count', keys: 'c', run: () => label.current!.control!.focus() }]);

  function commit(): void {
    if (!isValid || text === sent) return;
    setSent(text);
    onChange(text.trim() === '' ? null : Number(text));
  }

  return (
    <label ref={label} className="flex items-center gap-2 text-muted">
      Count
      <TextInput
        inputMode="numeric"
        placeholder={placeholder}
        aria-invalid={!isValid}
        title="A whole number above 0"
        value={text}
        onChange={(event) => setText(event.target.value)}
        onFocus={(event) => event.target.select()}
        onBlur={commit}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && isValid && leave(currentTarget)}
        className="w-16 text-ink tabular-nums"
      />
    </label>
  );
}
