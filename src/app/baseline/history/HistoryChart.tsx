import { type KeyboardEvent, type PointerEvent, useRef, useState } from 'react';
import { countOf, formatCount } from '../../../core/base/numbers.ts';
import type { ChartPoint } from '../../../engine/git/chart.ts';
import { useSize } from '../../../ui/use-size.ts';
import { layOutChart, MARGIN, nearest } from './chart-layout.ts';
import { dayOf } from './format.tsx';

const HEIGHT = 112;
const MOST_DOTS = 60;
const LEVEL_LABEL_ROOM = 56;

/** Two indexes of points. `to` is the end that moves, and they are equal for one commit. */
export interface Span {
  from: number;
  to: number;
}

interface HistoryChartProps {
  points: readonly ChartPoint[];
  selected: Span | null;
  pointed: number | null;
  onPoint: (index: number | null) => void;
  onSelect: (span: Span | null) => void;
}

/** Errors over commits, as steps. A click selects a commit and a drag a range; so do the arrow keys, with Shift. */
export function HistoryChart({ points, selected, pointed, onPoint, onSelect }: HistoryChartProps) {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  const [dragged, setDragged] = useState<Span | null>(null);
  const { xs, ys, most, bottom, right, ticks } = layOutChart(points, width, HEIGHT);
  const last = points.length - 1;
  const span = dragged ?? selected;
  const current = selected?.to ?? pointed ?? last;
  const indexAt = (event: PointerEvent): number =>
    nearest(xs, event.clientX - event.currentTarget.getBoundingClientRect().left);

  function onKeyDown(event: KeyboardEvent): void {
    const step = selected || pointed !== null ? 1 : 0;
    const wanted = { ArrowLeft: current - step, ArrowRight: current + step, Home: 0, End: last }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const to = Math.max(0, Math.min(last, wanted));
    onPoint(to);
    onSelect({ from: event.shiftKey ? (selected?.from ?? current) : to, to });
  }

  const line = `M${xs.map((x, nth) => (nth === 0 ? `${x},${ys[nth]}` : `H${x}V${ys[nth]}`)).join('')}H${right}`;
  const [spanStart = 0, spanEnd = 0] = span ? [xs[span.from] ?? 0, xs[span.to] ?? 0].sort((a, b) => a - b) : [];
  const levels = points.flatMap(({ level, commit }, nth) => (level ? { ...level, commit, x: xs[nth] ?? 0 } : []));
  const dots = points.length <= MOST_DOTS ? xs.keys() : [];
  const stressed = new Set([pointed, span?.from, span?.to].flatMap((nth) => nth ?? []));
  return (
    <div
      ref={frame}
      role="slider"
      tabIndex={0}
      aria-label="Errors over the commits"
      aria-valuemin={1}
      aria-valuemax={points.length}
      aria-valuenow={current + 1}
      aria-valuetext={`${dayOf(points[current]?.date ?? '')}: ${countOf(points[current]?.errors ?? 0, 'error')}`}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        setDragged({ from: event.shiftKey && selected ? selected.from : indexAt(event), to: indexAt(event) });
      }}
      onPointerMove={(event) => {
        onPoint(indexAt(event));
        if (dragged) setDragged({ ...dragged, to: indexAt(event) });
      }}
      onPointerUp={() => {
        if (dragged) onSelect(dragged);
        setDragged(null);
      }}
      onPointerCancel={() => setDragged(null)}
      onPointerLeave={() => onPoint(null)}
      style={{ height: HEIGHT }}
      className="cursor-crosshair touch-pan-y overflow-hidden -outline-offset-2 select-none"
    >
      {width > 0 && points.length > 0 && (
        <svg width={width} height={HEIGHT} aria-hidden className="fill-muted text-[11px] tabular-nums">
          {[most, 0].map((value) => (
            <g key={value} transform={`translate(0 ${value === 0 ? bottom : MARGIN.top})`}>
              <line x1={MARGIN.left} x2={right} className={value === 0 ? 'stroke-line-strong' : 'stroke-line'} />
              <text x={MARGIN.left - 6} dy="0.35em" textAnchor="end">
                {formatCount(value)}
              </text>
            </g>
          ))}
          {ticks.map(({ x, label }) => (
            <g key={label} transform={`translate(${x} ${bottom})`}>
              <line y2={3} className="stroke-line-strong" />
              <text y={14} textAnchor={x > right - 16 ? 'end' : 'middle'}>
                {label}
              </text>
            </g>
          ))}
          <path d={`${line}V${bottom}H${MARGIN.left}Z`} className="fill-accent/8" />
          {span && (
            <rect
              x={spanStart - 1}
              width={spanEnd - spanStart + 2}
              y={MARGIN.top}
              height={bottom - MARGIN.top}
              className="fill-accent/25"
            />
          )}
          {levels.map(({ x, after, commit }, nth) => (
            <g key={commit} transform={`translate(${x})`}>
              <line y1={MARGIN.top - 3} y2={bottom} strokeDasharray="2 3" className="stroke-warn" />
              {(levels[nth + 1]?.x ?? Infinity) - x > LEVEL_LABEL_ROOM && (
                <text
                  y={10}
                  textAnchor={x > right - 24 ? 'end' : x < MARGIN.left + 24 ? 'start' : 'middle'}
                  className="fill-warn"
                >
                  level {after}
                </text>
              )}
            </g>
          ))}
          <path d={line} fill="none" strokeWidth={1.5} strokeLinejoin="round" className="stroke-accent" />
          {[...new Set([...dots, ...stressed])].map((nth) => (
            <circle key={nth} cx={xs[nth]} cy={ys[nth]} r={stressed.has(nth) ? 4 : 2} className="fill-accent" />
          ))}
        </svg>
      )}
    </div>
  );
}
