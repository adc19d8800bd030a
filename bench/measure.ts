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

const RUNS_IN_A_BLOCK = 4;

/** How often `race` runs each in a round. */
export const RUNS_A_ROUND = RUNS_IN_A_BLOCK + 1;

/** The first run of a block is not timed: it pays for the garbage of the block before. */
async function meanOfBlock(run: () => unknown): Promise<number> {
  await run();
  const start = performance.now();
  for (let nth = 0; nth < RUNS_IN_A_BLOCK; nth++) await run();
  return (performance.now() - start) / RUNS_IN_A_BLOCK;
}

/** Median milliseconds of each. They take turns in blocks, so that a busy moment slows both alike. */
export async function race(work: () => unknown, against: () => unknown, rounds = 7) {
  const times: number[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of [work, against].entries()) times[index].push(await meanOfBlock(run));
  }
  return { measured: median(times[0]), baseline: median(times[1]) };
}
