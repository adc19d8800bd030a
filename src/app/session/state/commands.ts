import { useEffect } from 'react';
import type { Disabled } from '../../../ui/Button.tsx';

export interface Command {
  /** As the palette lists it; unique on the page. */
  label: string;
  run: () => void;
  /** Such as `?`, `mod+z` or `mod+shift+z`, where `mod` is Ctrl or Cmd. */
  keys?: string;
  disabled?: Disabled;
}

const offered = new Set<readonly Command[]>();

/** Offers actions to the command palette and the keyboard for as long as the caller is on the page. */
export function useCommands(commands: readonly Command[]): void {
  useEffect(() => {
    offered.add(commands);
    return () => void offered.delete(commands);
  }, [commands]);
}

export function currentCommands(): Command[] {
  return [...offered].flat();
}
