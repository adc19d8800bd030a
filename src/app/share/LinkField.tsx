import { isOnThisMachine } from '../../core/share/view-state.ts';
import { Callout } from '../../ui/Callout.tsx';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { TextInput } from '../../ui/fields.tsx';

interface LinkFieldProps {
  link: string | null;
  placeholder: string;
  /** Whether copying the link is the dialog's main action. */
  isMain: boolean;
}

export function LinkField({ link, placeholder, isMain }: LinkFieldProps) {
  return (
    <>
      <div className="flex gap-2">
        <TextInput
          aria-label="Link"
          readOnly
          value={link ?? ''}
          placeholder={placeholder}
          onFocus={(event) => event.target.select()}
          className="flex-1 font-mono text-xs"
        />
        <CopyButton
          look={isMain ? 'primary' : 'plain'}
          label="Copy link"
          text={link ?? ''}
          disabled={link === null && 'There is no link to copy yet.'}
        />
      </div>
      {link !== null && isOnThisMachine(link) && (
        <Callout tone="warn">
          This link points at your own machine, so a colleague cannot open it with a click. They can paste it into their
          own Strata, or you can enter your team’s address below.
        </Callout>
      )}
    </>
  );
}
