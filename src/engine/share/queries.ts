import { packSnapshot, type SnapshotParts } from '../../core/share/snapshot.ts';
import type { Workspace } from '../workspace.ts';

export function pack(_: Workspace, parts: SnapshotParts) {
  return packSnapshot(parts);
}
