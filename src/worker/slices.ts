import type { Gradual } from '../core/filter/gradual.ts';

const SLICE_MS = 2;

const running = new WeakMap<object, Promise<void>>();

/** Unlike a timer, a message is not held back 4 ms. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => (port1.close(), resolve());
    port2.postMessage(null);
  });
}

async function run(work: Gradual<unknown>): Promise<void> {
  while (!work.isDone) {
    await nextTask();
    const until = performance.now() + SLICE_MS;
    while (!work.isDone && performance.now() < until) work.step();
  }
}

/** Finishes long work a little at a time, so that other queries are answered meanwhile. */
export function inSlices(work: Gradual<unknown>): Promise<void> {
  if (!running.has(work)) running.set(work, run(work));
  return running.get(work)!;
}
