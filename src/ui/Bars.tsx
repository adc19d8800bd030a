import { useState } from 'react';

export interface Bar {
  id: string;
  label: string;
  count: number;
  picked?: boolean;
}

interface BarsProps {
  bars: readonly Bar[];
  /** `exclude` is true for a click with Alt held. */
  onPick: (id: string, exclude: boolean) => void;
  limit?: number;
}

/** Counts as bars that filter on click. */
export function Bars({ bars, onPick, limit = 8 }: BarsProps) {
  const [all, setAll] = useState(false);
  const most = bars.reduce((max, bar) => Math.max(max, bar.count), 1);
  if (bars.length === 0) return <p className="text-muted">None</p>;
  return (
    <>
      <ul className="-mx-1.5">
        {(all ? bars : bars.slice(0, limit)).map((bar) => (
          <li key={bar.id}>
            <button
              type="button"
              aria-pressed={bar.picked ?? false}
              title={bar.label}
              onClick={(event) => onPick(bar.id, event.altKey)}
              className="relative flex h-6 w-full items-center gap-2 rounded px-1.5 text-left hover:bg-hover aria-pressed:font-semibold aria-pressed:text-accent"
            >
              <span
                className="absolute inset-y-0.5 left-0 rounded bg-accent/12"
                style={{ width: `${(100 * bar.count) / most}%` }}
              />
              <span className="relative flex-1 truncate">{bar.label}</span>{' '}
              <span className="relative text-xs text-muted tabular-nums">{bar.count.toLocaleString('en-US')}</span>
            </button>
          </li>
        ))}
      </ul>
      {bars.length > limit && (
        <button type="button" onClick={() => setAll(!all)} className="h-6 text-xs text-accent hover:underline">
          {all ? 'Show fewer' : `Show ${bars.length - limit} more`}
        </button>
      )}
    </>
  );
}
