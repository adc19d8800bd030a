import { GitCompareArrows, X } from 'lucide-react';
import { formatCount } from '../../core/base/numbers.ts';
import { ALL_REPORTS, chosenReports, type ReportChoice } from '../../core/reports/list/view-fields.ts';
import { Button } from '../../ui/Button.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { useCommands } from '../session/state/commands.ts';
import { errorsView, type Page, setFilter, withoutComparison } from '../session/views/errors-view.ts';
import { closeFile } from '../session/workspace/close.ts';

function choose(choice: ReportChoice): void {
  errorsView.set({ ...choice, sel: '' });
  if (choice.since === '') setFilter(withoutComparison(errorsView.get().q));
}

/** The loaded reports side by side: one is shown, or all are, or one is compared with another. */
export function ReportChoices({ loaded, choice }: { loaded: Page['loaded']; choice: ReportChoice }) {
  const { shown, earlier } = chosenReports(choice, loaded);
  const isTogether = shown.length > 1;
  const current = shown.at(-1)!;
  // The latest goes unnamed, so that the next one to be loaded takes its place.
  const fieldFor = (id: string): string => (id === loaded.at(-1)!.id ? '' : id);
  const show = (id: string) => () => choose({ report: fieldFor(id), since: '' });
  const together = { label: 'Show all reports together', run: () => choose({ report: ALL_REPORTS, since: '' }) };
  const stop = { label: 'Stop comparing', run: show(current.id), disabled: !earlier };
  const comparisons = loaded
    .filter((other) => other !== current)
    .map(({ id, name }) => ({
      label: `Compare with ${name}`,
      run: () => choose({ report: fieldFor(current.id), since: id }),
    }));
  useCommands([
    ...loaded.map(({ id, name }) => ({ label: `Show ${name}`, run: show(id) })),
    together,
    ...comparisons,
    stop,
  ]);

  return (
    <div className="-mx-1 flex flex-wrap items-center gap-1">
      {loaded.map(({ id, name, count }) => (
        <div
          key={id}
          className="flex max-w-full items-center rounded-md border has-aria-pressed:border-accent/50 has-aria-pressed:bg-accent-soft"
        >
          <button
            type="button"
            aria-pressed={!isTogether && id === current.id}
            onClick={show(id)}
            className="flex h-6 min-w-0 items-center gap-1.5 pl-2"
          >
            <span className="truncate">{name}</span>{' '}
            <span className="text-xs text-muted tabular-nums">{formatCount(count)}</span>
          </button>
          <button
            type="button"
            aria-label={`Close ${name}`}
            title={`Close ${name}`}
            onClick={() => void closeFile(id)}
            className="grid size-6 shrink-0 place-items-center text-muted hover:text-ink"
          >
            <X size={12} aria-hidden />
          </button>
        </div>
      ))}
      <Button look="quiet" aria-pressed={isTogether} onClick={isTogether ? show(current.id) : together.run}>
        Together
      </Button>
      {comparisons.length === 1 ? (
        <Button
          look="quiet"
          icon={GitCompareArrows}
          aria-pressed={Boolean(earlier)}
          onClick={earlier ? stop.run : comparisons[0]!.run}
        >
          Compare
        </Button>
      ) : (
        <Menu
          trigger={
            <Button look="quiet" icon={GitCompareArrows}>
              Compare
            </Button>
          }
          items={earlier ? [...comparisons, 'separator', stop] : comparisons}
        />
      )}
    </div>
  );
}
