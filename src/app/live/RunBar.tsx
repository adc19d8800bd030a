import { CircleAlert, CircleCheck, CircleDashed, LoaderCircle, RotateCw } from 'lucide-react';
import { formatCount } from '../../core/base/numbers.ts';
import type { LiveState, RunChange } from '../../core/live/state.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { Chip } from '../../ui/Chip.tsx';
import { useCommands } from '../session/state/commands.ts';
import { useLive } from '../session/state/live.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { NOT_RUNNING } from '../session/workspace/server-calls.ts';
import { cancelRun, runAgain } from './actions.ts';
import { FailureNote } from './FailureNote.tsx';
import { ProgressBar } from './ProgressBar.tsx';

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium' });

/** Says what `strata --watch` is doing, above every view. */
export default function RunBar() {
  const { state, isLost } = useLive();
  const shown = useWorkspace(({ files }) => files.find(({ live }) => live)?.live);
  const running = isLost ? null : state?.running;
  useCommands([
    { label: 'Run PHPStan again', run: runAgain, disabled: Boolean(running) || isLost },
    { label: 'Cancel the run', run: cancelRun, disabled: !running },
  ]);
  if (!state) return null;
  const { result, failure, watchProblem } = state;
  const whyOld = shown && isLost ? 'The strata command has stopped.' : shown?.whyOld;
  const isShown = result !== null && result.id === shown?.id;
  const Icon = running ? LoaderCircle : failure ? CircleAlert : whyOld === null ? CircleCheck : CircleDashed;
  const colour = failure && !running ? 'text-danger' : Icon === CircleCheck ? 'text-ok' : 'text-muted';
  return (
    <section aria-label="PHPStan" className="flex shrink-0 flex-col gap-1.5 border-b bg-panel px-3 py-1">
      <div className="flex items-center gap-2">
        <Icon size={14} className={`shrink-0 ${colour} ${running ? 'motion-safe:animate-spin' : ''}`} aria-hidden />
        <p aria-live="polite" className="flex min-w-0 items-center gap-2">
          <span className="truncate">{isLost ? 'PHPStan is no longer run' : describe(state)}</span>
          {isShown && !running && whyOld === null && result.change && <Change {...result.change} />}
          {whyOld && (
            <Chip tone="warn" title={whyOld}>
              old result
            </Chip>
          )}
        </p>
        {running && <ProgressBar progress={running.progress} />}
        <Button
          look="quiet"
          icon={running ? undefined : RotateCw}
          disabled={isLost}
          onClick={running ? cancelRun : runAgain}
          className="ml-auto"
        >
          {running ? 'Cancel' : 'Run again'}
        </Button>
      </div>
      <div className="mb-1 flex flex-col gap-1.5 empty:hidden">
        {isLost && <Callout tone="warn">{NOT_RUNNING}</Callout>}
        {failure && !isLost && <FailureNote failure={failure} />}
        {watchProblem && !isLost && <Callout tone="warn">Some changes may go unnoticed. {watchProblem}</Callout>}
      </div>
    </section>
  );
}

function describe({ running, result, failure, wasCancelled }: LiveState): string {
  if (running) return running.cause ? `Running PHPStan after a change to ${running.cause}` : 'Running PHPStan';
  const time = result && clock.format(new Date(result.endedAt));
  if (!wasCancelled && !failure) return time ? `PHPStan ran at ${time}` : 'Waiting to run PHPStan';
  const what = wasCancelled ? 'The run was cancelled' : 'The run failed';
  return time ? `${what}. Showing the result of ${time}` : what;
}

function Change({ fixed, added }: RunChange) {
  const parts = [fixed > 0 && `${formatCount(fixed)} fixed`, added > 0 && `${formatCount(added)} new`].filter(Boolean);
  return (
    <Chip
      tone={added > 0 ? 'danger' : fixed > 0 ? 'ok' : 'neutral'}
      title="Since the run before, hidden errors included"
    >
      {parts.join(', ') || 'no change'}
    </Chip>
  );
}
