import * as v from 'valibot';
import { OperationSchema } from '../../../core/baseline/edit/operation.ts';

const Steps = v.array(v.object({ label: v.string(), operations: v.array(OperationSchema) }));
const HistorySchema = v.object({ basis: v.string(), steps: Steps, undone: Steps });

const PendingSchema = v.object({
  version: v.literal(1),
  /** By source. */
  histories: v.record(v.string(), HistorySchema),
  /** By a report's fingerprint. */
  answers: v.record(
    v.string(),
    v.object({
      made: v.optional(v.picklist(['with', 'without'])),
      covers: v.optional(v.picklist(['whole', 'named'])),
      level: v.optional(v.number()),
      laterEntries: v.optional(v.array(v.string())),
    }),
  ),
});

export type History = v.InferOutput<typeof HistorySchema>;

/** What the Baseline view keeps in the workspace. */
export type Pending = v.InferOutput<typeof PendingSchema>;

export const NO_HISTORY: History = { basis: '', steps: [], undone: [] };
export const NO_PENDING: Pending = { version: 1, histories: {}, answers: {} };

export function revivePending(stored: unknown): Pending | null {
  const parsed = v.safeParse(PendingSchema, stored);
  return parsed.success ? parsed.output : null;
}
