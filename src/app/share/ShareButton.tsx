import { Share2 } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { useCommands } from '../session/state/commands.ts';
import { isEmpty, useWorkspace } from '../session/state/workspace.ts';

const ShareDialog = onDemand(() => import('./ShareDialog.tsx'));

export function ShareButton() {
  const empty = useWorkspace(isEmpty);
  const [shown, setShown] = useState(false);
  useCommands([{ label: 'Share this view', run: () => setShown(true), disabled: empty }]);
  if (empty) return null;
  return (
    <>
      <Button icon={Share2} className="ml-1.5" onClick={() => setShown(true)}>
        Share
      </Button>
      {shown && (
        <ErrorBoundary>
          <ShareDialog onClose={() => setShown(false)} />
        </ErrorBoundary>
      )}
    </>
  );
}
