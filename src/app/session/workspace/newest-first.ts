/**
 * Makes a queue that runs only a few tasks at once, and of those that wait takes the newest first. What the user just
 * asked for then never waits behind the thousands of reads of a search through the project.
 */
export function newestFirst(mostAtOnce: number): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (task) => {
    if (running < mostAtOnce) running++;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await task();
    } finally {
      const next = waiting.pop();
      if (next) next();
      else running--;
    }
  };
}
