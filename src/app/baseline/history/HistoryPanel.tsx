import clsx from 'clsx';
import { ChevronRight, LoaderCircle } from 'lucide-react';
import { useState } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import { parseTerms, toggleTerm } from '../../../core/filter/terms.ts';
import { shortHash } from '../../../core/git/git.ts';
import type { FilterParams } from '../../../engine/baseline/rows.ts';
import type { Chart, ChartPoint } from '../../../engine/git/chart.ts';
import { Button } from '../../../ui/Button.tsx';
import { Chip } from '../../../ui/Chip.tsx';
import { useCommands } from '../../session/state/commands.ts';
import { useHasGit } from '../../session/state/workspace.ts';
import { baselineView, setFilter, showCommits } from '../../session/views/baseline-view.ts';
import { dayOf, Difference } from './format.tsx';
import { HistoryChart, type Span } from './HistoryChart.tsx';
import { useChart } from './use-chart.ts';

function spanOf(points: readonly ChartPoint[], commits: string): Span | null {
  const [from = -1, to = from] = commits
    .split('..')
    .map((name) => points.findIndex(({ commit }) => name !== '' && commit.startsWith(name.slice(0, commit.length))));
  return from === -1 || to === -1 ? null : { from, to };
}

function commitsOf(points: readonly ChartPoint[], { from, to }: Span): string {
  return [...new Set([points[from]?.commit, points[to]?.commit])].join('..');
}

/** The baseline's errors over its commits, above the list. It shows nothing where there is no history. */
export function HistoryPanel(params: FilterParams) {
  const chart = useChart(params);
  const hasGit = useHasGit();
  const { commits, chart: shown } = baselineView.useFields();
  const [pointed, setPointed] = useState<number | null>(null);
  const hasChart = chart !== undefined && 'points' in chart && (chart.points.length > 0 || !chart.isFinished);
  const isOpen = shown !== '0';
  const toggle = (): void => baselineView.set({ chart: isOpen ? '0' : '1' });
  useCommands([
    {
      label: isOpen ? 'Hide the chart of the history' : 'Show the chart of the history',
      run: toggle,
      disabled: !hasChart,
    },
    { label: 'Back to the entries of today', run: () => showCommits(''), disabled: commits === '' },
  ]);
  if (!hasChart) return null;

  const { points } = chart;
  const selected = spanOf(points, commits);
  return (
    <section aria-label="History" className="shrink-0 border-b">
      <div className="flex h-9 items-center gap-2 pr-1.5 pl-1">
        <Button look="quiet" aria-expanded={isOpen} onClick={toggle} className="px-1.5!">
          <ChevronRight size={13} aria-hidden className={clsx(isOpen && 'rotate-90')} />
          History
        </Button>
        <p className="min-w-0 flex-1 truncate text-muted">
          <Readout chart={chart} pointed={isOpen ? pointed : null} />
        </p>
        {selected && hasGit ? (
          <Button onClick={() => showCommits('')}>Back to today</Button>
        ) : (
          hasGit && (
            <>
              <StateButton filter={params.filter} state="recent" title="Entries of the last 30 days of history">
                Recent
              </StateButton>
              <StateButton filter={params.filter} state="changed" title="Entries in files that this branch changed">
                This branch
              </StateButton>
            </>
          )
        )}
      </div>
      {isOpen && (
        <HistoryChart
          points={points}
          selected={selected}
          pointed={pointed}
          onPoint={setPointed}
          onSelect={(span) => hasGit && showCommits(span ? commitsOf(points, span) : '')}
        />
      )}
    </section>
  );
}

/** The commit under the pointer, or else the whole chart in one line. */
function Readout({ chart: { points, filter, isFinished, notes }, pointed }: { chart: Chart; pointed: number | null }) {
  const [first] = points;
  const point = points[pointed ?? points.length - 1];
  if (pointed !== null && point) {
    return (
      <>
        <span className="text-ink tabular-nums">{countOf(point.errors, 'error')}</span>{' '}
        <Difference by={point.errors - (points[pointed - 1] ?? point).errors} /> · {dayOf(point.date)} ·{' '}
        <code>{shortHash(point.commit)}</code>
        {point.level && ` · level ${point.level.before} → ${point.level.after}`} {point.subject}
      </>
    );
  }
  // Counts at different levels say little about each other.
  const start = points.slice(0, -1).findLast(({ level }) => level) ?? first;
  if (!isFinished || !start || !point) {
    return (
      <>
        <LoaderCircle size={13} aria-hidden className="mr-1.5 inline animate-spin align-[-2px]" />
        Reading git: {countOf(points.length, 'commit')}
        {first && `, back to ${dayOf(first.date)}`}
      </>
    );
  }
  return (
    <>
      <span className="text-ink tabular-nums">{countOf(point.errors, 'error')}</span>{' '}
      <Difference by={point.errors - start.errors} /> since {dayOf(start.date)}
      {start.level && ` (level ${start.level.after})`}{' '}
      {notes.length > 0 && (
        <Chip tone="warn" title="The summary says which versions are missing, and why.">
          incomplete
        </Chip>
      )}
      {filter.trim() !== '' && ` · ${filter}`}
    </>
  );
}

function StateButton({ filter, state, ...rest }: { filter: string; state: string; title: string; children: string }) {
  const isPressed = parseTerms(filter).some(({ key, value, negated }) => key === 'is' && value === state && !negated);
  return (
    <Button
      look="quiet"
      aria-pressed={isPressed}
      onClick={() => setFilter(toggleTerm(filter, 'is', state))}
      {...rest}
    />
  );
}
