import { messageOf } from '../../core/base/problem.ts';
import { notify } from '../../ui/notices.ts';
import { showsFolder, useLive } from '../session/state/live.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { call } from '../session/workspace/server-calls.ts';

function askServer(route: string, at?: string): void {
  call(route, at, { method: 'POST' }).catch((error: unknown) =>
    notify({ tone: 'danger', title: 'PHPStan could not be reached', detail: messageOf(error) }),
  );
}

export const runAgain = (): void => askServer('run');

export const cancelRun = (): void => askServer('cancel');

/** Has PHPStan run at this level, if the page shows a watched project. `''` is the config's own, which needs no run. */
export function tryLevel(level: string): void {
  const { folder, state } = useLive.getState();
  if (!showsFolder(useWorkspace.getState(), folder)) return;
  if (level !== '') askServer('try-level', level);
  else if (state?.trial?.status === 'running') cancelRun();
}
