import { formatCount } from '../../core/base/numbers.ts';
import type { RunProgress } from '../../core/live/output.ts';

/** It stays empty until PHPStan has counted its files. */
export function ProgressBar({ progress }: { progress: RunProgress | null }) {
  return (
    <span className="flex shrink-0 items-center gap-2 text-xs text-muted tabular-nums">
      <progress
        aria-label="Files analysed"
        value={progress?.done ?? 0}
        max={progress?.total}
        className="h-1.5 w-24 appearance-none overflow-hidden rounded-full bg-line-strong [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line-strong [&::-webkit-progress-value]:bg-accent"
      />
      {progress && `${formatCount(progress.done)} of ${formatCount(progress.total)} files`}
    </span>
  );
}
