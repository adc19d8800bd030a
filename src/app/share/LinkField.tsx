import { CopyButton } from '../../ui/CopyButton.tsx';
import { TextInput } from '../../ui/fields.tsx';

export function LinkField({ link, placeholder }: { link: string | null; placeholder: string }) {
  return (
    <div className="flex gap-2">
      <TextInput
        aria-label="Link"
        readOnly
        value={link ?? ''}
        placeholder={placeholder}
        onFocus={(event) => event.target.select()}
        className="flex-1 font-mono text-xs"
      />
      <CopyButton look="primary" label="Copy link" text={link ?? ''} disabled={link === null} />
    </div>
  );
}
