import { readOrder } from '../../core/filter/order.ts';
import { ALL_OPEN } from '../../core/reports/list/outline.ts';
import type { OutlineParams } from '../../engine/errors/lists.ts';
import { baselineState } from '../session/edits/baseline-edits.ts';
import { errorsView, listsHidden } from '../session/views/errors-view.ts';

/** The view as it stands, for an action on everything that it shows. */
export function currentParams(): OutlineParams {
  const { report, since, q, ...fields } = errorsView.get();
  const hidden = listsHidden({ ...fields, q });
  return { report, since, baseline: baselineState(), hidden, filter: q, ...readOrder(fields), folding: ALL_OPEN };
}
