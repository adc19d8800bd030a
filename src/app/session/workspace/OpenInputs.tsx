import clsx from 'clsx';
import { FileUp, FolderOpen } from 'lucide-react';
import type { ChangeEvent, MouseEvent } from 'react';
import { buttonClass, type ButtonLook } from '../../../ui/Button.tsx';
import { useCommands } from '../state/commands.ts';
import { folderOfFiles, folderOfHandle } from './browser-folders.ts';
import { open } from './open.ts';

const KINDS = {
  files: { id: 'open-files', label: 'Open files', Icon: FileUp },
  folder: { id: 'open-folder', label: 'Open folder', Icon: FolderOpen },
};

function takeFiles({ currentTarget: input }: ChangeEvent<HTMLInputElement>): File[] {
  const files = [...(input.files ?? [])];
  // Lets the same file be chosen again after it changed.
  input.value = '';
  return files;
}

/** The picker is lazy and can write, where the input makes the browser list all of `vendor/` first. */
function preferPicker(event: MouseEvent): void {
  if (!window.showDirectoryPicker) return;
  event.preventDefault();
  window.showDirectoryPicker({ id: 'strata' }).then(
    (handle) => open({ folder: folderOfHandle(handle) }),
    () => {
      // The user closed the picker.
    },
  );
}

const choose = (what: keyof typeof KINDS): void => document.getElementById(KINDS[what].id)?.click();

/** The page's only two file inputs. */
export function OpenInputs() {
  useCommands([
    { label: 'Open files', run: () => choose('files') },
    { label: 'Open folder', run: () => choose('folder') },
  ]);
  const props = {
    files: {
      multiple: true,
      onChange: (event: ChangeEvent<HTMLInputElement>) =>
        void open({ files: takeFiles(event).map((file) => ({ name: file.name, blob: file })) }),
    },
    folder: {
      webkitdirectory: '',
      onClick: preferPicker,
      onChange(event: ChangeEvent<HTMLInputElement>) {
        const files = takeFiles(event);
        if (files.length > 0) void open({ folder: folderOfFiles(files) });
      },
    },
  };
  return (['files', 'folder'] as const).map((what) => {
    const { id, label, Icon } = KINDS[what];
    return (
      <label
        key={id}
        title={label}
        className={clsx(buttonClass('quiet'), 'relative outline-accent has-focus-visible:outline-2')}
      >
        <Icon size={15} aria-hidden />
        <span className="max-lg:sr-only">{label}</span>
        <input id={id} type="file" className="sr-only" {...props[what]} />
      </label>
    );
  });
}

/** A second way to one of the inputs, for a view that lacks its data. */
export function ChooseButton({ what, look }: { what: keyof typeof KINDS; look?: ButtonLook }) {
  const { Icon } = KINDS[what];
  return (
    <button
      type="button"
      className={clsx(buttonClass(look), look !== 'primary' && 'text-ink')}
      onClick={() => choose(what)}
    >
      <Icon size={14} aria-hidden />
      {what === 'files' ? 'Choose files' : 'Choose a folder'}
    </button>
  );
}
