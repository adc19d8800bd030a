import { create } from 'zustand';
import { persist } from 'zustand/middleware';

/** Preferences of this browser, whatever the workspace. */
export const useSettings = create<Record<string, string>>()(
  persist(() => ({}), { name: 'strata.settings', version: 1 }),
);

function setSetting(name: string, value: string): void {
  try {
    useSettings.setState({ [name]: value });
  } catch {
    // Storage is full or denied. The choice still holds until the page is closed.
  }
}

export function useSetting(name: string, fallback: string): [string, (value: string) => void] {
  const value = useSettings((settings) => settings[name]);
  return [typeof value === 'string' ? value : fallback, (chosen) => setSetting(name, chosen)];
}
