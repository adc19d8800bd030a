import { type Column, valueAt } from '../../base/column.ts';
import type { Causes } from '../../filter/causes.ts';
import { CHANGED_HINT, NEEDS_GIT } from '../../filter/git-states.ts';
import type { State, Table } from '../../filter/table.ts';
import { type ErrorColumns, NOT_IGNORABLE, type ReportFacts, WARNING } from '../report.ts';

// Further bits of a row's flags.
export const GENERAL = 4;
export const INFERRED = 8;
export const NEW = 16;
export const FIXED = 32;
export const BASELINED = 64;
export const NOT_BASELINED = 128;

export interface ListSource extends Omit<ReportFacts, 'general'> {
  name: string;
  /** Set if it is known to hold only some of a run's errors. */
  isExtract?: true;
  /** How many rows of the list come from it. They follow those of the source before. */
  size: number;
}

/**
 * What the Errors view and the command list: one report, several together, or a run with what it fixed of an earlier
 * one. General errors are rows here, and missing identifiers are inferred.
 */
export interface ErrorList extends ErrorColumns {
  sources: readonly ListSource[];
  /** The folder that `path` is relative to. */
  base: string;
  /** True if `base` is only the folder that these errors happen to share, and not known to be the project's. */
  isBaseGuessed: boolean;
  /** `file` as it is shown. */
  path: Column<string | null>;
  /** If so, the first source is the later run, and the second has just the rows that were fixed. */
  isComparison: boolean;
  hasBaseline: boolean;
  /** What each row is charged to, where the source has been read for that. */
  traced?: Causes;
  /** The paths that differ from the base branch, or why they are not known. Git is asked only for `is:changed`. */
  changed?: ReadonlySet<string> | string;
  /** For the result of `strata --watch`: how many errors the entries hide, and whether those are listed. */
  hidden?: { count: number; isListed: boolean };
}

/** Whether a row is one that the entries hide, in a list of what PHPStan would report. */
export function isLeftOut({ hidden, flags }: ErrorList, row: number): boolean {
  return hidden?.isListed === false && ((flags[row] ?? 0) & BASELINED) !== 0;
}

/** How many errors the list shows without a filter. */
export function totalOf({ size, hidden }: ErrorList): number {
  return hidden?.isListed === false ? size - hidden.count : size;
}

export type RowState = 'new' | 'fixed' | 'baselined';

/** In a comparison, new means since the earlier run. Otherwise it means that the baseline lacks it. */
export function stateOf({ flags, isComparison, hidden }: ErrorList, row: number): RowState | null {
  // Beside a run's "1 new", that word must not also mean "not in the baseline".
  if (hidden) return (flags[row] ?? 0) & BASELINED ? 'baselined' : null;
  const bits = flags[row]!;
  if (bits & (isComparison ? NEW : NOT_BASELINED)) return 'new';
  return bits & FIXED ? 'fixed' : bits & BASELINED ? 'baselined' : null;
}

/** Which source a row is from, and its place among that source's rows. */
export function originOf({ sources }: ErrorList, row: number): { source: number; row: number } {
  let source = 0;
  let rest = row;
  while (rest >= sources[source]!.size) rest -= sources[source++]!.size;
  return { source, row: rest };
}

const NEEDS = new Map([
  ['new', 'needs a baseline, or another run to compare with'],
  ['baselined', 'needs a baseline'],
  ['fixed', 'needs another run to compare with'],
  ['unchanged', 'needs another run to compare with'],
]);

export function tableOf(list: ErrorList): Table {
  const { size, base, path, message, identifier, flags, isComparison, hasBaseline } = list;
  const state = (name: string, hint: string, bits: number, wanted = true): State => ({
    name,
    hint,
    has: (row) => ((flags[row]! & bits) !== 0) === wanted,
  });
  const states: State[] = [];
  if (isComparison) {
    states.push(
      state('new', 'not in the earlier run', NEW),
      state('fixed', 'only in the earlier run', FIXED),
      state('unchanged', 'in both runs', NEW | FIXED, false),
    );
  } else if (hasBaseline) states.push(state('new', 'not in the baseline', NOT_BASELINED));
  if (hasBaseline) states.push(state('baselined', 'in the baseline, or ignored', BASELINED));
  states.push(
    state('general', 'of no file', GENERAL),
    state('non-ignorable', 'cannot be ignored', NOT_IGNORABLE),
    state('warning', 'milder than an error', WARNING),
    state('inferred', 'identifier told from the message', INFERRED),
  );
  const leftOut = list.hidden?.isListed === false && { isLeftOut: (row: number) => isLeftOut(list, row) };
  const { changed = NEEDS_GIT, traced } = list;
  const absentStates = new Map(NEEDS);
  if (typeof changed === 'string') absentStates.set('changed', changed);
  else states.push({ name: 'changed', hint: CHANGED_HINT, has: (row) => changed.has(valueAt(path, row) ?? '') });
  return { size, base, path, message, identifier, traced, states, absentStates, ...leftOut };
}
