import { countOf, formatCount } from '../../core/base/numbers.ts';
import { useAnswer } from '../session/state/answers.ts';

const HEIGHT = 96;
const MARGIN = 6;

/** The errors of each open baseline, as a line and as figures. */
export function Trend() {
  const points = useAnswer('baseline.trend', undefined).data ?? [];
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
              {change !== 0 && (
                <span className={change > 0 ? 'text-xs text-danger' : 'text-xs text-ok'}>
                  {(change > 0 ? '+' : '−') + formatCount(Math.abs(change))}
                </span>
              )}{' '}
              <span className="text-xs text-muted">{countOf(errors, 'error')}</span>
            </li>
          );
        })}
      </ol>
    </>
  );
}
