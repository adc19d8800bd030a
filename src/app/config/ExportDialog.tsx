import { Download } from 'lucide-react';
import { useState } from 'react';
import type { ConfigRequest } from '../../core/config-view/request.ts';
import type { ExportFormat, KeyChoice } from '../../core/config/export/export.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Checkbox, Field, Segmented, TextArea } from '../../ui/fields.tsx';
import { download } from '../../ui/transfer.ts';
import { useAnswer } from '../session/state/answers.ts';

const FORMATS = [
  { value: 'json', label: 'JSON' },
  { value: 'yaml', label: 'YAML' },
  { value: 'php', label: 'PHP' },
  { value: 'env', label: '.env' },
] as const;

const CHOICES = [
  { value: 'all', label: 'Every key' },
  { value: 'only', label: 'Only these' },
  { value: 'except', label: 'All but these' },
] as const;

const LONGEST_PREVIEW = 20_000;

interface ExportDialogProps {
  request: ConfigRequest;
  selectedKey: string;
  hasSecrets: boolean;
  onClose: () => void;
}

export default function ExportDialog({ request, selectedKey, hasSecrets, onClose }: ExportDialogProps) {
  const [format, setFormat] = useState<ExportFormat>('json');
  const [choice, setChoice] = useState<KeyChoice | 'all'>('all');
  const [keys, setKeys] = useState(selectedKey);
  const [reveal, setReveal] = useState(false);
  const chosen = choice === 'all' ? { choice: 'except' as const, keys: '' } : { choice, keys };
  const { data, isPlaceholderData } = useAnswer('config.exported', {
    request: { ...request, reveal },
    format,
    ...chosen,
  });
  const text = data?.text ?? '';
  const disabled = isPlaceholderData || (text === '' && 'There is nothing to export.');

  const footer = (
    <>
      {hasSecrets && (
        <div className="mr-auto">
          <Checkbox checked={reveal} onChange={setReveal}>
            Include secrets
          </Checkbox>
        </div>
      )}
      <CopyButton label="Copy" text={text} disabled={disabled} />
      <Button look="primary" icon={Download} disabled={disabled} onClick={() => download(`config.${format}`, text)}>
        Download
      </Button>
    </>
  );
  return (
    <Dialog title="Export the resolved values" onClose={onClose} footer={footer}>
      <div className="flex flex-wrap justify-between gap-2">
        <Segmented label="Format" value={format} options={FORMATS} onChange={setFormat} />
        <Segmented label="Keys to export" value={choice} options={CHOICES} onChange={setChoice} />
      </div>
      {choice !== 'all' && (
        <Field label="Keys" hint='One dotted path a line. Quote a key that has dots in it: hosts."shop.example"'>
          <TextArea rows={3} value={keys} onChange={(event) => setKeys(event.target.value)} />
        </Field>
      )}
      {data?.faults.slice(0, 3).map((fault, nth) => (
        <Callout key={nth} tone="danger">
          {fault}
        </Callout>
      ))}
      <TextArea
        aria-label="Preview"
        readOnly
        rows={16}
        wrap="off"
        value={text.length > LONGEST_PREVIEW ? `${text.slice(0, LONGEST_PREVIEW)}\n…` : text}
      />
    </Dialog>
  );
}
