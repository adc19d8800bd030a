import { type Snapshot, unpackSnapshot } from '../core/share/snapshot.ts';
import { runQuery } from './features.ts';
import { EMPTY_WORKSPACE } from './workspace.ts';

/** Unpacks a link's data, and has each view check its own part. */
export async function readShared(packed: string): Promise<{ snapshot: Snapshot } | { problem: string }> {
  const unpacked = await unpackSnapshot(packed);
  if ('problem' in unpacked) return unpacked;
  for (const [tab, data] of Object.entries(unpacked.snapshot.views)) {
    const problem = (await runQuery(EMPTY_WORKSPACE, `${tab}.checkSnapshot`, data)) as string | null;
    if (problem !== null) return { problem };
  }
  return unpacked;
}
