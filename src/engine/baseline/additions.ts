import { countOf } from '../../core/base/numbers.ts';
import { planAdditions } from '../../core/baseline/edit/plan.ts';
import type { Evidence } from '../../core/baseline/evidence/evidence.ts';
import { whyLossy, whyUnrecognised } from '../../core/baseline/evidence/fitness.ts';
import { type ErrorGroup, groupErrors } from '../../core/baseline/generate.ts';
import { NONE } from '../../core/baseline/match/matcher.ts';
import { resolve } from '../../core/files/paths.ts';
import { hasExactMessage } from '../../core/reports/report.ts';
import { computeJudgement, type OpenBaseline } from './open-baseline.ts';
import type { UndoStep } from './state.ts';

export interface Addition {
  rows: number[];
  /** The user's word on errors whose text may not be exact. Without it, they are asked about. */
  unsure?: 'add' | 'skip';
}

/** What the user has to look at before errors from a table are added. */
export interface UnsureErrors {
  groups: ErrorGroup[];
  /** How many more errors need no such look. */
  others: number;
  /** False without the project's folder, where a path that the table shortened cannot be noticed. */
  arePathsChecked: boolean;
}

/** Why no error of a report can be baselined; null if some can. Adding needs less of a report than shrinking does. */
export function whyCannotAdd({ question, located }: Evidence): string | null {
  if (located.report.lacks.includes('contexts')) return whyLossy(located, false);
  if (question?.about !== 'unfit') return null;
  const isOnlyLossy = [whyLossy(located, false), whyLossy(located, true)].includes(question.reason);
  return isOnlyLossy ? whyUnrecognised(located.report) : question.reason;
}

const errorsIn = (groups: readonly ErrorGroup[]): number => groups.reduce((sum, { count }) => sum + count, 0);

/** The step that adds errors, what has to be confirmed first, or why there is nothing to do. */
export async function additionStep(
  baseline: OpenBaseline,
  { rows, unsure }: Addition,
): Promise<UndoStep | UnsureErrors | string> {
  const { evidence, draft } = baseline;
  if (!evidence) return 'Only the errors of a PHPStan report can be baselined.';
  const fault = whyCannotAdd(evidence);
  if (fault) return fault;
  const { located } = evidence;
  const { root, kindOf } = draft.set.setup;
  const { matches } = await computeJudgement(baseline, undefined);
  const wanted = new Set(rows);
  const reported = evidence.rows.filter((row) => wanted.has(row) && matches?.hiddenBy[row] === NONE);
  const all = groupErrors(located, reported, root);

  const tablePaths = located.report.format === 'table' ? [...new Set(all.map(({ path }) => path))] : [];
  const kinds = await Promise.all(tablePaths.map((path) => kindOf(resolve(root, path))));
  const missing = tablePaths[kinds.indexOf(null)];
  if (missing !== undefined)
    return `The project has no ${missing}, and a table may shorten paths. Run PHPStan with --error-format=json.`;
  const arePathsChecked = !kinds.includes(undefined);

  const isSure = (row: number): boolean => arePathsChecked && hasExactMessage(located.report, row);
  const sure = groupErrors(located, reported.filter(isSure), root);
  if (unsure === undefined && errorsIn(sure) < errorsIn(all)) {
    const unsureRows = reported.filter((row) => !isSure(row));
    return { groups: groupErrors(located, unsureRows, root), others: errorsIn(sure), arePathsChecked };
  }
  const groups = unsure === 'skip' ? sure : all;
  if (groups.length === 0) return 'These errors are baselined already, or cannot be ignored.';
  const label = `Added ${countOf(errorsIn(groups), 'error')} to the baseline`;
  return { label, operations: planAdditions(draft, groups) };
}
