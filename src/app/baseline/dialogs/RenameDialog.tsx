import { useState } from 'react';
import type { Intent } from '../../../engine/baseline/intents.ts';
import type { BaselineState } from '../../../engine/baseline/state.ts';
import { Field, TextInput } from '../../../ui/fields.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { EditDialog } from './EditDialog.tsx';

export function RenameDialog({ state, path, onClose }: { state: BaselineState; path: string; onClose: () => void }) {
  const [from, setFrom] = useState(path);
  const [to, setTo] = useState(path);
  const isComplete = from.trim() !== '' && to.trim() !== '' && from !== to;
  const intent: Intent = { kind: 'rename', target: { filter: '' }, from: from.trim(), to: to.trim() };
  const { data } = useAnswer('baseline.plan', { state, intent }, { enabled: isComplete });
  return (
    <EditDialog title="Rename a path" action="Rename" intent={isComplete ? intent : null} onClose={onClose}>
      <p className="text-muted">
        After a file or folder has moved. Every entry for it, or for a file below it, follows.
      </p>
      <Field label="Old path">
        <TextInput placeholder="src/Legacy" value={from} onChange={(event) => setFrom(event.target.value)} />
      </Field>
      <Field label="New path">
        <TextInput placeholder="src/Billing" value={to} onChange={(event) => setTo(event.target.value)} />
      </Field>
      <p className="min-h-5 text-muted">
        {isComplete && data && ('refusal' in data ? data.refusal : data.step.label.replace(/^Renamed/, 'Renames'))}
      </p>
    </EditDialog>
  );
}
