import { readLevel } from '../../core/live/state.ts';
import { Refusal } from '../server/refusal.ts';
import type { Routes } from '../server/routes.ts';
import type { LiveSession } from './session.ts';

/** All that a page can ask of a watched project. Of a request, only a level's number ever reaches PHPStan's call. */
export function liveRoutes(session: LiveSession): Routes {
  return {
    'GET run-report': ({ at }) => session.reportOf(Number(at)),
    'POST run'() {
      session.run();
      return null;
    },
    'POST cancel'() {
      session.cancel();
      return null;
    },
    'POST try-level'({ at }) {
      const level = readLevel(at);
      if (level === null) throw new Refusal(400, 'A level is 0 to 10, or max.');
      session.tryLevel(level);
      return null;
    },
  };
}
