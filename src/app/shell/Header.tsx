import { Moon, Sun } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { formatCount } from '../../core/base/numbers.ts';
import { phpVersionOf } from '../../core/config-view/fields.ts';
import { type Tab, TABS } from '../../core/share/view-state.ts';
import { IconButton } from '../../ui/Button.tsx';
import { useNoticePaste } from '../baseline/use-notice-paste.ts';
import { useAnswer } from '../session/state/answers.ts';
import { useCommands } from '../session/state/commands.ts';
import { useTheme } from '../session/state/theme.ts';
import { showTab } from '../session/state/view.ts';
import { isEmpty, useWorkspace } from '../session/state/workspace.ts';
import { baselineView } from '../session/views/baseline-view.ts';
import { configView } from '../session/views/config-view.ts';
import { CommandButton } from './CommandButton.tsx';
import logo from './logo.svg?inline';

const LABELS: Record<Tab, string> = { errors: 'Errors', config: 'Config', baseline: 'Baseline' };

function TabList() {
  const hasProject = useWorkspace(({ root, shared }) => root !== null || shared !== null);
  const tabs = useWorkspace(({ shared }) => shared?.tabs ?? TABS);
  const { source } = baselineView.useFields();
  const config = { phpVersion: phpVersionOf(configView.useFields().php) };
  const counts = {
    errors: useAnswer('errors.count', undefined, { quiet: true }).data,
    config: null,
    baseline: useAnswer(
      'baseline.count',
      { source, config },
      { enabled: hasProject, keepPrevious: hasProject, quiet: true },
    ).data,
  };
  useNoticePaste(Boolean(counts.baseline));
  useCommands([
    ...tabs.map((tab, index) => ({ label: `Go to ${LABELS[tab]}`, keys: String(index + 1), run: () => showTab(tab) })),
    {
      label: 'Focus the filter',
      keys: '/',
      run: () => document.querySelector<HTMLInputElement>('[data-filter]')?.select(),
    },
  ]);
  return (
    <Tabs.List aria-label="Views" className="flex h-10 max-md:order-last max-md:w-full">
      {tabs.map((tab) => (
        <Tabs.Trigger
          key={tab}
          value={tab}
          className="-mb-px flex items-center gap-1.5 border-b-2 border-transparent px-3 font-medium text-muted hover:text-ink aria-selected:border-accent aria-selected:text-ink"
        >
          {LABELS[tab]}
          {typeof counts[tab] === 'number' && (
            <span aria-hidden className="rounded-full bg-hover px-1.5 text-xs font-normal text-muted tabular-nums">
              {formatCount(counts[tab])}
            </span>
          )}
        </Tabs.Trigger>
      ))}
    </Tabs.List>
  );
}

export function Header({ title, status, tools }: { title: ReactNode; status?: ReactNode; tools?: ReactNode }) {
  const empty = useWorkspace(isEmpty);
  const { theme, toggle } = useTheme();
  const themeLabel = `Switch to the ${theme === 'dark' ? 'light' : 'dark'} theme`;
  useCommands([{ label: themeLabel, run: toggle }]);
  return (
    <header className="flex flex-wrap items-center gap-x-2 border-b bg-panel px-3">
      <h1 className="flex h-10 items-center gap-2 text-[0.9rem] font-semibold">
        <img src={logo} alt="" className="size-5" />
        <span className={empty ? undefined : 'max-sm:sr-only'}>Strata</span>
      </h1>
      <div className="flex min-w-0 max-md:flex-1 max-md:basis-0 md:max-w-56">{title}</div>
      {!empty && <TabList />}
      <div className="ml-auto flex items-center gap-0.5">
        {status}
        <CommandButton />
        <IconButton icon={theme === 'dark' ? Sun : Moon} label={themeLabel} onClick={toggle} />
        {tools}
      </div>
    </header>
  );
}
