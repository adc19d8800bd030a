import type { EditorAssist } from '../../common/editor/types.ts';
import { currentRequest } from '../../session/edits/config-request.ts';
import { ask } from '../../session/state/answers.ts';

/** Completion and hover for PHPStan's NEON files, from the schema of the config as it stands. */
export const PHPSTAN_ASSIST: EditorAssist = {
  complete: (text, at) => ask('config.neonCompletions', { request: currentRequest(), text, at }),
  hover: (text, at) => ask('config.neonHover', { request: currentRequest(), text, at }),
};
