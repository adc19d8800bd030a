import * as v from 'valibot';

/** A format that leaves this Strata, and may be opened by an older or a newer one. */
export interface VersionedFormat {
  /** What a sentence calls the data: `Its config`. */
  subject: string;
  /** The newest version that this Strata reads. */
  version: number;
  schema: v.GenericSchema;
}

const LONGEST_PLACE = 80;

/** Says that the data is too new for this Strata. Null if it is not. */
export function findVersionFault(subject: string, found: unknown, newest: number): string | null {
  const isNewer = typeof found === 'number' && found > newest;
  return isNewer ? `${subject} was made by a newer version of Strata. Update Strata to open it.` : null;
}

/** Says why the data cannot be opened: it is too new, or it is damaged. Null if it can. */
export function findFormatFault(data: unknown, format: VersionedFormat): string | null {
  const { subject, version, schema } = format;
  // The version comes first, since newer data need not fit our schema and is not damaged for that.
  const found = v.is(v.looseObject({}), data) ? data.version : undefined;
  const tooNew = findVersionFault(subject, found, version);
  if (tooNew) return tooNew;
  const [issue] = v.safeParse(schema, data, { abortEarly: true }).issues ?? [];
  return issue ? `${subject} is damaged at ${v.getDotPath(issue)?.slice(0, LONGEST_PLACE) ?? 'the top'}.` : null;
}
