/** The Errors view's part of the URL, with its defaults. */
export const ERRORS_FIELDS = {
  /** The filter. */
  q: '',
  group: 'file',
  /** `name` or `count`. Unless set, it goes by the grouping. */
  sort: '',
  /** The selected error's key. */
  sel: '',
  /** The report's file name, or `*` for all together. The latest unless set. */
  report: '',
  /** The name of the earlier run to compare it with. */
  since: '',
  /** `1` adds the errors that the entries hide to the result of `strata --watch`. */
  hidden: '',
};

export type ErrorsFields = typeof ERRORS_FIELDS;

export const ALL_REPORTS = '*';

export type ReportChoice = Pick<ErrorsFields, 'report' | 'since'>;

/** The reports that the fields name. A name that is not loaded stands for the latest. */
export function chosenReports<T extends { id: string }>({ report, since }: ReportChoice, loaded: readonly T[]) {
  if (report === ALL_REPORTS) return { shown: loaded, earlier: undefined };
  const shown = loaded.find(({ id }) => id === report) ?? loaded.at(-1);
  return { shown: shown ? [shown] : [], earlier: loaded.find((each) => each.id === since && each !== shown) };
}
