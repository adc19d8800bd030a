import { Tabs } from 'radix-ui';
import { useEffect } from 'react';
import { TABS } from '../../core/share/view-state.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { Placeholder, Spinner } from '../../ui/Placeholder.tsx';
import { ask } from '../session/state/answers.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { CommandPalette } from './CommandButton.tsx';

const LOADING = <Spinner label="Loading" />;

const VIEWS = {
  errors: onDemand(() => import('../errors/ErrorsView.tsx'), LOADING),
  config: onDemand(() => import('../config/ConfigView.tsx'), LOADING),
  baseline: onDemand(() => import('../baseline/BaselineView.tsx'), LOADING),
};

/** By then the empty page has long been usable, and nobody has found a file yet. */
const IDLE_MS = 1000;

function preload(): void {
  VIEWS.errors.preload();
  // Keys typed before the palette is there would be taken for shortcuts.
  CommandPalette.preload();
  // Any query makes the worker fetch its half. A failure shows when the view asks.
  ask('errors.count', undefined).catch(() => {});
}

/** Fetches Errors before it is needed, since what is opened is most often a report. */
export function usePreloadedViews(): void {
  const busy = useWorkspace((workspace) => workspace.busy !== null);
  useEffect(() => {
    const timer = setTimeout(preload, busy ? 0 : IDLE_MS);
    return () => clearTimeout(timer);
  }, [busy]);
}

export function Views() {
  // Another workspace's rows must not linger as the "previous answer" of this one.
  const source = useWorkspace(({ id, shared }) => (shared ? shared.packed.slice(-24) : id));
  const included = useWorkspace(({ shared }) => shared?.tabs ?? TABS);
  const revision = useWorkspace((workspace) => workspace.revision);
  return TABS.map((tab) => {
    const View = VIEWS[tab];
    return (
      <Tabs.Content key={tab} value={tab} tabIndex={-1} className="flex min-h-0 flex-1 flex-col outline-none">
        <ErrorBoundary key={source} attempt={revision}>
          {included.includes(tab) ? <View /> : <Placeholder title="This view was not part of what was shared" />}
        </ErrorBoundary>
      </Tabs.Content>
    );
  });
}
