import { useState } from 'react';
import { validate } from '../../../core/checks/file.ts';
import { type Expectation, withExpectations } from '../../../core/config/typed/model.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Field, Segmented, TextInput } from '../../../ui/fields.tsx';
import type { ExpectationsDialogProps } from './dialog-props.ts';
import { ExpectationForm } from './ExpectationForm.tsx';
import { setExpectations } from './state.ts';

const KINDS = [
  { value: 'key', label: 'Key' },
  { value: 'variable', label: 'Variable' },
] as const;

/** For a key or variable that cannot be selected, because it is not set yet. */
export function AddDialog({ expectations, onClose }: ExpectationsDialogProps) {
  const [kind, setKind] = useState<'key' | 'variable'>('key');
  const [name, setName] = useState('');
  const [fault, setFault] = useState<string>();

  function add(expected: Expectation): void {
    const added = validate({ [kind]: name.trim(), ...expected });
    if ('fault' in added) return setFault(added.fault);
    setExpectations(withExpectations(expectations, [added]));
    onClose();
  }

  return (
    <Dialog title="Add an expectation" onClose={onClose}>
      <Segmented label="What to check" value={kind} options={KINDS} onChange={setKind} className="self-start" />
      <Field label={kind === 'key' ? 'Dotted path' : 'Name'}>
        <TextInput autoFocus value={name} onChange={(event) => setName(event.target.value)} className="font-mono" />
      </Field>
      {fault && (
        <Callout role="alert" tone="danger">
          {fault}
        </Callout>
      )}
      <ExpectationForm suggested="required" onAdd={add} onCancel={onClose} />
    </Dialog>
  );
}
