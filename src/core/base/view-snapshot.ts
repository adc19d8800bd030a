/** What the user agreed to let leave. Each is off unless ticked. */
export interface ShareOptions {
  /** All rows, not just those that pass the filter. */
  unfiltered: boolean;
  secrets: boolean;
  source: boolean;
}

/** One view, made to stand alone in a browser that has never seen the project. */
export interface ViewSnapshot {
  /** Plain JSON, in a format that the view defines and validates. */
  data: unknown;
  /** The view's URL fields, without the tab's prefix, as they must be to show the same rows and selection. */
  fields: Record<string, string>;
  /** What `data` holds, for the user to read before it leaves: `212 errors in 31 files`. */
  contents: string[];
  /** How much of the sender's view it is, for the receiver to read: `5 of 12 errors`. */
  extent?: string;
}
