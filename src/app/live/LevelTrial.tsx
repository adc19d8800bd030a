import { countOf, formatCount } from '../../core/base/numbers.ts';
import { readLevel } from '../../core/live/state.ts';
import { Button } from '../../ui/Button.tsx';
import { useIsLive, useLive } from '../session/state/live.ts';
import { cancelRun, tryLevel } from './actions.ts';
import { FailureNote } from './FailureNote.tsx';
import { ProgressBar } from './ProgressBar.tsx';

/** What a real run says of the level that is picked in Config's what-if. */
export function LevelTrial({ level: picked }: { level: string }) {
  const level = readLevel(picked);
  if (!useIsLive() || level === null) return null;
  return (
    <section aria-label="Run at this level" className="flex flex-col items-start gap-1.5 rounded-md border bg-page p-2">
      <Trial level={level} />
    </section>
  );
}

function Trial({ level }: { level: number }) {
  const trial = useLive(({ state }) => (state?.trial?.level === level ? state.trial : null));
  const start = <Button onClick={() => tryLevel(String(level))}>Run PHPStan at level {level}</Button>;
  switch (trial?.status) {
    case undefined:
      return start;
    case 'waiting':
      return <p className="text-muted">Level {level} is tried once the result is up to date.</p>;
    case 'running':
      return (
        <>
          <p>Running PHPStan at level {level}</p>
          <ProgressBar progress={trial.progress} />
          <Button onClick={cancelRun}>Cancel</Button>
        </>
      );
    case 'failed':
      return (
        <>
          <FailureNote failure={trial.failure} />
          {start}
        </>
      );
    case 'done':
      return (
        <>
          <p aria-live="polite" className="font-medium">
            {describeTrial(level, trial.added, trial.dropped)}
          </p>
          {trial.added > 0 && <Button onClick={() => void listAdded(trial.id, level)}>List them</Button>}
        </>
      );
  }
}

async function listAdded(id: number, level: number): Promise<void> {
  await (await import('../session/workspace/live.ts')).showTrial(id, level);
}

function describeTrial(level: number, added: number, dropped: number): string {
  if (added === 0) return `Level ${level} ${dropped === 0 ? 'adds no errors' : `drops ${countOf(dropped, 'error')}`}`;
  return `Level ${level} adds ${countOf(added, 'error')}${dropped === 0 ? '' : `, and drops ${formatCount(dropped)}`}`;
}
