import { ChevronDown } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Button } from '../../../ui/Button.tsx';
import { ErrorBoundary } from '../../../ui/ErrorBoundary.tsx';
import { onDemand } from '../../../ui/on-demand.tsx';
import { useCommands } from '../state/commands.ts';
import { isEmpty, titleOf, useWorkspace } from '../state/workspace.ts';
import { closeFolder } from './close.ts';
import { openSample } from './open.ts';
import { confirmAndForget } from './RecentWorkspaces.tsx';
import { refresh } from './refresh.ts';
import { startNewWorkspace } from './restore.ts';

const WorkspaceDialog = onDemand(() => import('./WorkspaceDialog.tsx'));

/** Names what is open, and leads to the list of it. */
export function WorkspaceButton() {
  const title = useWorkspace((workspace) =>
    isEmpty(workspace) ? null : (workspace.shared?.title ?? titleOf(workspace)),
  );
  const shared = useWorkspace((workspace) => workspace.shared !== null);
  const hasFolder = useWorkspace(({ folder }) => folder !== null);
  const [shown, setShown] = useState(false);
  useEffect(() => {
    document.title = title === null ? 'Strata' : `${title} · Strata`;
  }, [title]);
  useCommands([
    { label: 'Show open files and recent workspaces', run: () => setShown(true), disabled: title === null || shared },
    { label: 'Read the files again', run: () => void refresh(() => true), disabled: title === null || shared },
    { label: 'Close the folder', run: () => void closeFolder(), disabled: !hasFolder },
    { label: 'New workspace', run: () => void startNewWorkspace(), disabled: title === null },
    { label: 'Try the sample', run: () => void openSample() },
    { label: 'Forget everything', run: () => void confirmAndForget() },
  ]);
  if (shown && title === null) setShown(false);
  if (title === null) return null;
  if (shared) return <span className="truncate px-2 text-muted">{title}</span>;
  return (
    <>
      <Button
        look="quiet"
        aria-label={`Workspace: ${title}`}
        className="min-w-0 shrink!"
        onClick={() => setShown(true)}
      >
        <span className="truncate">{title}</span>
        <ChevronDown size={13} className="shrink-0" aria-hidden />
      </Button>
      {shown && (
        <ErrorBoundary>
          <WorkspaceDialog onClose={() => setShown(false)} />
        </ErrorBoundary>
      )}
    </>
  );
}
