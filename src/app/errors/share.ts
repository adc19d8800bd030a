import type { ExportFormat } from '../../core/reports/list/export-list.ts';
import type { ShareOptions, ViewSnapshot } from '../../core/share/view-snapshot.ts';
import { ask } from '../state/answers.ts';
import { currentParams, errorsView } from './view.ts';

export function snapshotOfView(options: ShareOptions): Promise<ViewSnapshot | null> {
  return ask('errors.snapshot', { ...currentParams(), view: errorsView.get(), options });
}

/** The errors that pass the filter, as text. */
export function exportView(format: ExportFormat, homePaths = false): Promise<string> {
  return ask('errors.exported', { ...currentParams(), format, homePaths });
}
