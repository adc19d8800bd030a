import { notify } from '../../ui/notices.ts';
import { baselineView } from '../session/views/baseline-view.ts';
import { tryEdit } from './edit.ts';

export async function addErrorsToBaseline(reportId: string, rows: number[]): Promise<void> {
  const outcome = await tryEdit({ kind: 'add-errors', rows }, reportId);
  if ('refusal' in outcome) return notify({ tone: 'warn', title: 'Nothing was added', detail: outcome.refusal });
  const action = {
    label: 'Review and save',
    run: () => baselineView.show({ q: 'is:edited', entry: '', pane: 'summary' }),
  };
  notify({ tone: 'ok', title: outcome.label, action });
}
