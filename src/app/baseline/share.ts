import type { ShareOptions, ViewSnapshot } from '../../core/share/view-snapshot.ts';
import type { ExportFormat } from '../../core/reports/list/export-list.ts';
import { ask } from '../state/answers.ts';
import { baselineState } from './pending.ts';
import { baselineView } from './view.ts';

export function snapshotOfView({ unfiltered }: ShareOptions): Promise<ViewSnapshot | null> {
  const { q, entry } = baselineView.get();
  return ask('baseline.snapshot', { state: baselineState(), filter: q, selected: entry, unfiltered });
}

/** The entries that pass the filter, as text. */
export function exportView(format: ExportFormat, homePaths = false): Promise<string> {
  return ask('baseline.exported', { state: baselineState(), filter: baselineView.get().q, format, homePaths });
}
