import { queryOptions, useQuery, useQueryClient } from '@tanstack/react-query';
import { Tabs } from 'radix-ui';
import { useEffect } from 'react';
import { type Tab, TABS } from '../../core/share/view-state.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { Placeholder, Spinner } from '../../ui/Placeholder.tsx';
import { ask } from '../state/answers.ts';
import { useWorkspace } from '../workspace/store.ts';

const LOADERS = {
  errors: () => import('../errors/ErrorsView.tsx'),
  config: () => import('../config/ConfigView.tsx'),
  baseline: () => import('../baseline/BaselineView.tsx'),
};

// Not React.lazy: once Suspense has shown its fallback, it holds the content back for 300 ms.
const viewCode = (tab: Tab) =>
  queryOptions({
    queryKey: ['view', tab],
    queryFn: async () => ({ View: (await LOADERS[tab]()).default }),
    gcTime: Infinity,
    throwOnError: true,
  });

/** By then the empty page has long been usable, and nobody has found a file yet. */
const IDLE_MS = 1000;

/** Fetches Errors before it is needed, since what is opened is most often a report. */
export function usePreloadedViews(): void {
  const client = useQueryClient();
  const busy = useWorkspace((workspace) => workspace.busy !== null);
  useEffect(() => {
    function preload(): void {
      void client.prefetchQuery(viewCode('errors'));
      // Any query makes the worker fetch its half. A failure shows when the view asks.
      ask('errors.count', undefined).catch(() => {});
    }
    const timer = setTimeout(preload, busy ? 0 : IDLE_MS);
    return () => clearTimeout(timer);
  }, [busy, client]);
}

function LoadedView({ tab }: { tab: Tab }) {
  const { data } = useQuery(viewCode(tab));
  const included = useWorkspace(({ shared }) => shared?.tabs.includes(tab) ?? true);
  if (!included) return <Placeholder title="This view was not part of what was shared" />;
  return data ? <data.View /> : <Spinner label="Loading" />;
}

export function Views() {
  // Another workspace's rows must not linger as the "previous answer" of this one.
  const source = useWorkspace(({ id, shared }) => (shared ? shared.packed.slice(-24) : id));
  const revision = useWorkspace((workspace) => workspace.revision);
  return TABS.map((tab) => (
    <Tabs.Content key={tab} value={tab} tabIndex={-1} className="flex min-h-0 flex-1 flex-col outline-none">
      <ErrorBoundary key={source} attempt={revision}>
        <LoadedView tab={tab} />
      </ErrorBoundary>
    </Tabs.Content>
  ));
}
