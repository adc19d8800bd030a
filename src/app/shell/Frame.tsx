import { Tabs } from 'radix-ui';
import { type ReactNode, useEffect, useLayoutEffect } from 'react';
import type { Tab } from '../../core/share/view-state.ts';
import { NoticeStack } from '../../ui/NoticeStack.tsx';
import { runShortcut } from '../session/state/keyboard.ts';
import { useTheme } from '../session/state/theme.ts';
import { showTab, useViewState } from '../session/state/view.ts';
import { isEmpty, useWorkspace } from '../session/state/workspace.ts';
import { Header } from './Header.tsx';
import { Progress } from './Progress.tsx';
import { usePreloadedViews, Views } from './Views.tsx';

interface FrameProps {
  /** Beside the logo. */
  title: ReactNode;
  /** Before the header's buttons. */
  status?: ReactNode;
  /** At the header's far end. */
  tools?: ReactNode;
  banner?: ReactNode;
  whenEmpty: ReactNode;
}

/** What the page and an exported file have in common. */
export function Frame({ title, status, tools, banner, whenEmpty }: FrameProps) {
  const empty = useWorkspace(isEmpty);
  const tab = useViewState((view) => view.tab) ?? 'errors';
  const { theme } = useTheme();
  usePreloadedViews();
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  useEffect(() => {
    addEventListener('keydown', runShortcut);
    return () => removeEventListener('keydown', runShortcut);
  }, []);

  return (
    <Tabs.Root value={tab} onValueChange={(value) => showTab(value as Tab)} className="flex h-dvh flex-col">
      <Header title={title} status={status} tools={tools} />
      <main className="relative flex min-h-0 flex-1 flex-col">
        {banner}
        {empty ? whenEmpty : <Views />}
        <Progress />
      </main>
      <NoticeStack />
    </Tabs.Root>
  );
}
