import { createStore, type StoreApi, useStore } from 'zustand';

// One listener for each query, so that all who ask see a change in the same render.
const stores = new Map<string, StoreApi<boolean>>();

function storeOf(query: string): StoreApi<boolean> {
  if (!stores.has(query)) {
    const list = matchMedia(query);
    const store = createStore(() => list.matches);
    list.addEventListener('change', () => store.setState(list.matches));
    stores.set(query, store);
  }
  return stores.get(query)!;
}

export function useMediaQuery(query: string): boolean {
  return useStore(storeOf(query));
}
