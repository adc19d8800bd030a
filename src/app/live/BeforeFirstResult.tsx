import { CircleDashed, Hourglass } from 'lucide-react';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { useLive } from '../session/state/live.ts';

/** Stands where a watched project's errors will be. */
export function BeforeFirstResult() {
  const isComing = useLive(({ state, isLost }) => !isLost && Boolean(state?.running ?? state?.result));
  return isComing ? (
    <Placeholder icon={Hourglass} title="PHPStan is analysing the project">
      <p>Its errors will be listed here. Config and Baseline can be used meanwhile.</p>
    </Placeholder>
  ) : (
    <Placeholder icon={CircleDashed} title="No run has finished yet">
      <p>PHPStan runs again when you save a file, or press Run again.</p>
    </Placeholder>
  );
}
