import clsx from 'clsx';
import { type ComponentProps, type ReactNode, useId } from 'react';

const FIELD = 'min-w-0 rounded-md border border-line-strong bg-raised px-2 aria-invalid:border-danger';

export function TextInput({ className, ...rest }: ComponentProps<'input'>) {
  return <input spellCheck={false} autoComplete="off" className={clsx(FIELD, 'h-7', className)} {...rest} />;
}

export function TextArea({ className, ...rest }: ComponentProps<'textarea'>) {
  return <textarea spellCheck={false} className={clsx(FIELD, 'py-1 font-mono text-xs', className)} {...rest} />;
}

/** A label above its control. */
export function Field({ label, hint, children }: { label: string; hint?: ReactNode; children: ReactNode }) {
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <label className="flex min-w-0 flex-col gap-1">
        <span className="text-xs font-medium text-muted">{label}</span>
        {children}
      </label>
      {hint && <div className="text-xs text-muted">{hint}</div>}
    </div>
  );
}

export interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  /** A `Select` lists options that have a `group` under that heading. */
  options: readonly { value: T; label: string; group?: string }[];
  onChange: (value: T) => void;
  className?: string;
}

export function Select<T extends string>({ label, value, options, onChange, className }: ChoiceProps<T>) {
  const optionsOf = (heading: string | undefined) =>
    options
      .filter(({ group }) => group === heading)
      .map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ));
  return (
    <select
      aria-label={label}
      title={label}
      value={value}
      onChange={(event) => onChange(event.target.value as T)}
      className={clsx(FIELD, 'h-7 max-w-full px-1', className)}
    >
      {optionsOf(undefined)}
      {[...new Set(options.flatMap(({ group }) => group ?? []))].map((heading) => (
        <optgroup key={heading} label={heading}>
          {optionsOf(heading)}
        </optgroup>
      ))}
    </select>
  );
}

/** A few exclusive choices, all in sight. */
export function Segmented<T extends string>({ label, value, options, onChange, className }: ChoiceProps<T>) {
  const name = useId();
  return (
    <div
      role="radiogroup"
      aria-label={label}
      className={clsx('inline-flex max-w-full flex-wrap rounded-md bg-hover p-0.5', className)}
    >
      {options.map((option) => (
        <label
          key={option.value}
          className="relative flex h-6 items-center rounded px-2 whitespace-nowrap text-muted outline-accent has-checked:bg-page has-checked:text-ink has-checked:shadow-xs has-focus-visible:outline-2"
        >
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}

interface CheckboxProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
  children: ReactNode;
}

export function Checkbox({ onChange, children, ...rest }: CheckboxProps) {
  return (
    <label className="flex min-h-6 cursor-pointer items-center gap-2 has-disabled:cursor-default has-disabled:text-muted">
      <input type="checkbox" className="shrink-0" onChange={(event) => onChange(event.target.checked)} {...rest} />
      {children}
    </label>
  );
}
