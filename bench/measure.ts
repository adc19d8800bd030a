export interface Row {
  work: string;
  /** What the work is held against, measured in the same run. */
  against: string;
  measured: number;
  baseline: number;
  unit?: string;
  /** The highest ratio allowed. */
  target: number;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Median milliseconds of each. They take turns, so that a busy moment slows both alike. */
export async function race(work: () => unknown, against: () => unknown, rounds = 15) {
  const times: number[][] = [[], []];
  for (let round = -2; round < rounds; round++) {
    for (const [index, run] of [work, against].entries()) {
      // Or one of them would pay for the other's garbage.
      globalThis.gc?.();
      const start = performance.now();
      await run();
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return { measured: median(times[0]), baseline: median(times[1]) };
}
