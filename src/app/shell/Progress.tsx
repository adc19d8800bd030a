import { Button } from '../../ui/Button.tsx';
import { worker } from '../session/state/services.ts';
import { useWorkspace } from '../session/state/workspace.ts';

/** It fades in late, so quick work shows nothing. */
export function Progress() {
  const busy = useWorkspace((workspace) => workspace.busy);
  if (!busy) return null;
  return (
    <div className="absolute top-4 left-1/2 z-30 flex w-96 max-w-[92vw] -translate-x-1/2 animate-appear-late items-center gap-3 rounded-lg border bg-raised p-3 shadow-lg">
      <label className="flex min-w-0 flex-1 flex-col gap-1">
        <span className="truncate">{busy.label}</span>
        <progress value={busy.share ?? undefined} className="h-2 w-full" />
      </label>
      <Button onClick={() => worker.restart()}>Cancel</Button>
    </div>
  );
}
