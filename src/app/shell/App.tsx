import { onDemand } from '../../ui/on-demand.tsx';
import { useIsLive } from '../session/state/live.ts';
import { usePendingStore } from '../session/state/pending.ts';
import { hasUnsavedEdits } from '../session/storage/record.ts';
import { Banner } from '../session/workspace/Banner.tsx';
import { OpenInputs } from '../session/workspace/OpenInputs.tsx';
import { useDropAndPaste } from '../session/workspace/use-drop-and-paste.ts';
import { WorkspaceButton } from '../session/workspace/WorkspaceButton.tsx';
import { ShareButton } from '../share/ShareButton.tsx';
import { Frame } from './Frame.tsx';
import { Welcome } from './Welcome.tsx';

const RunBar = onDemand(() => import('../live/RunBar.tsx'));
const UnsavedChanges = onDemand(() => import('./UnsavedChanges.tsx'));

export function App() {
  const dragging = useDropAndPaste();
  const isEdited = usePendingStore((pending) => hasUnsavedEdits({ pending }));
  const isLive = useIsLive();
  const tools = (
    <>
      <OpenInputs />
      <ShareButton />
    </>
  );
  const banners = (
    <>
      {isLive && <RunBar />}
      <Banner />
    </>
  );
  return (
    <>
      <Frame
        title={<WorkspaceButton />}
        status={isEdited && <UnsavedChanges />}
        tools={tools}
        banner={banners}
        whenEmpty={<Welcome />}
      />
      {dragging && (
        <div className="pointer-events-none fixed inset-2 z-50 rounded-xl border-2 border-dashed border-accent bg-accent/10" />
      )}
    </>
  );
}
