import { countOf, formatCount } from '../../../core/base/numbers.ts';
import { presetLabel } from '../../../core/presets/registry.ts';
import type { ListParams } from '../../../engine/config/list-queries.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { ErrorBoundary } from '../../../ui/ErrorBoundary.tsx';
import { Segmented } from '../../../ui/fields.tsx';
import { useCommands } from '../../session/state/commands.ts';
import { configView, NO_SELECTION } from '../../session/views/config-view.ts';
import type { Overview } from '../overview.ts';
import type { Mode } from './modes.ts';
import { Switches } from './Switches.tsx';

function showMode(mode: string): void {
  configView.set({ ...NO_SELECTION, mode, q: '' });
}

/** The middle pane. */
export function Lists({
  overview,
  modes,
  request,
  fields,
}: ListParams & { overview: Overview; modes: readonly Mode[] }) {
  const { problems } = overview;
  const { List } = modes.find(({ name }) => name === fields.mode)!;
  const options = modes.map(({ name, label }) => ({
    value: name,
    label: name === 'problems' && problems.count > 0 ? `${label} ${formatCount(problems.count)}` : label,
  }));
  useCommands(
    modes.map(({ name }) => ({
      label: `Show the config's ${name === 'phpcs' ? 'PHPCS ruleset' : name === 'probes' ? 'test of a file or an exception' : name}`,
      run: () => showMode(name),
    })),
  );
  return (
    <div className="@container flex min-h-0 flex-1 flex-col">
      <div className="border-b px-3 py-1.5">
        <Segmented label="What to list" value={fields.mode} options={options} onChange={showMode} />
      </div>
      <Switches overview={overview} fields={fields} />
      <ErrorBoundary key={fields.mode}>
        <List request={request} fields={fields} filter={fields.q} />
      </ErrorBoundary>
      {problems.errors > 0 && fields.mode !== 'problems' && (
        <Callout
          tone="danger"
          className="rounded-none border-t"
          actions={
            <Button
              look="quiet"
              onClick={() => configView.set({ ...NO_SELECTION, mode: 'problems', q: '', problem: '0' })}
            >
              Show {countOf(problems.errors, 'error')}
            </Button>
          }
        >
          <p className="line-clamp-2">
            {overview.preset !== 'plain' && `${presetLabel(overview.preset)} would stop: `}
            {problems.first?.message}
          </p>
          {overview.isHalfTyped && <p className="text-xs">The values shown are from before this error.</p>}
        </Callout>
      )}
    </div>
  );
}
