import { type ConfigRequest, withoutWhatIf } from '../../core/config-view/request.ts';
import type { Resolver } from '../../core/config-view/resolved.ts';
import { maskedAlike } from '../../core/review/config-changes.ts';
import { resolved } from '../config/resolved.ts';
import type { Workspace } from '../workspace.ts';
import { configSidesSince } from './revisions.ts';

/**
 * The config as it is, and as it was at the request's revision. Without a revision that git knows there is no
 * `earlier`, and the view is as ever.
 */
export async function resolversFor(
  workspace: Workspace,
  { since }: ConfigRequest,
): Promise<{ now: Resolver; earlier?: Resolver }> {
  const now: Resolver = (request) => resolved(workspace, request);
  const sides = since ? await configSidesSince(workspace, since).catch(() => null) : null;
  if (!sides) return { now };
  return {
    async now(request) {
      const found = await now(request);
      const pinned = { ...request, options: { ...request.options, preset: found.resolution.preset } };
      return maskedAlike(found, await sides.earlier(withoutWhatIf(pinned)), request.reveal);
    },
    earlier: async (request) => maskedAlike(await sides.earlier(request), await now(request), request.reveal),
  };
}
