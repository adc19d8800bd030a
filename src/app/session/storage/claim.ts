// A tab writes only to the workspace that it holds the lock of, so two tabs never overwrite each other's edits.

const SESSION_KEY = 'strata.workspace';
const COPY = 'copy of ';
/** After a reload, the page before may need a moment to let go. */
const PATIENCE_MS = 400;

/** What releases each lock that was asked for; null where another tab has it. */
const locks = new Map<string, Promise<(() => void) | null>>();

export function isReload(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload';
}

/** The stored workspace that this tab showed last, as its own or as an unchanged copy. */
export function lastShown(): { id: string; isOwn: boolean } | null {
  try {
    const noted = sessionStorage.getItem(SESSION_KEY);
    return noted === null ? null : { id: noted.replace(COPY, ''), isOwn: !noted.startsWith(COPY) };
  } catch {
    return null;
  }
}

/** Notes what this tab shows, for after a reload, and lets every other workspace go. */
export function settleOn(shown: { id: string; isOwn: boolean } | null): void {
  const own = shown?.isOwn ? shown.id : null;
  for (const [id, held] of locks) {
    if (id === own) continue;
    void held.then((release) => release?.());
    locks.delete(id);
  }
  if (own !== null && !locks.has(own)) locks.set(own, lock(own));
  try {
    if (shown) sessionStorage.setItem(SESSION_KEY, shown.isOwn ? shown.id : COPY + shown.id);
    else sessionStorage.removeItem(SESSION_KEY);
  } catch {
    // A reload then opens the newest workspace, which is nearly always this one.
  }
}

/** Resolves to false if another tab has that stored workspace, or may have. */
export async function claim(id: string): Promise<boolean> {
  if (await locks.get(id)) return true;
  // Plain HTTP has no locks. A duplicated tab inherits the note, so only a reload proves that it is this tab's.
  const last = lastShown();
  if (!('locks' in navigator) && !(isReload() && last?.isOwn && last.id === id)) return false;
  const held = lock(id);
  locks.set(id, held);
  return (await held) !== null;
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
