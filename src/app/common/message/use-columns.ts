import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

// A character of the code font at 12 px.
const COLUMN_PIXELS = 7.25;

/** How many columns of code fit the element. Known before the first paint, so that lines do not jump. */
export function useColumns(): [RefObject<HTMLDivElement | null>, number] {
  const ref = useRef<HTMLDivElement>(null);
  const [pixels, setPixels] = useState(400);
  useLayoutEffect(() => {
    const element = ref.current!;
    const observer = new ResizeObserver(() => setPixels(element.clientWidth));
    observer.observe(element);
    setPixels(element.clientWidth);
    return () => observer.disconnect();
  }, []);
  return [ref, Math.max(20, Math.floor(pixels / COLUMN_PIXELS) - 1)];
}
