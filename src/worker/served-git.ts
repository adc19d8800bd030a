import type { Git } from '../core/git/git.ts';
import { remoteGit } from '../core/git/remote-git.ts';

const known = new Map<string, Git>();

/**
 * The git behind a route of the command's server. The worker calls it directly, which spares the page a copy of every
 * version. One address always gives the same object, since a history is remembered with it.
 */
export function servedGit(url: string): Git {
  const git =
    known.get(url) ??
    remoteGit(async (...call) => {
      const response = await fetch(url, { method: 'POST', body: JSON.stringify(call) }).catch(() => {
        throw new Error('The strata command that served this page is not running.');
      });
      if (!response.ok) throw new Error(await response.text());
      if (response.status === 204) return null;
      const isJson = response.headers.get('Content-Type') === 'application/json';
      return isJson ? ((await response.json()) as unknown) : new Uint8Array(await response.arrayBuffer());
    });
  known.set(url, git);
  return git;
}
