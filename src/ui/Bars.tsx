import { useState } from 'react';
import { LinkButton } from './Button.tsx';
import { ButtonGroup } from './ButtonGroup.tsx';

export interface Bar {
  id: string;
  label: string;
  /** What the label stands for. */
  hint?: string;
  count: number;
  picked?: boolean;
}

interface BarsProps {
  label?: string;
  bars: readonly Bar[];
  /** `exclude` is true for a click with Alt held. */
  onPick: (id: string, exclude: boolean) => void;
  limit?: number;
}

/** Counts as bars that filter on click. */
export function Bars({ label = 'Counts', bars, onPick, limit = 8 }: BarsProps) {
  const [all, setAll] = useState(false);
  const most = bars.reduce((max, bar) => Math.max(max, bar.count), 1);
  if (bars.length === 0) return <p className="text-muted">None</p>;
  return (
    <ButtonGroup label={label}>
      <ul className="-mx-1.5">
        {(all ? bars : bars.slice(0, limit)).map((bar) => (
          <li key={bar.id}>
            <button
              type="button"
              aria-pressed={bar.picked ?? false}
              title={bar.hint ? `${bar.label}: ${bar.hint}` : bar.label}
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
      <ShowMore more={bars.length - limit} isShown={all} onChange={setAll} />
    </ButtonGroup>
  );
}

interface ShowMoreProps {
  /** How many items lie beyond the few that are always shown. */
  more: number;
  isShown: boolean;
  onChange: (isShown: boolean) => void;
}

export function ShowMore({ more, isShown, onChange }: ShowMoreProps) {
  if (more <= 0) return null;
  return <LinkButton onClick={() => onChange(!isShown)}>{isShown ? 'Show fewer' : `Show ${more} more`}</LinkButton>;
}
