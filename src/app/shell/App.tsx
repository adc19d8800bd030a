import { Tabs } from 'radix-ui';
import { lazy, Suspense, useEffect, useLayoutEffect } from 'react';
import { type Tab, TABS } from '../../core/share/view-state.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { NoticeStack } from '../../ui/NoticeStack.tsx';
import { Spinner } from '../../ui/Placeholder.tsx';
import { useTheme } from '../state/theme.ts';
import { showTab, useViewState } from '../state/view.ts';
import { isEmpty, useWorkspace } from '../workspace/store.ts';
import { useDropAndPaste } from '../workspace/use-drop-and-paste.ts';
import { Header } from './Header.tsx';
import { runShortcut } from './keyboard.ts';
import { Welcome } from './Welcome.tsx';

const VIEWS = {
  errors: lazy(() => import('../errors/ErrorsView.tsx')),
  config: lazy(() => import('../config/ConfigView.tsx')),
  baseline: lazy(() => import('../baseline/BaselineView.tsx')),
};

export function App() {
  const empty = useWorkspace(isEmpty);
  const tab = useViewState((view) => view.tab) ?? 'errors';
  const dragging = useDropAndPaste();
  const { theme } = useTheme();
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  useEffect(() => {
    addEventListener('keydown', runShortcut);
    return () => removeEventListener('keydown', runShortcut);
  }, []);

  return (
    <Tabs.Root value={tab} onValueChange={(value) => showTab(value as Tab)} className="flex h-dvh flex-col">
      <Header />
      <main className="flex min-h-0 flex-1 flex-col">
        {empty ? (
          <Welcome />
        ) : (
          TABS.map((each) => {
            const View = VIEWS[each];
            return (
              <Tabs.Content key={each} value={each} tabIndex={-1} className="flex min-h-0 flex-1 flex-col outline-none">
                <ErrorBoundary>
                  <Suspense fallback={<Spinner label="Loading" />}>
                    <View />
                  </Suspense>
                </ErrorBoundary>
              </Tabs.Content>
            );
          })
        )}
      </main>
      {dragging && (
        <div className="pointer-events-none fixed inset-2 z-50 rounded-xl border-2 border-dashed border-accent bg-accent/10" />
      )}
      <NoticeStack />
    </Tabs.Root>
  );
}
