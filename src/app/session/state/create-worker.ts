export function createWorker(): Worker {
  return new Worker(new URL('../../../worker/entry.ts', import.meta.url), { type: 'module' });
}
