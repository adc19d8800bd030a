// A tab writes only to the workspace that it holds the lock of, so two tabs never overwrite each other's edits.

const SESSION_KEY = 'strata.workspace';
/** After a reload, the page before may need a moment to let go. */
const PATIENCE_MS = 400;

let held: { id: string; release: () => void } | null = null;

/** The workspace that this tab had before a reload. */
export function lastClaimed(): string | null {
  try {
    return sessionStorage.getItem(SESSION_KEY);
  } catch {
    return null;
  }
}

export function forgetClaim(): void {
  sessionStorage.removeItem(SESSION_KEY);
  held?.release();
  held = null;
}

/** Resolves to false if another tab has that workspace. Otherwise the one held before is let go. */
export async function claim(id: string): Promise<boolean> {
  if (held?.id === id) return true;
  const release = await lock(id);
  if (!release) return false;
  held?.release();
  held = { id, release };
  try {
    sessionStorage.setItem(SESSION_KEY, id);
  } catch {
    // A reload then opens the newest workspace, which is nearly always this one.
  }
  return true;
}

/** Pages served over plain HTTP have no locks, so there a workspace is this tab's own only if it was before. */
export async function claimStored(id: string): Promise<boolean> {
  return ('locks' in navigator || id === lastClaimed()) && claim(id);
}

function lock(id: string): Promise<(() => void) | null> {
  if (!('locks' in navigator)) return Promise.resolve(() => {});
  return new Promise((resolve) => {
    const hold = () => new Promise<void>((release) => resolve(release));
    navigator.locks
      .request(`${SESSION_KEY}.${id}`, { signal: AbortSignal.timeout(PATIENCE_MS) }, hold)
      .catch(() => resolve(null));
  });
}
