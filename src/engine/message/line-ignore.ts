import { ignoreCommentFor } from '../../core/explain/ignore-comment.ts';
import { BASELINED, type ErrorList, FIXED, originOf } from '../../core/reports/list/error-list.ts';
import { errorAt } from '../../core/reports/report.ts';

/**
 * The ignore comment for a row and the other errors of its line; null where none would work.
 * Errors that the baseline hides are not mixed with new ones, as their entries would be left unmatched.
 */
export function ignoreCommentAt(list: ErrorList, row: number): string | null {
  const { file, context, lines, flags } = list;
  const error = errorAt(list, row);
  const stateOf = (each: number) => (flags[each] ?? 0) & (BASELINED | FIXED);
  if (stateOf(row) & FIXED) return null;
  if (error.line === null) return ignoreCommentFor(error);

  const { source } = originOf(list, row);
  const others = [];
  for (let other = 0; other < list.size; other++) {
    if (other === row || lines[other] !== error.line || file.codes[other] !== file.codes[row]) continue;
    // PHPStan applies a trait's comment anew for each class that uses the trait.
    const isSameRun = context.codes[other] === context.codes[row] && originOf(list, other).source === source;
    if (isSameRun && stateOf(other) === stateOf(row)) others.push(errorAt(list, other));
  }
  return ignoreCommentFor(error, others);
}
