import { useState } from 'react';
import { Callout } from '../../../ui/Callout.tsx';
import { CopyButton } from '../../../ui/CopyButton.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Checkbox, Segmented, TextArea } from '../../../ui/fields.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import type { ExpectationsDialogProps } from './dialog-props.ts';

const FORMATS = [
  { value: 'php', label: 'PHP' },
  { value: 'yaml', label: 'YAML' },
  { value: 'json', label: 'JSON' },
] as const;

export function SkeletonDialog({ request, expectations, onClose }: ExpectationsDialogProps) {
  const [format, setFormat] = useState<(typeof FORMATS)[number]['value']>('php');
  const [useDefaults, setUseDefaults] = useState(true);
  const [useNull, setUseNull] = useState(true);
  const text = useAnswer('expectations.skeleton', { request, expectations, format, useDefaults, useNull }).data;
  const { env } = request.options;
  const footer = (
    <CopyButton label="Copy" look="primary" text={text ?? ''} disabled={!text && 'There is nothing to copy.'} />
  );
  return (
    <Dialog title="Skeleton of what is missing" onClose={onClose} footer={footer}>
      <p className="text-muted">Dummy values for the expected keys that are not set{env && ` in ${env}`}.</p>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
        <Segmented label="Format" value={format} options={FORMATS} onChange={setFormat} />
        <Checkbox checked={useDefaults} onChange={setUseDefaults}>
          Use defaults
        </Checkbox>
        <Checkbox checked={useNull} onChange={setUseNull}>
          Use null where allowed
        </Checkbox>
      </div>
      {text === '' ? (
        <Callout tone="ok">Every expected key is set.</Callout>
      ) : (
        <TextArea aria-label="Skeleton" readOnly rows={14} wrap="off" value={text ?? ''} />
      )}
    </Dialog>
  );
}
