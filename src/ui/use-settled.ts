import { useEffect, useState } from 'react';

/** The value once it has stood still for a moment; `initial` until it first has. Side work waits on it, so rows come first. */
export function useSettled<T>(value: T, milliseconds: number, initial: T | null = null): T | null {
  const [settled, setSettled] = useState(initial);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return settled;
}
