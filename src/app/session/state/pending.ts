import { create } from 'zustand';

export interface PendingSlice {
  /** Plain data in a format that its feature versions. */
  value: unknown;
  /** Whether the user would lose work if it were dropped. */
  unsaved: boolean;
  /** Kept in memory only. */
  secret: boolean;
  /** What storage keeps instead, while it is not yet known whether the value holds a secret. */
  lastWithoutSecret?: { value: unknown; unsaved: boolean };
}

export type PendingStore = Record<string, PendingSlice>;

/** Edits and other choices that belong to the workspace and not in a link. They outlive the worker and a reload. */
export const usePendingStore = create<PendingStore>(() => ({}));

interface PendingOptions<T> {
  empty: T;
  /** Validates, and upgrades, what a stored workspace holds. Null if it is not usable. */
  revive: (stored: unknown) => T | null;
  isUnsaved?: (value: T) => boolean;
  /** True for a value that must stay out of browser storage; null while that is being found out. */
  isSecret?: (value: T) => boolean | null;
}

export function definePending<T extends object>(
  name: string,
  { empty, revive, isUnsaved, isSecret }: PendingOptions<T>,
) {
  const checked = new WeakMap<object, T>();

  function valueIn(store: PendingStore): T {
    const slice = store[name];
    if (!slice) return empty;
    if (!checked.has(slice)) checked.set(slice, revive(slice.value) ?? empty);
    return checked.get(slice)!;
  }

  return {
    useValue: (): T => usePendingStore(valueIn),
    get: (): T => valueIn(usePendingStore.getState()),
    set: (value: T): void => {
      const secret = isSecret ? isSecret(value) : false;
      const slice: PendingSlice = { value, unsaved: isUnsaved?.(value) ?? false, secret: secret !== false };
      const before = usePendingStore.getState()[name];
      if (secret === null) slice.lastWithoutSecret = before?.secret ? before.lastWithoutSecret : before;
      checked.set(slice, value);
      usePendingStore.setState({ [name]: slice });
    },
  };
}
