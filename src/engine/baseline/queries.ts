import { checkBaselineSnapshot } from '../../core/baseline/view/snapshot.ts';
import type { Workspace } from '../workspace.ts';

export { errorStanding } from './error-states.ts';
export { plan } from './intents.ts';
export { comparison, count, overview, trend } from './overview.ts';
export { patch, pendingDiff, ruleForm, rulePreview, writes } from './previews.ts';
export { completions, culprits, detail, exported, facets, idsOfRows, parsedFacets, rows, snapshot } from './rows.ts';

export function checkSnapshot(_: Workspace, data: unknown): string | null {
  return checkBaselineSnapshot(data);
}
