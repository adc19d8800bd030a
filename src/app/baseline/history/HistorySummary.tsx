import { countOf } from '../../../core/base/numbers.ts';
import type { BaselineState } from '../../../engine/baseline/state.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { Section } from '../../../ui/Section.tsx';
import { useChart } from './use-chart.ts';

const MOST_NOTES = 2;

/** How to use the chart and what it lacks, or why there is none. */
export function HistorySummary({ state }: { state: BaselineState }) {
  const chart = useChart({ state, filter: '' });
  if (!chart) return null;
  if ('absence' in chart || (chart.isFinished && chart.points.length + chart.notes.length === 0)) {
    return (
      <Section title="History" className="text-muted wrap-anywhere">
        <p>{'absence' in chart ? chart.absence : 'No commit has a baseline yet.'}</p>
      </Section>
    );
  }
  const { points, notes } = chart;
  return (
    <Section title="History">
      <div className="flex flex-col gap-1.5">
        <p className="text-muted">
          {countOf(points.length, 'commit')} changed the baseline or the level. Click one in the chart, or drag over
          several, to list what came and went.
        </p>
        {notes.slice(0, MOST_NOTES).map((note) => (
          <Callout key={note} tone="warn">
            {note.replace('warning: ', '')}
          </Callout>
        ))}
        {notes.length > MOST_NOTES && (
          <p className="text-muted">{countOf(notes.length - MOST_NOTES, 'more version')} cannot be read.</p>
        )}
      </div>
    </Section>
  );
}
