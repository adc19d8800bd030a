import { formatCount } from '../../../core/base/numbers.ts';

export function MoreRows({ rows, count }: { rows: readonly unknown[]; count: number }) {
  if (rows.length === count) return null;
  return (
    <p className="px-3 py-2 text-xs text-muted">
      {formatCount(count - rows.length)} more are not listed. Search to reach them.
    </p>
  );
}
