// A reload aborts a write to IndexedDB that is under way. Session storage is written at once, so it bridges the gap.
import { readRecord, type WorkspaceRecord } from './record.ts';

const KEY = 'strata.unwritten';

let unwritten: WorkspaceRecord | null = null;

/** Has the record handed to the next page if this one goes before `write` has ended. */
export async function bridgeReload(record: WorkspaceRecord, write: Promise<unknown>): Promise<void> {
  unwritten = record;
  addEventListener('pagehide', handOver);
  await write.finally(() => {
    if (unwritten === record) unwritten = null;
  });
}

function handOver(): void {
  try {
    if (unwritten) sessionStorage.setItem(KEY, JSON.stringify(unwritten));
  } catch {
    // It does not fit. The user was asked before leaving.
  }
}

export function takeHandedOver(): WorkspaceRecord | null {
  try {
    const text = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    return readRecord(JSON.parse(text ?? 'null'));
  } catch {
    return null;
  }
}
