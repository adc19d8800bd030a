import { formatCount } from '../../core/base/numbers.ts';
import type { RunProgress } from '../../core/live/output.ts';

/** It shows no share until PHPStan has counted its files. */
export function ProgressBar({ progress }: { progress: RunProgress | null }) {
  return (
    <span className="flex shrink-0 items-center gap-2 text-xs text-muted tabular-nums">
      <progress aria-label="Files analysed" value={progress?.done} max={progress?.total} className="h-1.5 w-24" />
      {progress && `${formatCount(progress.done)} of ${formatCount(progress.total)} files`}
    </span>
  );
}
