import { useCallback, useState } from 'react';

/** State that holds only while `scope` stays the same. */
export function useScoped<T>(scope: string, initial: T): [T, (value: T) => void] {
  const [held, hold] = useState({ scope, value: initial });
  return [held.scope === scope ? held.value : initial, useCallback((value: T) => hold({ scope, value }), [scope])];
}
