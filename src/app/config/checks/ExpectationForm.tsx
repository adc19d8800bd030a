import { type FormEvent, useState } from 'react';
import { describeCheck } from '../../../core/checks/describe.ts';
import { CHECK_GROUPS, defaultTypeOf, type Expectation, isAccessor } from '../../../core/config/typed/model.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox, Field, Select, TextInput } from '../../../ui/fields.tsx';

interface ExpectationFormProps {
  suggested: string;
  onAdd: (expected: Pick<Expectation, 'check' | 'default' | 'assertions'>) => void;
  onCancel: () => void;
}

const OPTIONS = CHECK_GROUPS.flatMap(({ label, checks }) =>
  checks.map((value) => ({ value, label: value, group: label })),
);

/** Undefined for text that is no value of that type. */
function readDefault(type: string, text: string): Expectation['default'] {
  if (type === 'string') return text;
  if (type === 'bool') return text === 'true' || text === 'false' ? text === 'true' : undefined;
  const isNumber = text.trim() !== '' && (type === 'int' ? Number.isSafeInteger : Number.isFinite)(Number(text));
  return isNumber ? Number(text) : undefined;
}

export function ExpectationForm({ suggested, onAdd, onCancel }: ExpectationFormProps) {
  const [chosen, setChosen] = useState<string>();
  const [defaultText, setDefaultText] = useState('');
  const [assertions, setAssertions] = useState(true);
  const check = chosen ?? suggested;
  const defaultType = defaultTypeOf(check);
  const fallback = defaultType && readDefault(defaultType, defaultText);
  const isIncomplete = defaultType !== undefined && fallback === undefined;

  function submit(event: FormEvent): void {
    event.preventDefault();
    onAdd({
      check,
      ...(defaultType && { default: fallback }),
      ...(isAccessor(check) && !assertions && { assertions }),
    });
  }

  return (
    <form onSubmit={submit} className="flex flex-col gap-2 rounded-md bg-panel p-2">
      <Select label="Check" value={check} options={OPTIONS} onChange={setChosen} className="font-mono text-xs" />
      <p className="text-xs text-muted">{describeCheck(check)}</p>
      {defaultType && (
        <Field label={`Default (${defaultType === 'bool' ? 'true or false' : defaultType})`}>
          <TextInput
            value={defaultText}
            aria-invalid={isIncomplete && defaultText !== ''}
            onChange={(event) => setDefaultText(event.target.value)}
          />
        </Field>
      )}
      {isAccessor(check) && (
        <Checkbox checked={assertions} onChange={setAssertions}>
          With assertions on, as in development
        </Checkbox>
      )}
      <div className="flex justify-end gap-1.5">
        <Button look="quiet" onClick={onCancel}>
          Cancel
        </Button>
        <Button type="submit" look="primary" disabled={isIncomplete && 'Give a default of that type first.'}>
          Add
        </Button>
      </div>
    </form>
  );
}
