import { useState } from 'react';
import type { Allowance } from '../../core/baseline/compare/diff.ts';
import { TextInput } from '../../ui/fields.tsx';

interface CountFieldProps {
  count: number | undefined;
  placeholder?: string;
  onChange: (count: Allowance) => void;
}

/** Takes effect on Enter or on leaving it. Empty means any number. */
export function CountField({ count, placeholder = 'any', onChange }: CountFieldProps) {
  const initial = String(count ?? '');
  const [text, setText] = useState(initial);
  const [sent, setSent] = useState(initial);
  const isValid = /^(?:[1-9]\d{0,8})?$/.test(text.trim());

  function commit(): void {
    if (!isValid || text === sent) return;
    setSent(text);
    onChange(text.trim() === '' ? null : Number(text));
  }

  return (
    <label className="flex items-center gap-2 text-muted">
      Count
      <TextInput
        inputMode="numeric"
        placeholder={placeholder}
        aria-invalid={!isValid}
        title="A whole number above 0"
        value={text}
        onChange={(event) => setText(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && commit()}
        className="w-16 text-ink tabular-nums"
      />
    </label>
  );
}
