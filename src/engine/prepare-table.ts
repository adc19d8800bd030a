import type { Gradual } from '../core/filter/gradual.ts';
import { workFor } from '../core/filter/select.ts';
import type { Table } from '../core/filter/table.ts';
import { type Key, parseTerms } from '../core/filter/terms.ts';

const SLICE_MS = 2;

const running = new WeakMap<object, Promise<void>>();

/** Unlike a timer, a message is not held back 4 ms. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

async function runInSlices(work: Gradual<unknown>): Promise<void> {
  while (!work.isDone) {
    await nextTask();
    const until = performance.now() + SLICE_MS;
    while (!work.isDone && performance.now() < until) work.step();
  }
}

/** Does the long work that the filter and `keys` need a little at a time, so other queries are answered meanwhile. */
export async function prepareTable(table: Table, filter: string, keys: readonly Key[] = []): Promise<void> {
  for (const work of workFor(table, [...keys, ...parseTerms(filter).map(({ key }) => key)])) {
    if (!running.has(work)) running.set(work, runInSlices(work));
    await running.get(work);
  }
}
