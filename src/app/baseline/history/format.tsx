import { formatCount } from '../../../core/base/numbers.ts';

/** The day of a commit where it was made, as `git log` shows it. */
export function dayOf(date: string): string {
  return date.slice(0, 10);
}

/** A change in the number of errors, where fewer is good. */
export function Difference({ by }: { by: number }) {
  if (by === 0) return null;
  return (
    <span className={`tabular-nums ${by > 0 ? 'text-danger' : 'text-ok'}`}>
      {(by > 0 ? '+' : '−') + formatCount(Math.abs(by))}
    </span>
  );
}
