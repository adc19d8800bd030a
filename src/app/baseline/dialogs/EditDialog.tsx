import { type ReactNode, useId, useState } from 'react';
import type { Intent } from '../../../engine/baseline/intents.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { tryEdit } from '../edit.ts';

interface EditDialogProps {
  title: string;
  action: string;
  /** Null while the form is not complete. */
  intent: Intent | null;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A form that makes one edit. It stays open, saying why, if the edit is refused. */
export function EditDialog({ title, action, intent, wide, onClose, children }: EditDialogProps) {
  const form = useId();
  const [refusal, setRefusal] = useState<string | null>(null);
  const [isBusy, setBusy] = useState(false);

  async function submit(): Promise<void> {
    if (!intent || isBusy) return;
    setBusy(true);
    const outcome = await tryEdit(intent);
    setBusy(false);
    if ('refusal' in outcome) setRefusal(outcome.refusal);
    else onClose();
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button
        type="submit"
        form={form}
        look="primary"
        disabled={intent ? isBusy : 'Fill in or correct the fields first.'}
      >
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} wide={wide} footer={footer} onClose={onClose}>
      <form
        id={form}
        onChange={() => setRefusal(null)}
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
        className="flex flex-col gap-3"
      >
        {children}
      </form>
      {refusal && (
        <Callout tone="danger" role="alert">
          {refusal}
        </Callout>
      )}
    </Dialog>
  );
}
