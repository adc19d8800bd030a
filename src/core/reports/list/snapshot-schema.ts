import * as v from 'valibot';
import { findFormatFault } from '../../base/versioned.ts';
import { SourceExcerptSchema } from '../../source/excerpt.ts';
import { FORMATS, KNOWN_TOOLS, type ReportFormat } from '../registry.ts';

const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
const Text = v.nullable(v.string());

function columnOf<Value extends v.GenericSchema>(value: Value) {
  return v.object({ values: v.array(value), codes: v.array(Count) });
}

const Source = v.object({
  name: v.string(),
  size: Count,
  format: v.picklist(Object.keys(FORMATS) as ReportFormat[]),
  tool: v.picklist([...KNOWN_TOOLS, 'other']),
  skipped: v.array(v.string()),
  encoding: Text,
  lacks: v.array(v.picklist(['files', 'identifiers', 'tips', 'contexts', 'exact messages'])),
  cut: Text,
});

const Schema = v.object({
  version: v.literal(1),
  sources: v.pipe(v.array(Source), v.minLength(1)),
  base: v.string(),
  isBaseGuessed: v.optional(v.boolean()),
  isComparison: v.boolean(),
  hasBaseline: v.boolean(),
  /** For `is:changed`. */
  changedPaths: v.optional(v.array(v.string())),
  path: columnOf(Text),
  context: columnOf(Text),
  message: columnOf(v.string()),
  identifier: columnOf(Text),
  tip: columnOf(Text),
  lines: v.array(v.nullable(v.number())),
  flags: v.array(Count),
  /** What the sender's source showed, for a filter with `cause:`. */
  traced: v.optional(v.object({ cause: columnOf(Text), faults: v.array(Count) })),
  /** By the code of the path. */
  excerpts: v.array(v.nullable(SourceExcerptSchema)),
});

export type ErrorsSnapshot = v.InferOutput<typeof Schema>;

/** Null, or what is wrong with it. */
export function checkErrorsSnapshot(data: unknown): string | null {
  const fault = findFormatFault(data, { subject: 'Its error list', version: 1, schema: Schema });
  if (fault) return fault;
  const { path, context, message, identifier, tip, lines, flags, sources, traced } = data as ErrorsSnapshot;
  const columns = [path, context, message, identifier, tip, ...(traced ? [traced.cause] : [])];
  const sizes = [
    flags.length,
    (traced?.faults ?? flags).length,
    sources.reduce((sum, { size }) => sum + size, 0),
    ...columns.map(({ codes }) => codes.length),
  ];
  if (sizes.some((size) => size !== lines.length)) return 'Its columns differ in length.';
  const isSound = columns.every(({ values, codes }) => codes.every((code) => code < values.length));
  return isSound ? null : 'A row names a value that is not there.';
}
