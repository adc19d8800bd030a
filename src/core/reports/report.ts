export interface Report {
  /** The distinct file paths, as the report writes them. */
  paths: readonly string[];
}
