import { formatCount, shownOf } from '../../../core/base/numbers.ts';
import type { ConfigRequest } from '../../../core/config-view/request.ts';
import { useExpectations, useReport } from './state.ts';

export function ExpectationsStatus({ request, filter }: { request: ConfigRequest; filter: string }) {
  const report = useReport(request, useExpectations(), filter);
  if (!report) return null;
  const { rows, total, failed } = report;
  return `${shownOf(rows.length, total, 'expectation')}${failed > 0 ? `, ${formatCount(failed)} failing` : ''}`;
}
