import { type SubmitEvent, useId, useState } from 'react';
import { isAbsolute } from '../../../core/files/paths.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Field, TextInput } from '../../../ui/fields.tsx';
import { useWorkspace } from '../../session/state/workspace.ts';
import { chooseRoot } from '../../session/workspace/open.ts';
import { chosenBase, useLocalFolder } from './mapping.ts';

/** Corrects how the report's paths map to the folder, and the folder to this machine. */
export function PathsDialog({ path, onClose }: { path: string; onClose: () => void }) {
  const { chosenRoot, root } = useWorkspace();
  const localFolder = useLocalFolder();
  const [rootText, setRootText] = useState(chosenRoot ?? '');
  const [baseText, setBaseText] = useState(chosenBase.get().base ?? '');
  const [localText, setLocalText] = useState(localFolder.chosen);
  const form = useId();
  const isWrong = (text: string) => text.trim() !== '' && !isAbsolute(text.trim());
  const notAbsolute = <span className="text-danger">Give an absolute path, such as /app or C:\shop.</span>;

  function apply(event: SubmitEvent) {
    event.preventDefault();
    localFolder.choose(localText.trim());
    chosenBase.set({ version: 1, base: baseText.trim() || null });
    if ((rootText.trim() || null) !== chosenRoot) void chooseRoot(rootText.trim() || null);
    onClose();
  }

  return (
    <Dialog
      title="Map paths"
      onClose={onClose}
      footer={
        <Button
          type="submit"
          form={form}
          look="primary"
          disabled={(isWrong(rootText) || isWrong(localText)) && 'A path is not absolute.'}
        >
          Apply
        </Button>
      }
    >
      <p className="wrap-anywhere">
        The file to find is <code>{path}</code>. Leave a field empty to have it worked out.
      </p>
      <form id={form} onSubmit={apply} className="flex flex-col gap-3">
        {isAbsolute(path) ? (
          <Field
            label="Where the folder was when PHP ran"
            hint={isWrong(rootText) ? notAbsolute : 'In a container, often /app or /var/www/html.'}
          >
            <TextInput
              value={rootText}
              placeholder={root ?? ''}
              aria-invalid={isWrong(rootText)}
              onChange={(event) => setRootText(event.target.value)}
            />
          </Field>
        ) : (
          <Field
            label="Subfolder that relative paths start in"
            hint="PHPStan leaves out what the analysed paths have in common, often src. A dot is the folder itself."
          >
            <TextInput value={baseText} onChange={(event) => setBaseText(event.target.value)} />
          </Field>
        )}
        <Field
          label="Where the folder is on this computer"
          hint={isWrong(localText) ? notAbsolute : 'For opening files in an editor. It stays in this browser.'}
        >
          <TextInput
            value={localText}
            placeholder={localFolder.fallback ?? ''}
            aria-invalid={isWrong(localText)}
            onChange={(event) => setLocalText(event.target.value)}
          />
        </Field>
      </form>
    </Dialog>
  );
}
