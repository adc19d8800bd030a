import { useState } from 'react';
import { TextInput } from '../../../ui/fields.tsx';

interface RevisionFieldProps {
  label: string;
  value: string;
  placeholder: string;
  isInvalid: boolean;
  onChange: (revision: string) => void;
  className?: string;
}

/** A branch, tag or commit. It takes effect on Enter or on leaving the field, since half a name may name another. */
export function RevisionField({ label, value, isInvalid, onChange, ...rest }: RevisionFieldProps) {
  const [typed, setTyped] = useState<string | null>(null);
  function submit(): void {
    if (typed !== null) onChange(typed.trim());
    setTyped(null);
  }
  return (
    <TextInput
      aria-label={label}
      aria-invalid={isInvalid && typed === null}
      value={typed ?? value}
      onChange={(event) => setTyped(event.target.value)}
      onBlur={submit}
      onKeyDown={(event) => event.key === 'Enter' && submit()}
      {...rest}
    />
  );
}
