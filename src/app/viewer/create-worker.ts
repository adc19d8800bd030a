import InlineWorker from '../../worker/main.ts?worker&inline';

export function createWorker(): Worker {
  return new InlineWorker();
}
