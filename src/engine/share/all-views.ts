import type { ShareOptions } from '../../core/base/view-snapshot.ts';
import { ERRORS_FIELDS } from '../../core/reports/list/view-fields.ts';
import type { SnapshotParts } from '../../core/share/snapshot.ts';
import { TABS } from '../../core/share/view-state.ts';
import { openBaseline } from '../baseline/open-baseline.ts';
import { snapshot as baselineSnapshot } from '../baseline/rows.ts';
import { PROJECT_KEY } from '../baseline/sources.ts';
import { NO_CHOICES } from '../baseline/state.ts';
import { snapshotParts } from '../config/part-queries.ts';
import type { Workspace } from '../workspace.ts';

/** Each view that has data, as the page would first show it, with `filter` applied to the errors. */
export async function snapshotAllViews(
  workspace: Workspace,
  filter: string,
  options: Omit<ShareOptions, 'unfiltered'>,
): Promise<SnapshotParts['views']> {
  const baseline = NO_CHOICES;
  const opened = await openBaseline(workspace, baseline);
  const files = opened?.source.key === PROJECT_KEY ? opened.saved.set.files : [];
  const taken = {
    errors: await snapshotErrors(workspace, filter, options),
    config: await snapshotParts(
      workspace,
      { ...options, unfiltered: true },
      files.filter(({ role }) => role === 'baseline').map(({ path }) => path),
    ),
    baseline: await baselineSnapshot(workspace, { state: baseline, filter: '', selected: '', unfiltered: true }),
  };
  return Object.fromEntries(TABS.flatMap((tab) => (taken[tab] ? [[tab, taken[tab]]] : [])));
}

async function snapshotErrors(workspace: Workspace, filter: string, options: Omit<ShareOptions, 'unfiltered'>) {
  // Loading the code of Errors is a fair part of an export that has no report.
  if (workspace.reports.length === 0) return null;
  const { snapshot } = await import('../errors/queries.ts');
  return snapshot(workspace, {
    report: '',
    since: '',
    baseline: workspace.project && NO_CHOICES,
    filter,
    view: { ...ERRORS_FIELDS, q: filter },
    options: { ...options, unfiltered: false },
  });
}
