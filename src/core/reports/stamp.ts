import * as v from 'valibot';
import type { StrataMarks } from './report.ts';

const RunStampSchema = v.object({
  version: v.literal(1),
  /** PHPStan's version, where it is known. */
  phpstan: v.nullable(v.string()),
  /** The `PHP_VERSION_ID` that PHPStan ran on. It is looked up only where the config depends on it. */
  php: v.nullish(v.number()),
  /** The config that PHPStan was given, from the project's folder. */
  config: v.optional(v.string()),
  /** Null where the config sets none. */
  level: v.nullable(v.number()),
  /** The analysed paths, from the project's folder. */
  paths: v.array(v.string()),
  ignoresOff: v.literal(true),
  /** The `ignoreErrors` entries that existed, as `stampEntries` gives them. */
  entries: v.record(v.string(), v.number()),
  /** When the run began, in ISO 8601. */
  madeAt: v.string(),
});

/** Says how a whole run that Strata started was made. It stands in the JSON report under the key `strata`. */
export type RunStamp = v.InferOutput<typeof RunStampSchema>;

/** Reads what stands under `strata`: a stamp, or the mark of `toJsonExport`. A stamp that is damaged or of a later version counts as none. */
export function readStrataKey(value: unknown): StrataMarks {
  if (v.is(v.object({ extract: v.literal(true) }), value)) return { isExtract: true };
  const parsed = v.safeParse(RunStampSchema, value);
  return parsed.success ? { stamp: parsed.output } : {};
}
