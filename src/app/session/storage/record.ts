import * as v from 'valibot';
import { TABS } from '../../../core/share/view-state.ts';

export const RECORD_VERSION = 1;

const Record = v.object({
  version: v.literal(RECORD_VERSION),
  id: v.string(),
  savedAt: v.number(),
  files: v.array(
    v.object({
      name: v.string(),
      /** Its key in the `blobs` store; null for a file that may hold secrets, which is remembered by name alone. */
      key: v.nullable(v.string()),
      /** For a file of the local server: its real path, or `-` for standard input. */
      served: v.nullable(v.string()),
    }),
  ),
  /** A folder's handle, if it has one, is in the `handles` store under the workspace's id. */
  folder: v.nullable(
    v.object({ name: v.string(), path: v.nullable(v.string()), mark: v.nullable(v.string()), sample: v.boolean() }),
  ),
  chosenRoot: v.nullable(v.string()),
  view: v.object({ tab: v.nullable(v.picklist(TABS)), fields: v.record(v.string(), v.string()) }),
  pending: v.record(v.string(), v.object({ value: v.unknown(), unsaved: v.boolean() })),
});

/** A workspace as browser storage holds it. */
export type WorkspaceRecord = v.InferOutput<typeof Record>;

/** Null for a record that is damaged or was written by a newer Strata. Such a one is left in storage untouched. */
export function readRecord(stored: unknown): WorkspaceRecord | null {
  const parsed = v.safeParse(Record, stored);
  return parsed.success ? parsed.output : null;
}

export function hasUnsavedEdits({ pending }: Pick<WorkspaceRecord, 'pending'>): boolean {
  return Object.values(pending).some(({ unsaved }) => unsaved);
}
