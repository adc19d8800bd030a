import { openDB } from 'idb';

/** All that storage needs of the browser. Tests give it one that lives in memory. */
export interface Browser {
  openDatabase: typeof openDB;
  /** Undefined over plain HTTP, where browsers have no locks. */
  locks: Pick<LockManager, 'request'> | undefined;
  /** Throws where storage is denied. */
  sessionStorage: () => Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
  /** Whether this page came from a reload of its tab. */
  isReload: () => boolean;
  onPageHide: (listener: () => void) => void;
  now: () => number;
  wait: (milliseconds: number) => Promise<void>;
}

export function realBrowser(): Browser {
  return {
    openDatabase: openDB,
    locks: navigator.locks,
    sessionStorage: () => sessionStorage,
    isReload() {
      const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
      return navigation?.type === 'reload';
    },
    onPageHide: (listener) => addEventListener('pagehide', listener),
    now: () => Date.now(),
    wait: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
  };
}
