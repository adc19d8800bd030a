export const GROUPINGS = ['file', 'folder', 'identifier', 'shape'] as const;

export type Grouping = (typeof GROUPINGS)[number];

/** The Errors view's part of the URL, with its defaults. */
export const ERRORS_FIELDS = {
  /** The filter. */
  q: '',
  group: 'file',
  /** The selected error's key. */
  sel: '',
  /** The report's number in the order of loading, from 1, or `all`. The latest unless set. */
  report: '',
  /** The number of the earlier run to compare it with. */
  since: '',
};

export type ErrorsFields = typeof ERRORS_FIELDS;

export function toGrouping(text: string): Grouping {
  return GROUPINGS.find((grouping) => grouping === text) ?? 'file';
}

/** Which of `count` reports the fields name, by index. A number that names none falls back to the latest. */
export function chosenReports({ report, since }: Pick<ErrorsFields, 'report' | 'since'>, count: number) {
  const indexOf = (text: string): number | null => (/^[1-9]\d*$/.test(text) && Number(text) <= count ? Number(text) - 1 : null);
  if (report === 'all') return { shown: Array.from({ length: count }, (_, index) => index), earlier: null };
  const shown = indexOf(report) ?? count - 1;
  const earlier = indexOf(since);
  return { shown: count === 0 ? [] : [shown], earlier: earlier === shown ? null : earlier };
}
