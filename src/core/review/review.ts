import { countOf, formatCount } from '../base/numbers.ts';
import type { Problem } from '../base/problem.ts';
import { type BaselineDiff, type EntryChange, growthOf, type PlainEntry } from '../baseline/compare/diff.ts';
import { formatKeyPath } from '../config/key-path.ts';
import type { ConfigNode } from '../config/model.ts';
import type { Place } from '../config/nodes.ts';
import { literalOf } from '../config/shown-value.ts';
import type { Base } from '../git/revisions.ts';
import type { ChangeInEnvironments, ValueChange } from './config-changes.ts';

export interface ReviewedError {
  /** From the project's folder; null for an error of no file. */
  file: string | null;
  line: number | null;
  message: string;
  identifier: string | null;
}

export interface Totals {
  entries: number;
  errors: number;
}

export interface BaselineReview extends BaselineDiff {
  before: Totals;
  after: Totals;
}

export interface ReviewedChange extends ChangeInEnvironments {
  preset: string;
  /** Says so if it makes PHPStan report less. */
  loosens: string | null;
}

/** What the working tree does since its merge base with a revision. */
export interface Review {
  base: Base;
  /** The way from the repository's top to the project. */
  prefix: string;
  /** The absolute path that resolved paths begin with. */
  root: string;
  changedFiles: string[];
  /** The errors that nothing hides. Null without a report. */
  errors: ReviewedError[] | null;
  /** Null if either side cannot be read. */
  baseline: BaselineReview | null;
  config: ReviewedChange[];
  /** The baseline's entries for files that were changed, each with the place where it is written. */
  touched: (PlainEntry & { count: number | null; written: Place })[];
  problems: Problem[];
}

export function grownEntries({ baseline }: Review): EntryChange[] {
  return baseline ? growthOf(baseline) : [];
}

export function shrunkEntries({ baseline }: Review): EntryChange[] {
  if (!baseline) return [];
  const grown = new Set(growthOf(baseline));
  return [...baseline.removed, ...baseline.recounted.filter((change) => !grown.has(change))];
}

/** Why the review fails; empty if it passes. */
export function failuresOf(review: Review): string[] {
  const [errors, grown] = [review.errors?.length ?? 0, grownEntries(review).length];
  return [
    ...(errors > 0 ? [`${countOf(errors, 'error is', 'errors are')} not hidden`] : []),
    ...(grown > 0 ? [`${countOf(grown, 'baseline entry was', 'baseline entries were')} added or raised`] : []),
    ...(review.problems.some(({ severity }) => severity === 'error') ? ['not everything could be checked'] : []),
  ];
}

export function verdictOf(review: Review): string {
  const failures = failuresOf(review);
  if (failures.length > 0) return `Failed: ${failures.join(', and ')}.`;
  const baseline = review.baseline ? 'the baseline did not grow' : 'the baseline could not be compared';
  return `Passed: ${baseline}, and ${review.errors ? 'every error is hidden' : 'no report was given to check'}.`;
}

export function describeTotals({ before, after }: BaselineReview): string {
  const difference = after.errors - before.errors;
  const now = `${countOf(after.errors, 'error')} in ${countOf(after.entries, 'entry', 'entries')}`;
  if (difference === 0) return `The baseline has ${now}, as many errors as before.`;
  return `The baseline has ${now}, ${formatCount(Math.abs(difference))} ${difference > 0 ? 'more' : 'fewer'} than before.`;
}

const LONGEST_VALUE = 300;

/** A path in the project is given from its folder, since where CI checked that out is of no interest. */
export function describeValue(node: ConfigNode | null, root: string): string {
  return node ? literalOf(node, LONGEST_VALUE).replaceAll(`'${root}/`, "'") : '(not set)';
}

/** Such as `level: 8 -> 6`. */
export function describeChange({ path, before, after }: ValueChange, root: string): string {
  return `${formatKeyPath(path)}: ${describeValue(before, root)} -> ${describeValue(after, root)}`;
}

/** Such as `in dev, test`; empty for a change that every environment has. */
export function describeEnvironments({ environments }: ChangeInEnvironments): string {
  return environments.length === 0 ? '' : `in ${environments.map((env) => env ?? 'the default').join(', ')}`;
}

export function describePlace({ file, line }: Pick<ReviewedError, 'file' | 'line'>): string {
  return line === null ? (file ?? '') : `${file}:${line}`;
}

/**
 * Whether it is one of the many values that PHPStan itself changes with its level or its version. Bleeding edge is
 * not among those, since nothing else would show that it was switched on or off.
 */
export function isPhpstansOwn({ before, after }: ValueChange): boolean {
  const isOwn = ({ source: { path } }: ConfigNode) => path.startsWith('phpstan:') && path !== 'phpstan:bleeding-edge';
  return [before, after].every((node) => node === null || isOwn(node));
}

const levelOf = (node: ConfigNode | null): number =>
  node?.kind !== 'scalar' || node.value === null ? 0 : node.value === 'max' ? Infinity : Number(node.value);

/** How a change of PHPStan's config makes it report less; null if it does not, or if that depends on the code. */
export function howItLoosens({ path: [key], before, after }: ValueChange): string | null {
  const isNew = after !== null && after.kind !== 'array';
  if (key === 'level') return levelOf(after) < levelOf(before) && levelOf(after) < 10 ? 'lowers the level' : null;
  if (key === 'excludePaths' && isNew) return before ? 'changes an exclusion' : 'excludes a path';
  if (key === 'ignoreErrors' && isNew) return before ? 'changes an ignore' : 'ignores more';
  return key === 'paths' && after === null && before?.kind === 'scalar' ? 'drops an analysed path' : null;
}
