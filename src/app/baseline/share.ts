import type { ShareOptions, ViewSnapshot } from '../../core/base/view-snapshot.ts';
import type { ExportFormat } from '../../core/reports/list/export-list.ts';
import { baselineState } from '../session/edits/baseline-edits.ts';
import { ask } from '../session/state/answers.ts';
import { baselineView } from '../session/views/baseline-view.ts';

const listedState = () => ({ ...baselineState(), commits: baselineView.get().commits || undefined });

export async function snapshotOfView({ unfiltered }: ShareOptions): Promise<ViewSnapshot | null> {
  const { q, entry, group, sort } = baselineView.get();
  const snapshot = await ask('baseline.snapshot', { state: listedState(), filter: q, selected: entry, unfiltered });
  const order = { ...(group !== 'kind' && { group }), ...(sort !== '' && { sort }) };
  return snapshot && { ...snapshot, fields: { ...snapshot.fields, ...order } };
}

/** The entries that pass the filter, as text. */
export function exportView(format: ExportFormat, homePaths = false): Promise<string> {
  return ask('baseline.exported', { state: listedState(), filter: baselineView.get().q, format, homePaths });
}
