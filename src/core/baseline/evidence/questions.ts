/** What the user says about a report, where the report cannot. Each answer settles only its own question. */
export interface ReportAnswers {
  /** Whether the baseline was in force when the report was made. */
  made?: 'with' | 'without';
  /** Whether the run was over the whole project, or speaks only for the files that the report names. */
  covers?: 'whole' | 'named';
  /** The level that PHPStan ran at. */
  level?: number;
  /** By `entryKey`, the entries that were added or reworded while this report was open. */
  laterEntries?: string[];
}

/** What the user must say before a report proves anything. No answer settles `unfit`. */
export interface OpenQuestion {
  about: 'kind' | 'scope' | 'level' | 'cut' | 'unfit';
  reason: string;
}

/** Why the lack of an entry's errors does not prove that they are fixed. */
export interface Gap {
  /** The run may have skipped their files or their level, the entry is later than the report, or none of these. */
  about: 'scope' | 'level' | 'later' | 'other';
  reason: string;
}
