// The one place where the page's long-lived objects are made and given the real browser.
import { notify } from '../../../ui/notices.ts';
import { realBrowser } from '../storage/browser.ts';
import { WorkspaceStorage } from '../storage/workspace-storage.ts';
import { ChangeQueue } from './change-queue.ts';
import { createWorker } from './create-worker.ts';
import { WorkerClient } from './worker-client.ts';

const browser = realBrowser();

export const storage = new WorkspaceStorage(browser, notify);

export const changeQueue = new ChangeQueue();

export const worker = new WorkerClient({
  createWorker,
  readStoredFile: (key) => storage.database.readBlob(key),
  now: browser.now,
});
