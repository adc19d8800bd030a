import { FileText, Folder, type LucideIcon, RefreshCw, X } from 'lucide-react';
import { formatBytes } from '../../../core/base/numbers.ts';
import { labelOfInput } from '../../../core/inputs/recognise.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { useWorkspace } from '../state/workspace.ts';
import { closeFile, closeFolder } from './close.ts';
import { confirmAndForget, RecentWorkspaces } from './RecentWorkspaces.tsx';
import { refresh } from './refresh.ts';
import { startNewWorkspace } from './restore.ts';

function OpenItem({
  icon: Icon,
  name,
  note,
  close,
}: {
  icon: LucideIcon;
  name: string;
  note: string;
  close: () => Promise<void>;
}) {
  return (
    <li className="flex h-9 items-center gap-2 pr-1 pl-3">
      <Icon size={14} className="shrink-0 text-muted" aria-hidden />
      <span className="truncate font-medium">{name}</span>
      <span className="ml-auto shrink-0 text-xs text-muted">{note}</span>
      <IconButton icon={X} label={`Close ${name}`} onClick={() => void close()} />
    </li>
  );
}

export default function WorkspaceDialog({ onClose }: { onClose: () => void }) {
  const { folder, files } = useWorkspace();
  const closing = (action: () => Promise<void>) => () => {
    onClose();
    void action();
  };
  const footer = (
    <>
      <Button look="danger" className="mr-auto" onClick={closing(confirmAndForget)}>
        Forget everything
      </Button>
      <Button icon={RefreshCw} onClick={closing(() => refresh(() => true))}>
        Read again
      </Button>
      <Button onClick={closing(startNewWorkspace)}>New workspace</Button>
    </>
  );
  return (
    <Dialog title="Workspace" onClose={onClose} footer={footer}>
      <ul aria-label="Open now" className="divide-y rounded-lg border">
        {folder && (
          <OpenItem
            icon={Folder}
            name={folder.name}
            note={folder.write ? 'saves in place' : 'read-only'}
            close={closeFolder}
          />
        )}
        {files.map(({ name, kind, blob }) => (
          <OpenItem
            key={name}
            icon={FileText}
            name={labelOfInput(name)}
            note={`${kind}, ${formatBytes(blob.size)}`}
            close={() => closeFile(name)}
          />
        ))}
      </ul>
      <RecentWorkspaces onOpen={onClose} />
    </Dialog>
  );
}
