import type { ShareOptions, ViewSnapshot } from '../../core/base/view-snapshot.ts';
import type { ExportFormat } from '../../core/reports/list/export-list.ts';
import { ask } from '../session/state/answers.ts';
import { errorsView } from '../session/views/errors-view.ts';
import { currentParams } from './current-params.ts';

export function snapshotOfView(options: ShareOptions): Promise<ViewSnapshot | null> {
  return ask('errors.snapshot', { ...currentParams(), view: errorsView.get(), options });
}

/** The errors that pass the filter, as text. */
export function exportView(format: ExportFormat, homePaths = false): Promise<string> {
  return ask('errors.exported', { ...currentParams(), format, homePaths });
}
