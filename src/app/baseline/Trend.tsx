import { ArrowDown, ArrowUp } from 'lucide-react';
import { countOf } from '../../core/base/numbers.ts';
import { IconButton } from '../../ui/Button.tsx';
import { useAnswer } from '../session/state/answers.ts';
import { baselineView } from '../session/views/baseline-view.ts';
import { Difference } from './history/format.tsx';

const HEIGHT = 96;
const MARGIN = 6;

/** The open baselines with their errors, oldest first as far as the user has said. */
export function useTrend() {
  return useAnswer('baseline.trend', baselineView.useFields().order.split('\n').filter(Boolean)).data ?? [];
}

function setOrder(keys: string[]): void {
  baselineView.set({ order: keys.join('\n') });
}

/** The errors of each open baseline, as a line and as figures. Files have no dates, so the user can put them in order. */
export function Trend() {
  const points = useTrend();
  const keys = points.map(({ key }) => key);
  const isByName = baselineView.useFields().order === '';
  const move = (key: string, to: number): void => setOrder(keys.filter((each) => each !== key).toSpliced(to, 0, key));
  const most = Math.max(1, ...points.map(({ errors }) => errors));
  const placed = points.map(({ errors }, index) => ({
    x: `${2 + (96 * index) / Math.max(1, points.length - 1)}%`,
    y: MARGIN + (HEIGHT - 2 * MARGIN) * (1 - errors / most),
  }));
  return (
    <>
      <svg
        role="img"
        aria-label={`Errors over time: ${points.map(({ errors }) => errors).join(', ')}`}
        width="100%"
        height={HEIGHT}
        className="text-accent"
      >
        <line x1="0" x2="100%" y1={HEIGHT - MARGIN} y2={HEIGHT - MARGIN} className="stroke-line-strong" />
        {placed.map(({ x, y }, index) => (
          <g key={index} stroke="currentColor" strokeWidth={2}>
            {index > 0 && <line x1={placed[index - 1]!.x} y1={placed[index - 1]!.y} x2={x} y2={y} />}
            <circle cx={x} cy={y} r={3} fill="currentColor" />
          </g>
        ))}
      </svg>
      <ol className="mt-1.5 flex flex-col gap-0.5">
        {points.map(({ key, label, entries, errors }, index) => {
          const change = index === 0 ? 0 : errors - points[index - 1]!.errors;
          return (
            <li key={key} className="flex items-center gap-3 tabular-nums" title={countOf(entries, 'entry', 'entries')}>
              <span className="min-w-0 flex-1 truncate">{label}</span>{' '}
              <span className="text-xs">
                <Difference by={change} />
              </span>{' '}
              <span className="text-xs text-muted">{countOf(errors, 'error')}</span>
              <span className="-mr-1.5 flex">
                <IconButton
                  icon={ArrowUp}
                  label={`Move ${label} earlier`}
                  disabled={index === 0}
                  onClick={() => move(key, index - 1)}
                />
                <IconButton
                  icon={ArrowDown}
                  label={`Move ${label} later`}
                  disabled={index === points.length - 1}
                  onClick={() => move(key, index + 1)}
                />
              </span>
            </li>
          );
        })}
      </ol>
      <p className="mt-1 text-xs text-muted">
        {isByName && 'These are in the order of their names, which may not be that of their age. '}
        <button type="button" onClick={() => setOrder(keys.toReversed())} className="link min-h-6">
          Reverse the order
        </button>
      </p>
    </>
  );
}
