import * as v from 'valibot';

const Texts = v.array(v.string());
const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
const Syntax = v.picklist(['neon', 'php']);

const EntrySchema = v.object({
  message: v.optional(v.string()),
  messages: v.optional(Texts),
  rawMessage: v.optional(v.string()),
  rawMessages: v.optional(Texts),
  identifier: v.optional(v.string()),
  identifiers: v.optional(Texts),
  count: v.optional(v.number()),
  path: v.optional(v.string()),
  paths: v.optional(Texts),
  reportUnmatched: v.optional(v.boolean()),
  unanchored: v.optional(v.literal(true)),
});

/**
 * An edit, as it is stored. Entries are named by ids that come from what they say, and counts carry the value that
 * they replace. So an edit can be made again on a file that has changed since, and never hits the wrong entry.
 */
export const OperationSchema = v.variant('kind', [
  /** Each is an id, the count that it had and the one that it gets; 0 removes, and null is no count. */
  v.object({
    kind: v.literal('recount'),
    counts: v.array(v.tuple([v.string(), v.nullable(v.number()), v.nullable(Count)])),
  }),
  /** `was` is the count that the entry had. */
  v.object({ kind: v.literal('change'), id: v.string(), was: v.nullable(v.number()), entry: EntrySchema }),
  v.object({
    kind: v.literal('add'),
    file: v.string(),
    entries: v.array(v.object({ entry: EntrySchema, comments: v.optional(Texts) })),
  }),
  /** An empty baseline, or an empty part of a split one, and the line that includes it. */
  v.object({ kind: v.literal('create'), file: v.string(), includer: v.nullable(v.string()) }),
  v.object({ kind: v.literal('rename'), ids: Texts, from: v.string(), to: v.string() }),
  v.object({ kind: v.literal('message-form'), ids: Texts, raw: v.boolean() }),
  v.object({ kind: v.literal('convert'), file: v.string(), syntax: Syntax }),
  v.object({ kind: v.literal('split'), file: v.string(), folder: v.string() }),
  v.object({ kind: v.literal('join'), file: v.string(), into: v.string() }),
]);

export type Operation = v.InferOutput<typeof OperationSchema>;

export type OperationOf<Kind extends Operation['kind']> = Extract<Operation, { kind: Kind }>;
